import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { request, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createSandbox } from '../support/cli'
import { connectWindow, SERVE } from '../support/socket'

const UPGRADE = {
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Version': '13',
  'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
}

const sandbox = createSandbox()
let url: URL
beforeAll(async () => void (url = new URL((await sandbox.serve(...SERVE)).url)))
afterAll(sandbox.remove)

/** Always goes to the spec's own server, whatever the headers claim. */
async function statusOf(path: string, headers: OutgoingHttpHeaders = {}, method = 'GET') {
  const sent = request({ host: url.hostname, port: url.port, path, headers, method }).end()
  const answers = await Promise.race([once(sent, 'response'), once(sent, 'upgrade')])
  const response = answers[0] as IncomingMessage
  response.socket.destroy()
  return response.statusCode
}

describe.each([
  ['the page', {}, 200],
  ['the socket', UPGRADE, 101],
])('%s', (_, headers, accepted) => {
  it("wants this launch's token", async () => {
    expect(await statusOf(`/${url.search}`, { ...headers, Origin: url.origin })).toBe(accepted)
    for (const path of [
      '/',
      '/index.html',
      '/?token=',
      `/?token=${'0'.repeat(48)}`,
      `/${url.search}0`,
    ])
      expect(await statusOf(path, headers), path).toBe(403)
  })

  it('refuses a foreign Host or Origin, even with the token', async () => {
    for (const foreign of [
      { Host: `clocks.invalid:${url.port}` },
      { Host: `127.0.0.1.clocks.invalid:${url.port}` },
      { Origin: 'http://clocks.invalid' },
      { Origin: 'http://127.0.0.1:1' },
      { Origin: 'null' },
    ])
      expect(await statusOf(`/${url.search}`, { ...headers, ...foreign })).toBe(403)
  })
})

describe('the server', () => {
  it('listens on loopback alone', () => {
    const port = Number(url.port).toString(16).toUpperCase().padStart(4, '0')
    const listening = readFileSync('/proc/net/tcp', 'utf8').matchAll(/ (\w+):(\w+) 0+:0000 0A /g)
    expect([...listening].filter((row) => row[2] === port).map((row) => row[1])).toEqual([
      '0100007F',
    ])
  })

  it('has a new token each launch', async () => {
    const other = new URL((await sandbox.serve(...SERVE)).url)
    expect(await statusOf(`/${other.search}`)).toBe(403)
  })

  it('serves nothing outside the renderer, and takes no POST', async () => {
    for (const path of ['/../node/cli.js', '/..%2Fnode%2Fcli.js', '/assets/..', '/%00', '/%'])
      expect(await statusOf(path + url.search), path).toBe(404)
    expect(await statusOf('/assets/../index.html')).toBe(403)
    expect(await statusOf(`/${url.search}`, {}, 'POST')).toBe(405)
  })

  it('outlives junk, and validates each call', async () => {
    const { host, socket } = await connectWindow(url.href)
    for (const junk of ['', '{', 'null', '{"type":"call"}']) socket.send(junk)
    await expect(host.call('constructor' as 'shell.info', {})).rejects.toThrow('no call')
    await expect(host.call('drafts.discard', { id: '../x' })).rejects.toThrow('called wrongly')
    expect(await host.call('shell.info', {})).toEqual({ kind: 'browser' })
  })

  it('names a port that is in use', async () => {
    const { status, stderr } = await sandbox.run('--browser', '--port', url.port, '--no-open')
    expect([status, stderr]).toEqual([1, expect.stringContaining(`Port ${url.port} is in use.`)])
  })
})
