import { once } from 'node:events'
import { WebSocket } from 'ws'
import { connectHost } from '@shared/tasks/api/wire'
import type { Sandbox } from './cli'

export const SERVE = ['--browser', '--port', '0', '--no-open']

/** Talks to a served host as a window does. */
export async function connectWindow(url: string) {
  const socket = new WebSocket(url.replace('http', 'ws'))
  await once(socket, 'open')
  const host = connectHost({
    send: (request) => socket.send(request),
    onReply: (listener) => socket.on('message', (data) => listener(String(data))),
  })
  socket.on('error', () => socket.terminate())
  socket.on('close', () => host.abandon({ message: 'The host has gone.', code: 'disconnected' }))
  return { host, socket }
}

export async function serveAndConnect(sandbox: Sandbox) {
  const server = await sandbox.serve(...SERVE)
  return { ...server, ...(await connectWindow(server.url)) }
}
