import { readFileSync, writeFileSync } from 'node:fs'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { UserError } from '@shared/base/errors'
import { displayOf } from '@shared/design/displays'
import { createHost } from '../../electron/host/host'
import { plugIn } from '../support/board/board'
import { useBrokenCompiler } from '../support/broken-compiler'
import { buildEnvironment, starterOn } from '../support/build'
import { sandboxForTest, scratchFolder } from '../support/scratch'

const DESIGN = 'a.clock.json'
const FLASH = ['flash', DESIGN, '--port', 'simulated']

describe('a compiler that makes a dead program', () => {
  it('leaves a real bootloader’s flash as it was, unless the check is turned off', async () => {
    const sandbox = sandboxForTest()
    const board = await plugIn('uno', sandbox.path('tty'))
    onTestFinished(board.unplug)
    const gcc = await useBrokenCompiler(sandbox, 'dark')
    const { version } = await sandbox.json('compiler')
    await sandbox.json('new', 'word-de', DESIGN, '--board', 'uno')
    const before = (await board.state()).flash

    const { status, stderr } = await sandbox.run('flash', DESIGN, '--port', 'tty')
    expect(status).toBe(1)
    expect(stderr).toMatch(/fails on the emulator, so nothing was written\. At \d\d:\d\d: \w/)
    expect(stderr).toContain(`avr-gcc ${version} at ${gcc}`)
    expect(stderr).toContain('--no-check')
    expect(stderr).not.toContain('Finding the board')
    expect((await board.state()).flash).toEqual(before)

    const flashed = await sandbox.json('flash', DESIGN, '--port', 'tty', '--no-check')
    expect(flashed.verified).toBe(true)
    expect(flashed).not.toHaveProperty('checkedBy')
    expect((await board.state()).flash).not.toEqual(before)
  })

  it.each([
    ['word-de', 'dark', /fails on the emulator/],
    ['scd5583', 'readsRam', /fails on the emulator/],
    ['numitron', 'readsRam', /fails on the emulator/],
    ['mixi', 'readsRam', /fails on the emulator/],
    ['dimmer', 'readsRam', /fails on the emulator/],
    ['movement', 'hangs', /fails on the emulator/],
    ['word-de-11x10', 'usesSpi', /cannot check this firmware.*does not model/],
  ] as const)('is refused for %s, with the fault %s', async (starter, fault, message) => {
    const sandbox = sandboxForTest()
    await useBrokenCompiler(sandbox, fault)
    await sandbox.json('new', starter, DESIGN)
    const { error } = JSON.parse((await sandbox.run(...FLASH, '--json')).stdout)
    expect(error).toMatchObject({ code: 'check-failed', message: expect.stringMatching(message) })
  })

  it('is not noticed in a HEX file, which is flashed as it is', async () => {
    const sandbox = sandboxForTest()
    await useBrokenCompiler(sandbox, 'dark')
    await sandbox.json('new', 'word-de', DESIGN)
    await sandbox.json('build', DESIGN, '-o', 'a.hex')
    const flashed = await sandbox.json('flash', 'a.hex', '--port', 'simulated')
    expect(flashed.verified).toBe(true)
  })
})

it('goes by `prove` only while the design and the bytes are the same', async () => {
  const sandbox = sandboxForTest()
  await sandbox.json('new', 'word-de', DESIGN)
  const proven = readFileSync(sandbox.path(DESIGN), 'utf8')
  await sandbox.json('prove', DESIGN)
  expect((await sandbox.json(...FLASH)).checkedBy).toBe('proof')

  writeFileSync(sandbox.path(DESIGN), JSON.stringify({ ...JSON.parse(proven), name: 'Other' }))
  expect((await sandbox.json(...FLASH)).checkedBy).toBe('sample')

  writeFileSync(sandbox.path(DESIGN), proven)
  await useBrokenCompiler(sandbox, 'dark')
  expect((await sandbox.run(...FLASH)).stderr).toContain('fails on the emulator')
})

describe('the host', () => {
  const port = 'simulated'

  async function start() {
    const host = createHost({ ...buildEnvironment, dataFolder: scratchFolder() })
    const design = await starterOn('word-de')
    const written = async () => (await host.call('board.simulated', {})).flash
    return { host, design, written, request: { port, source: { design } } }
  }

  it('refuses what failed a whole proof, although the sample would pass', async () => {
    const { host, design, written, request } = await start()
    const before = await written()
    const { image } = await host.call('firmware.build', { design })
    const failure = { kind: 'mismatch', label: '03:05', cause: 'The firmware gets DREI wrong.' }
    await host.call('firmware.recordProof', { design, image, failure })
    await expect(host.call('board.flash', request)).rejects.toThrow(/At 03:05: .* DREI wrong/)
    expect(await written()).toBe(before)

    await host.call('firmware.recordProof', { design, image })
    expect((await host.call('board.flash', request)).checkedBy).toBe('proof')
  })

  it('can be cancelled during the check', async () => {
    const { host, written, request } = await start()
    const before = await written()
    const controller = new AbortController()
    const stages = new Set<string>()
    const flashing = host.call('board.flash', request, {
      signal: controller.signal,
      report({ stage }) {
        stages.add(stage)
        if (stage === 'emulate') controller.abort()
      },
    })
    await expect(flashing).rejects.toMatchObject({ name: 'AbortError' })
    expect([...stages]).toEqual(['build', 'emulate'])
    expect(await written()).toBe(before)
  })

  it('flashes a display that the emulator has no model of, and says so', async () => {
    const { host, design, request } = await start()
    const spy = vi
      .spyOn(displayOf(design), 'emulation')
      .mockRejectedValueOnce(new UserError('There is no model.', { code: 'no-model' }))
    onTestFinished(() => spy.mockRestore())
    const { checkedBy, notes } = await host.call('board.flash', request)
    expect(checkedBy).toBeUndefined()
    expect(notes).toContain('There is no model. So the firmware was not checked.')
  })
})
