// Both ends of a worker. Workers import this file, so it must not import Vue.
import type { Failure } from '@shared/base/errors'
import type { CallContext } from '@shared/tasks/api/call'
import { createRpcClient, createRpcServer } from '@shared/tasks/api/rpc'

/** A worker's calls, by name. Input, progress and result cross by structured clone. */
type WorkerCalls = Record<string, (input: never, context: CallContext<unknown>) => unknown>

/** In a worker: answers these calls. */
export function serveCalls(calls: WorkerCalls): void {
  const server = createRpcServer(
    (name, input, context) => calls[name]!(input as never, context),
    (reply) => postMessage(reply),
  )
  addEventListener('message', ({ data }) => server.receive(data))
}

export interface WorkerClient<Calls extends WorkerCalls> {
  call<Name extends keyof Calls & string>(
    name: Name,
    input: Parameters<Calls[Name]>[0],
    context?: Partial<Parameters<Calls[Name]>[1]>,
  ): Promise<Awaited<ReturnType<Calls[Name]>>>
  /** Stops even a call that is too busy to see its signal. Open calls fail as `cancelled`. */
  terminate(): void
}

/**
 * In the window: starts the worker at the first call, and again after it has been terminated or has
 * crashed. A crash fails the open calls with `crash`, and the code `worker-crashed`.
 */
export function connectWorker<Calls extends WorkerCalls>(
  create: () => Worker,
  crash: Failure,
): WorkerClient<Calls> {
  let worker: Worker | undefined
  const client = createRpcClient((request) => (worker ??= start()).postMessage(request))

  function start(): Worker {
    const started = create()
    started.onmessage = ({ data }) => client.receive(data)
    started.onerror = () => started === worker && stop({ ...crash, code: 'worker-crashed' })
    return started
  }

  function stop(failure: Failure): void {
    worker?.terminate()
    worker = undefined
    client.abandon(failure)
  }

  return {
    call: client.call as WorkerClient<Calls>['call'],
    terminate: () => stop({ message: 'Cancelled.', code: 'cancelled' }),
  }
}
