/** Servers on loopback, which last as long as the current test. */
import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import { connect, type AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'

async function listen(server: Server): Promise<string> {
  onTestFinished(() => server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

export const serve = (answer: RequestListener): Promise<string> => listen(createServer(answer))

/** A proxy to other servers on loopback. `tunnels` holds each address that it was asked for. */
export async function serveProxy() {
  const tunnels: string[] = []
  const server = createServer().on('connect', ({ url = '' }, client) => {
    tunnels.push(url)
    const target = connect(Number(url.split(':')[1]), '127.0.0.1', () => {
      client.write('HTTP/1.1 200 OK\r\n\r\n')
      client.pipe(target).pipe(client)
    })
    target.on('error', () => client.destroy())
    client.on('error', () => target.destroy())
  })
  return { url: await listen(server), tunnels }
}
