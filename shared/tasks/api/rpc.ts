// Remote calls with progress and cancellation, over any ordered channel of messages.
// The host's API and the workers both use this protocol.
import { toFailure, UserError, type Failure } from '../../base/errors'
import type { CallContext } from './call'

export type RpcRequest =
  { type: 'call'; id: number; name: string; input: unknown } | { type: 'cancel'; id: number }

export type RpcReply =
  | { type: 'progress' | 'result'; id: number; value: unknown }
  | { type: 'failure'; id: number; failure: Failure }

/** The calling end. Results are typed `never`, so that a wrapper can give them its own types. */
export interface RpcClient {
  call(name: string, input: unknown, context?: Partial<CallContext<never>>): Promise<never>
  receive(reply: RpcReply): void
  /** Fails every unanswered call, when the channel has broken. */
  abandon(failure: Failure): void
}

interface PendingCall extends Partial<CallContext<never>> {
  resolve(value: never): void
  reject(error: Error): void
}

export function createRpcClient(send: (request: RpcRequest) => void): RpcClient {
  const pending = new Map<number, PendingCall>()
  let lastId = 0

  function receive(reply: RpcReply): void {
    const waiting = pending.get(reply.id)
    if (reply.type === 'progress') return waiting?.report?.(reply.value as never)
    pending.delete(reply.id)
    if (reply.type === 'failure')
      waiting?.reject(new UserError(reply.failure.message, reply.failure))
    else waiting?.resolve(reply.value as never)
  }

  return {
    receive,
    call(name, input, { signal, report } = {}) {
      const id = ++lastId
      const cancel = (): void => send({ type: 'cancel', id })
      return new Promise<never>((resolve, reject) => {
        signal?.throwIfAborted()
        signal?.addEventListener('abort', cancel)
        pending.set(id, { resolve, reject, report })
        send({ type: 'call', id, name, input })
      }).finally(() => signal?.removeEventListener('abort', cancel))
    },
    abandon(failure) {
      for (const id of [...pending.keys()]) receive({ type: 'failure', id, failure })
    },
  }
}

/** The answering end. */
export interface RpcServer {
  receive(request: RpcRequest): void
  /** Cancels all running calls and answers them no more, when the caller has gone. */
  end(): void
}

export function createRpcServer(
  handle: (name: string, input: unknown, context: CallContext<unknown>) => unknown,
  send: (reply: RpcReply) => void,
): RpcServer {
  const running = new Map<number, AbortController>()

  async function answer(id: number, name: string, input: unknown): Promise<void> {
    const controller = new AbortController()
    running.set(id, controller)
    function reply(message: RpcReply): void {
      if (running.get(id) === controller) send(message)
    }
    try {
      const value = await handle(name, input, {
        signal: controller.signal,
        report: (progress) => reply({ type: 'progress', id, value: progress }),
      })
      reply({ type: 'result', id, value })
    } catch (error) {
      reply({ type: 'failure', id, failure: toFailure(error) })
    }
    if (running.get(id) === controller) running.delete(id)
  }

  return {
    receive(request) {
      if (request.type === 'cancel') running.get(request.id)?.abort()
      else void answer(request.id, request.name, request.input)
    },
    end() {
      const controllers = [...running.values()]
      running.clear()
      for (const controller of controllers) controller.abort()
    },
  }
}
