// Electron's real installer, with a shell script for a binary and a mirror on loopback.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import type { RequestListener } from 'node:http'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { packageFolder } from '../../electron/host/environment'
import { linkDependencies } from '../support/desktop'
import { serve, serveProxy } from '../support/http'
import { sandboxForTest, scratchFolder, writeFiles } from '../support/scratch'

const OPENS = '#!/bin/sh\necho "a window opens with $# argument"\n'
const inProject = (path: string): string => join(packageFolder(), path)
const { version } = JSON.parse(
  readFileSync(inProject('node_modules/electron/package.json'), 'utf8'),
)

function zipOf(electron: string): Buffer {
  const cwd = scratchFolder({ electron, version })
  execFileSync('zip', ['-q', 'a.zip', 'electron', 'version'], { cwd })
  return readFileSync(join(cwd, 'a.zip'))
}

/** A clone that has no binary yet, and expects that archive. `true` plays the browser. */
async function clone(zip: Buffer, answer?: RequestListener, env = {}) {
  const folder = scratchFolder()
  const own = ['install.js', 'package.json'].map((name) => `node_modules/electron/${name}`)
  for (const path of ['package.json', 'dist/node', ...own])
    cpSync(inProject(path), join(folder, path), { recursive: true })
  for (const path of ['node_modules/@electron', 'node_modules/@electron-internal'])
    symlinkSync(inProject(path), join(folder, path))
  linkDependencies(folder)
  const name = `electron-v${version}-${process.platform}-${process.arch}.zip`
  const checksums = { [name]: createHash('sha256').update(zip).digest('hex') }
  writeFiles(folder, { 'node_modules/electron/checksums.json': JSON.stringify(checksums) })
  const mirror = `${await serve(answer ?? ((_, out) => out.end(zip)))}/`
  const proxies = Object.keys(process.env).filter((name) => /proxy$/i.test(name))
  const settings = {
    ...Object.fromEntries(proxies.map((name) => [name, ''])),
    DISPLAY: ':0',
    BROWSER: 'true',
    ELECTRON_MIRROR: mirror,
    npm_config_electron_mirror: mirror,
    electron_config_cache: join(folder, 'cache'),
  }
  return sandboxForTest({ ...settings, ...env }, join(folder, 'dist/node/cli.js'))
}

async function complaintOf(...args: Parameters<typeof clone>): Promise<string> {
  const { stop } = await (await clone(...args)).serve()
  return (await stop('SIGTERM')).stderr
}

it.each(['HTTP_PROXY', 'npm_config_proxy'])('downloads Electron once, through %s', async (name) => {
  const proxy = await serveProxy()
  const sandbox = await clone(zipOf(OPENS), undefined, { [name]: proxy.url })
  const opened = { status: 0, stdout: 'a window opens with 1 argument\n' }
  const steps = 'Downloading Electron (1 MB)\nUnpacking Electron\n'
  expect(await sandbox.run()).toEqual({ ...opened, stderr: steps })
  expect(await sandbox.run()).toEqual({ ...opened, stderr: '' })
  expect(proxy.tunnels).toHaveLength(1)
})

it.each<[string, RequestListener, RegExp]>([
  ['refuses', (_, out) => out.writeHead(403).end(), /^Electron .*zip: the server answered 403, so/],
  ['hangs up', (_, out) => out.destroy(), /^Electron .*zip: other side closed, so/],
  ['sends another file', (_, out) => out.end('<h1>Log in</h1>'), /did not match expected checksum/],
])('says why, and serves the browser, when the mirror %s', async (_, answer, reason) => {
  expect(await complaintOf(zipOf(OPENS), answer)).toMatch(reason)
})

it("gives the installer's reason when it cannot unpack", async () => {
  expect(await complaintOf(Buffer.from('no zip'))).toMatch(/could not be unpacked: .*zip/i)
})

it('gives the cure, and serves the browser, when the sandbox cannot start', async () => {
  const aborts = '#!/bin/sh\necho "FATAL: No usable sandbox! ($# argument)" >&2\nexit 133\n'
  const complaint = await complaintOf(zipOf(aborts))
  expect(complaint.match(/FATAL.*/g)).toEqual(['FATAL: No usable sandbox! (1 argument)'])
  expect(complaint).toMatch(/Electron's sandbox.*your browser\.\n.*run this once:\n {2}sudo /)
})
