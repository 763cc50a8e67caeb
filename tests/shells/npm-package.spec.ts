import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { packageFolder } from '../../electron/host/environment'
import { bin } from '../../package.json'
import { createSandbox } from '../support/cli'
import { linkDependencies } from '../support/desktop'
import { connectWindow } from '../support/socket'

const shelf = createSandbox()
// With a screen, only the lack of Electron sends the workbench to the browser, which `true` plays.
const user = createSandbox(
  { WAYLAND_DISPLAY: 'none', DISPLAY: '', BROWSER: 'true' },
  shelf.path('package', bin.clockwright),
)

beforeAll(async () => {
  const args = [
    'pack',
    '--silent',
    '--offline',
    '--ignore-scripts',
    '--pack-destination',
    shelf.folder,
  ]
  const archive = execFileSync('npm', args, { cwd: packageFolder(), encoding: 'utf8' }).trim()
  execFileSync('tar', ['-xzf', archive], { cwd: shelf.folder })
  linkDependencies(shelf.path('package'))
  await user.json('new', 'word-de', 'a.clock.json', '--board', 'uno')
})
afterAll(() => user.remove().then(shelf.remove))

describe('the package that npm makes, with its run-time dependencies alone', () => {
  it('carries the licence and the notices', () => {
    expect(
      ['LICENSE', 'dist/NOTICES.txt'].filter((name) => !existsSync(shelf.path('package', name))),
    ).toEqual([])
  })

  it('opens the workbench in the browser, and says why', async () => {
    const { url, stop } = await user.serve('a.clock.json')
    const [, script] = /src="(.+?)"/.exec(await (await fetch(url)).text())!
    expect((await fetch(new URL(script!, url))).status).toBe(200)
    const { host } = await connectWindow(url)
    expect(await host.call('shell.info', {})).toEqual({
      kind: 'browser',
      launchPath: user.path('a.clock.json'),
    })
    expect((await stop('SIGTERM')).stderr).toContain("Electron's binary is not available")
  })

  it('builds', async () => {
    await user.json('build', 'a.clock.json', '-o', 'a.hex')
    expect(readFileSync(user.path('a.hex'), 'utf8')).toContain(':00000001FF')
  })

  it('flashes', async () => {
    const flashed = await user.json('flash', 'a.clock.json', '--port', 'simulated')
    expect(flashed).toMatchObject({ verified: true })
  })
})
