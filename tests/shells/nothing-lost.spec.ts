import { spawnSync } from 'node:child_process'
import {
  appendFileSync,
  chmodSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  watch,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { describe, expect, it, onTestFinished } from 'vitest'
import { loadStarter } from '@shared/design/starters'
import { wordClockOf } from '@shared/tasks/exchange/word-clock'
import { CLI } from '../support/cli'
import { sandboxForTest } from '../support/scratch'
import { connectWindow, serveAndConnect } from '../support/socket'

const design = await loadStarter('word-de')
const edited = { ...design, name: 'Edited' }

/** Root ignores permissions until it gives up its capabilities. */
const UNPRIVILEGED =
  process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-all', '--inh-caps=-all'] : []
const MOUNT = 'mkdir disk && mount -t tmpfs -o size=256k disk disk && exec "$@"'
/** A real disk of 256 KB. Where a process may not mount one, a limit on file size cuts the write off. */
const SMALL_DISK =
  spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'disk', tmpdir()]).status === 0
    ? { wrapper: ['unshare', '-rm', 'sh', '-c', MOUNT, 'sh'], cause: 'the disk is full' }
    : {
        wrapper: ['prlimit', '--fsize=262144', 'sh', '-c', 'mkdir disk && exec "$@"', 'sh'],
        cause: 'no file this large',
      }

async function withSavedDesign(wrapper: string[] = [], path = 'a.clock.json') {
  const sandbox = sandboxForTest({}, CLI, wrapper)
  const served = await serveAndConnect(sandbox)
  const file = await served.host.call('design.save', { path, design })
  const nameOnDisk = async () => (await served.host.call('design.open', { path })).design.name
  return { ...served, sandbox, file, nameOnDisk }
}

describe('a save', () => {
  it('that is killed midway leaves the old file or the new, whole', async () => {
    const { sandbox, host, file, stop } = await withSavedDesign()
    const before = readFileSync(file.path)
    // Blanks make the write long enough for the kill to land in it.
    const after = Buffer.concat([before, Buffer.alloc(24_000_000, ' ')])
    const watcher = watch(sandbox.folder, () => void stop('SIGKILL'))
    onTestFinished(() => watcher.close())
    const ending = await host
      .call('files.write', { path: file.path, base64: after.toString('base64') })
      .then(
        () => 'written',
        (error) => error.code,
      )
    // A write that was refused would leave the old file too, and prove nothing.
    expect(['disconnected', 'written']).toContain(ending)
    await stop()
    const found = readFileSync(file.path)
    expect(found.equals(before) || found.equals(after)).toBe(true)
    const next = await serveAndConnect(sandbox)
    await next.host.call('design.save', { path: file.path, design: edited })
    expect((await next.host.call('design.open', file)).design).toEqual(edited)
  })

  it('that fills the disk says so, keeps the old file, and leaves no litter', async () => {
    const { host, file, nameOnDisk } = await withSavedDesign(
      SMALL_DISK.wrapper,
      'disk/a.clock.json',
    )
    const base64 = Buffer.alloc(300_000).toString('base64')
    const clock = wordClockOf(design, 'a typeface')
    const front = { ...clock.front, typeface: { name: 'large.ttf', base64 } }
    const large = { ...edited, display: { ...clock, front } }
    await expect(host.call('design.save', { ...file, design: large })).rejects.toThrow(
      SMALL_DISK.cause,
    )
    expect(await nameOnDisk()).toBe(design.name)
    // Litter would still hold the space that this needs.
    await host.call('files.write', { path: 'disk/b', base64: base64.slice(0, 260_000) })
    await host.call('design.save', { ...file, design: edited })
    expect(await nameOnDisk()).toBe('Edited')
  })

  it.each(['folder', 'file'])('to a read-only %s says so, and changes nothing', async (what) => {
    const { sandbox, host, file, nameOnDisk } = await withSavedDesign(UNPRIVILEGED)
    const locked = what === 'file' ? file.path : sandbox.folder
    chmodSync(locked, 0o555)
    onTestFinished(() => chmodSync(locked, 0o755))
    await expect(host.call('design.save', { ...file, design: edited })).rejects.toThrow(
      'is read-only',
    )
    expect(await nameOnDisk()).toBe(design.name)
  })

  it('succeeds when only the list of recent files cannot be kept', async () => {
    const { sandbox, host, file, nameOnDisk } = await withSavedDesign(UNPRIVILEGED)
    mkdirSync(sandbox.dataFolder, { mode: 0o555 })
    await host.call('design.save', { ...file, design: edited, remember: true })
    expect(await nameOnDisk()).toBe('Edited')
  })

  it('keeps a link a link, and a private file private', async () => {
    const { sandbox, host, file, nameOnDisk } = await withSavedDesign()
    const path = sandbox.path('link.clock.json')
    symlinkSync(file.path, path)
    chmodSync(file.path, 0o600)
    await host.call('design.save', { path, design: edited })
    expect(await nameOnDisk()).toBe('Edited')
    expect([lstatSync(path).isSymbolicLink(), statSync(path).mode & 0o777]).toEqual([true, 0o600])
  })

  it('does not overwrite what another program wrote', async () => {
    const { host, file, nameOnDisk } = await withSavedDesign()
    appendFileSync(file.path, '\n')
    await expect(host.call('design.save', { ...file, design: edited })).rejects.toMatchObject({
      code: 'changed-on-disk',
    })
    expect(await nameOnDisk()).toBe(design.name)
  })

  it('from two windows at once succeeds in one, and warns the other', async () => {
    const { host, url, file, nameOnDisk } = await withSavedDesign()
    const windows = [host, (await connectWindow(url)).host]
    const outcomes = await Promise.all(
      windows.map((window, index) =>
        window
          .call('design.save', { ...file, design: { ...design, name: `Window ${index}` } })
          .then(
            () => `Window ${index}`,
            (error) => error.code,
          ),
      ),
    )
    expect(outcomes.sort()).toEqual([await nameOnDisk(), 'changed-on-disk'])
  })
})

describe('unsaved work', () => {
  it('is offered once its host has died, and not before', async () => {
    const { sandbox, host, file, stop } = await withSavedDesign()
    await host.call('drafts.keep', { id: 'one', design: edited, file })
    writeFileSync(sandbox.path('.data/drafts/damaged.json'), '{')
    const other = (await serveAndConnect(sandbox)).host
    expect(await other.call('drafts.list', {})).toEqual([])
    await stop('SIGKILL')
    expect(await other.call('drafts.list', {})).toMatchObject([{ id: 'one', design: edited, file }])
  })
})
