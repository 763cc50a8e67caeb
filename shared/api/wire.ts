import { z } from 'zod'
import { UserError, type Failure } from '../errors'
import type { CallContext } from './call'
import type { Host } from './contract'

/** The messages between a workbench and its host, the same over IPC and over a WebSocket. */
export const requestSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('call'), id: z.int(), name: z.string(), input: z.unknown() }),
  z.object({ type: z.literal('cancel'), id: z.int() }),
])

export type Request = z.infer<typeof requestSchema>

export type Reply =
  | { type: 'progress' | 'result'; id: number; value: unknown }
  | { type: 'failure'; id: number; failure: Failure }

/** What the preload script offers as `window.clockwright`, and what wraps a WebSocket. */
export interface Channel {
  send(request: Request): void
  onReply(listener: (reply: Reply) => void): void
}

interface Pending extends Partial<CallContext<never>> {
  resolve(value: never): void
  reject(error: Error): void
}

export interface RemoteHost extends Host {
  /** Fails every unanswered call, when the channel has broken. */
  abandon(failure: Failure): void
}

export function connectHost(channel: Channel): RemoteHost {
  const pending = new Map<number, Pending>()
  let lastId = 0

  function receive(reply: Reply): void {
    const waiting = pending.get(reply.id)
    if (reply.type === 'progress') return waiting?.report?.(reply.value as never)
    pending.delete(reply.id)
    if (reply.type === 'failure')
      waiting?.reject(new UserError(reply.failure.message, reply.failure))
    else waiting?.resolve(reply.value as never)
  }
  channel.onReply(receive)

  return {
    call(name, input, { signal, report } = {}) {
      const id = ++lastId
      const cancel = (): void => channel.send({ type: 'cancel', id })
      return new Promise<never>((resolve, reject) => {
        signal?.throwIfAborted()
        signal?.addEventListener('abort', cancel)
        pending.set(id, { resolve, reject, report })
        channel.send({ type: 'call', id, name, input })
      }).finally(() => signal?.removeEventListener('abort', cancel))
    },
    abandon(failure) {
      for (const id of [...pending.keys()]) receive({ type: 'failure', id, failure })
    },
  }
}
