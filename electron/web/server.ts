import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { WebSocketServer, type WebSocket } from 'ws'
import { UserError } from '@shared/base/errors'
import type { Host } from '@shared/tasks/api/contract'
import { serveHost } from '@shared/tasks/api/wire'
import { MAX_FILE_BYTES } from '../host/files/disk'
import { hasToken, isSameOrigin, splitUrl } from './guard'
import { readPage, errorResponse, type PageResponse } from './pages'

const LOOPBACK = '127.0.0.1'
/** Tried first, so that a page left open finds the host again after a restart. */
const DEFAULT_PORT = 41440

export interface WebShell {
  /** The workbench's address, including the token. */
  url: string
  /** Cancels what is running, and stops serving. */
  close(): void
}

async function listen(server: Server, port?: number): Promise<number> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, LOOPBACK), 'listening')
    return (server.address() as AddressInfo).port
  } catch (error) {
    if (port === undefined) return listen(server, 0)
    const { code } = error as NodeJS.ErrnoException
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`
    throw new UserError(`Port ${port} ${cause}.`, { fix: 'Choose another, or leave out --port.' })
  }
}

function serveSocket(host: Host, socket: WebSocket): void {
  const session = serveHost(host, (reply) => socket.send(reply))
  socket.on('message', (data) => session.receive(String(data)))
  socket.on('error', () => socket.terminate())
  socket.on('close', session.end)
}

/** Serves the renderer and the host on loopback. Port 0 is any free one. */
export async function serveWorkbench(
  host: Host,
  rendererFolder: string,
  port?: number,
): Promise<WebShell> {
  const token = randomBytes(24).toString('hex')

  async function answer(request: IncomingMessage): Promise<PageResponse> {
    const { path } = splitUrl(request)
    if (!isSameOrigin(request)) return errorResponse(403, 'Clockwright answers only its own page.')
    if (request.method !== 'GET' && request.method !== 'HEAD') return errorResponse(405, 'Use GET.')
    // Scripts, styles and typefaces are the same for everyone, and give access to nothing.
    if (/^\/assets\/[\w.-]+$/.test(path) || hasToken(request, token)) {
      return readPage(rendererFolder, path)
    }
    return errorResponse(403, 'Open the address that Clockwright printed when it last started.')
  }

  const server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(request)
    response.writeHead(status, headers).end(body)
  })
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 2 * MAX_FILE_BYTES })
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy())
    if (isSameOrigin(request) && hasToken(request, token)) {
      sockets.handleUpgrade(request, stream, head, (socket) => serveSocket(host, socket))
    } else stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n')
  })

  return {
    url: `http://${LOOPBACK}:${await listen(server, port)}/?token=${token}`,
    close() {
      for (const socket of sockets.clients) socket.terminate()
      server.close()
      server.closeAllConnections()
    },
  }
}
