import { z } from 'zod'
import { toFailure, UserError, type Failure } from '../../base/errors'
import type { CallContext } from './call'
import type { CallName, Host } from './contract'

/** The messages between a workbench and its host: JSON text, the same over IPC and over a WebSocket. */
const requestSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('call'), id: z.int(), name: z.string(), input: z.unknown() }),
  z.object({ type: z.literal('cancel'), id: z.int() }),
])

type Request = z.infer<typeof requestSchema>

type Reply =
  | { type: 'progress' | 'result'; id: number; value: unknown }
  | { type: 'failure'; id: number; failure: Failure }

/** What the preload script offers as `window.clockwright`, and what wraps a WebSocket. */
export interface Channel {
  send(request: string): void
  onReply(listener: (reply: string) => void): void
}

function parseRequest(text: string): Request | undefined {
  try {
    return requestSchema.parse(JSON.parse(text))
  } catch {
    return undefined
  }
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
  channel.onReply((text) => receive(JSON.parse(text) as Reply))
  const send = (request: Request): void => channel.send(JSON.stringify(request))

  return {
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

/** The host's end of one workbench's channel. */
export interface Session {
  /** Takes whatever arrived. Anything but a request is dropped. */
  receive(text: string): void
  /** Cancels all running calls and answers no more, when the workbench has gone. */
  end(): void
}

export function serveHost(host: Host, send: (reply: string) => void): Session {
  const running = new Map<number, AbortController>()

  async function answer(id: number, name: string, input: unknown): Promise<void> {
    const controller = new AbortController()
    running.set(id, controller)
    function reply(message: Reply): void {
      if (running.get(id) === controller) send(JSON.stringify(message))
    }
    try {
      const value = await host.call(name as CallName, input as never, {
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
    receive(text) {
      const request = parseRequest(text)
      if (request?.type === 'cancel') running.get(request.id)?.abort()
      if (request?.type === 'call') void answer(request.id, request.name, request.input)
    },
    end() {
      const controllers = [...running.values()]
      running.clear()
      for (const controller of controllers) controller.abort()
    },
  }
}
