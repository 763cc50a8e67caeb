import { afterEach, expect, it, vi } from 'vitest'
import { UserError } from '@shared/base/errors'
import type { CallContext } from '@shared/tasks/api/call'
import { connectWorker, serveCalls } from './workers'

const CALLS = {
  double(bytes: Uint8Array, { report }: CallContext<number>) {
    report(0.5)
    return bytes.map((byte) => 2 * byte)
  },
  refuse() {
    throw new UserError('Too small.', { fix: 'Enlarge it.', code: 'small' })
  },
  wait: (_: null, { signal }: CallContext<never>) =>
    new Promise((resolve) => signal.addEventListener('abort', () => resolve('stopped'))),
}

/** Each worker is `serveCalls` in this thread, behind cloned and delayed messages. */
function connect() {
  const workers: Worker[] = []
  function create(): Worker {
    let listener: (event: { data: unknown }) => void
    const later = (deliver: typeof listener, message: unknown) =>
      setTimeout(deliver, 0, { data: structuredClone(message) })
    const worker = {
      postMessage: (message: unknown) => later(listener, message),
      terminate: vi.fn(() => (listener = () => {})),
    } as unknown as Worker
    vi.stubGlobal('addEventListener', (_: string, added: typeof listener) => (listener = added))
    vi.stubGlobal('postMessage', (message: unknown) => later(worker.onmessage as never, message))
    serveCalls(CALLS)
    workers.push(worker)
    return worker
  }
  return { workers, client: connectWorker<typeof CALLS>(create, { message: 'It crashed.' }) }
}

afterEach(() => vi.unstubAllGlobals())

it('starts one worker when first called, and carries progress, bytes and refusals', async () => {
  const { client, workers } = connect()
  expect(workers).toHaveLength(0)
  const report = vi.fn()
  expect(await client.call('double', Uint8Array.of(1, 2), { report })).toEqual(Uint8Array.of(2, 4))
  expect(report.mock.calls).toEqual([[0.5]])
  await expect(client.call('refuse', undefined)).rejects.toMatchObject({
    message: 'Too small.',
    fix: 'Enlarge it.',
    code: 'small',
  })
  expect(workers).toHaveLength(1)
})

it('passes a cancellation on to the call', async () => {
  const controller = new AbortController()
  const waiting = connect().client.call('wait', null, { signal: controller.signal })
  controller.abort()
  expect(await waiting).toBe('stopped')
})

it('cancels open calls on termination, and ignores a late error of that worker', async () => {
  const { client, workers } = connect()
  const waiting = client.call('wait', null)
  client.terminate()
  await expect(waiting).rejects.toMatchObject({ code: 'cancelled' })
  expect(workers[0]!.terminate).toHaveBeenCalled()

  const next = client.call('double', Uint8Array.of(3))
  workers[0]!.onerror!({} as ErrorEvent)
  expect(await next).toEqual(Uint8Array.of(6))
})

it('fails open calls on a crash, and starts another worker for the next', async () => {
  const { client, workers } = connect()
  const waiting = client.call('wait', null)
  workers[0]!.onerror!({} as ErrorEvent)
  await expect(waiting).rejects.toMatchObject({ message: 'It crashed.', code: 'worker-crashed' })
  expect(await client.call('double', Uint8Array.of(3))).toEqual(Uint8Array.of(6))
  expect(workers).toHaveLength(2)
})
