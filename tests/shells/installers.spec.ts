import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { extractAll } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { loadStarter } from '@shared/design/starters'
import { packageFolder } from '../../electron/host/environment'
import { dependencies } from '../../package.json'
import { createSandbox } from '../support/cli'
import { runMain, startDesktop } from '../support/desktop'
import { sandboxForTest } from '../support/scratch'

/** What marks the fuses in Electron's binary: a sentinel, version 1, and nine that are all on. */
const FUSE_WIRE = `dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09${'1'.repeat(9)}`

const sandbox = createSandbox()
const unpacked = sandbox.path('release/linux-unpacked')
const resourcesPath = join(unpacked, 'resources')
const appFolder = sandbox.path('app')
const listing = (...parts: string[]) => readdirSync(join(...parts), { recursive: true }).sort()

/** electron-builder checks the whole configuration against its schema, then packs for Linux. */
function pack(...settings: string[]) {
  const builder = join(packageFolder(), 'node_modules/electron-builder/cli.js')
  const folders = [
    `-c.electronDist=${sandbox.path('electron')}`,
    `-c.directories.output=${sandbox.path('release')}`,
  ]
  return promisify(execFile)(
    process.execPath,
    [builder, '--linux', 'dir', '--x64', '--publish', 'never', ...folders, ...settings],
    { cwd: packageFolder(), env: { ...sandbox.env, NO_UPDATE_NOTIFIER: '1' } },
  )
}

beforeAll(async () => {
  mkdirSync(sandbox.path('electron/resources'), { recursive: true })
  writeFileSync(sandbox.path('electron/electron'), FUSE_WIRE)
  await pack()
  extractAll(join(resourcesPath, 'app.asar'), appFolder)
})
afterAll(sandbox.remove)

describe("electron-builder, given a stand-in for Electron's binary", () => {
  it('would refuse a setting that its schema lacks, even for another system', async () => {
    const { stdout } = await pack('-c.nsis.oneKlick=false').catch((error) => error)
    expect(stdout).toContain('Invalid configuration')
  })

  it('turns off the fuses that would let the application run other code', async () => {
    const wire = await getCurrentFuseWire(join(unpacked, 'clockwright'))
    const off = Object.entries(wire).filter(([, state]) => state === '0'.charCodeAt(0))
    expect(off.map(([fuse]) => FuseV1Options[Number(fuse)])).toEqual([
      'RunAsNode',
      'EnableNodeOptionsEnvironmentVariable',
      'EnableNodeCliInspectArguments',
      'GrantFileProtocolExtraPrivileges',
    ])
  })

  it('packs every bundle, and leaves the templates and notices outside the archive', () => {
    for (const folder of ['dist/node', 'dist/renderer'])
      expect(listing(appFolder, folder)).toEqual(listing(packageFolder(), folder))
    expect(listing(resourcesPath, 'firmware-templates')).toEqual(
      listing(packageFolder(), 'firmware-templates'),
    )
    expect(existsSync(join(resourcesPath, 'LICENSE'))).toBe(true)
    const notices = readFileSync(join(resourcesPath, 'NOTICES.txt'), 'utf8')
    for (const text of ['SIL OPEN FONT LICENSE', '\nthree ', '\npinia ', '\navr8js '])
      expect(notices).toContain(text)
  })

  it("leaves serialport's prebuilds where each system can load them", () => {
    const prebuilds = 'app.asar.unpacked/node_modules/@serialport/bindings-cpp/prebuilds'
    expect(listing(resourcesPath, prebuilds)).toEqual(
      expect.arrayContaining(['win32-x64', 'darwin-x64+arm64', 'linux-x64', 'linux-arm64']),
    )
  })

  it('packs every package that a bundle imports, so that it loads', async () => {
    const imported = listing(appFolder, 'dist/node')
      .filter((name) => String(name).endsWith('.js'))
      .map((name) => readFileSync(join(appFolder, 'dist/node', String(name)), 'utf8'))
      .flatMap((code) => [...code.matchAll(/(?:^import (?:.* from )?|import\()"([^".][^"]*)"/gm)])
      .map((match) => match[1]!)
      .filter((name) => name !== 'electron')
    expect(imported).toContain('ws')
    const script = [...new Set([...imported, ...Object.keys(dependencies)])].map(
      (name) => `import '${name}'`,
    )
    await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script.join('\n')], {
      cwd: appFolder,
    })
  })

  it("refuses to run when an AppImage's launcher turns the sandbox off", async () => {
    const copy = sandbox.path('app-image')
    extractAll(join(resourcesPath, 'app.asar'), copy)
    const { electron } = runMain({
      sandbox: sandboxForTest({ APPIMAGE: '/home/a/Clockwright.AppImage' }),
      args: ['--no-sandbox'],
      packaged: { appFolder: copy, resourcesPath },
    })
    await expect.poll(() => electron.app.exit).toHaveBeenCalledWith(1)
    expect(electron.dialog.showErrorBox.mock.calls[0]![1]).toMatch(/AppArmor.*Install the \.deb/)
    expect(electron.windows).toEqual([])
  })

  it('makes an application that shows its page and compiles a clock', async () => {
    const { fetch, url, connect } = await startDesktop({
      sandbox,
      packaged: { appFolder, resourcesPath },
    })
    expect((await fetch(url)).status).toBe(200)
    const { hex } = await connect().call('firmware.build', { design: await loadStarter('word-de') })
    expect(hex).toMatch(/^:[\s\S]+:00000001FF\s*$/)
  })
})
