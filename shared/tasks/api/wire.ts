import { z } from 'zod'
import type { CallName, Host } from './contract'
import {
  createRpcClient,
  createRpcServer,
  type RpcClient,
  type RpcReply,
  type RpcRequest,
} from './rpc'

/** The messages between a workbench and its host: JSON text, the same over IPC and over a WebSocket. */
const requestSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('call'), id: z.int(), name: z.string(), input: z.unknown() }),
  z.object({ type: z.literal('cancel'), id: z.int() }),
])

/** What the preload script offers as `window.clockwright`, and what wraps a WebSocket. */
export interface Channel {
  send(request: string): void
  onReply(listener: (reply: string) => void): void
}

function parseRequest(text: string): RpcRequest | undefined {
  try {
    return requestSchema.parse(JSON.parse(text))
  } catch {
    return undefined
  }
}

export type RemoteHost = Host & Pick<RpcClient, 'abandon'>

export function connectHost(channel: Channel): RemoteHost {
  const { call, receive, abandon } = createRpcClient((request) =>
    channel.send(JSON.stringify(request)),
  )
  channel.onReply((text) => receive(JSON.parse(text) as RpcReply))
  return { call, abandon }
}

/** The host's end of one workbench's channel. */
export interface Session {
  /** Takes whatever arrived. Anything but a request is dropped. */
  receive(text: string): void
  /** Cancels all running calls and answers no more, when the workbench has gone. */
  end(): void
}

export function serveHost(host: Host, send: (reply: string) => void): Session {
  const { receive, end } = createRpcServer(
    (name, input, context) => host.call(name as CallName, input as never, context),
    (reply) => send(JSON.stringify(reply)),
  )
  return {
    receive(text) {
      const request = parseRequest(text)
      if (request) receive(request)
    },
    end,
  }
}
