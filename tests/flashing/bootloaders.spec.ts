import { readFileSync } from 'node:fs'
import { afterEach, beforeEach, expect, it, onTestFinished } from 'vitest'
import { plugIn, type BoardKind, type LineFaults } from '../support/board/board'
import { createSandbox, type Sandbox } from '../support/cli'
import { writeProgram } from '../support/images'

let sandbox: Sandbox
let program: Uint8Array

beforeEach(() => {
  sandbox = createSandbox()
  program = writeProgram(sandbox.path('a.hex'), 700)
})
afterEach(() => sandbox.remove())

async function connected(kind: BoardKind, faults?: LineFaults) {
  const board = await plugIn(kind, sandbox.path('tty'), faults)
  onTestFinished(board.unplug)
  return board
}

const FLASH = ['flash', 'a.hex', '--port', 'tty']

it('takes a design to a real Optiboot, and the clock then shows the time', async () => {
  const board = await connected('uno')
  await sandbox.json('new', 'word-de', 'a.clock.json', '--timezone', 'UTC')
  const flashed = await sandbox.json('flash', 'a.clock.json', '--board', 'uno', '--port', 'tty')
  expect(flashed).toMatchObject({ chip: 'ATmega328P', verified: true, time: 'serial' })
  // An emulated board's RTC falls behind on a busy computer.
  expect(Math.abs((await board.state()).rtcUtcMs! - Date.now())).toBeLessThan(10_000)

  const { times } = await sandbox.json('show', 'a.clock.json', '--day')
  await expect
    .poll(
      async () => {
        const { rtcUtcMs, litLeds } = await board.state()
        const words: { cells: number[] }[] = times[new Date(rtcUtcMs!).toISOString().slice(11, 16)]
        return (
          litLeds.join() ===
          words
            .flatMap(({ cells }) => cells)
            .sort((a, b) => a - b)
            .join()
        )
      },
      { timeout: 20_000 },
    )
    .toBe(true)

  const { drift } = await sandbox.json('time', '--port', 'tty', '--aging', '-7')
  expect(Math.abs(drift.offsetMs)).toBeLessThan(20_000)
  expect(await sandbox.json('monitor', '--port', 'tty', '--ask', 'GET AGING')).toEqual({
    reply: 'AGING=-7',
  })
})

it('finds an old Nano by trying, and remembers it', async () => {
  const board = await connected('old-nano')
  const { route } = await sandbox.json(...FLASH, '--board', 'nano')
  expect(route.baud).toBe(57_600)
  expect((await board.state()).flash.subarray(0, 700)).toEqual(program)
  const remembered = JSON.parse(readFileSync(`${sandbox.dataFolder}/settings/boards.json`, 'utf8'))
  expect(Object.values(remembered)).toEqual([{ route: { via: 'bootloader', baud: 57_600 } }])

  await sandbox.json('chip', 'eeprom', '--port', 'tty', '--write', '0x105=9004')
  const { eeprom } = await sandbox.json('chip', 'eeprom', '--port', 'tty')
  expect(eeprom).toBe('FF'.repeat(0x105) + '9004' + 'FF'.repeat(1024 - 0x107))
})

it.each([
  ['pro-mini', 'The board runs at 8 MHz, and the design is for 16 MHz.'],
  ['nano-32mhz', 'Its chip is most likely an LGT8F328P'],
] as const)('says so when a %s gets a design for 16 MHz', async (kind, message) => {
  await connected(kind)
  await sandbox.json('new', 'word-de', 'a.clock.json', '--board', 'nano')
  const { status, stderr } = await sandbox.run('flash', 'a.clock.json', '--port', 'tty')
  expect(stderr).toContain(message)
  expect(status).toBe(1)
})

it.each([
  ['uno', { dropAt: 300 }],
  ['uno', { flipAt: 450 }],
  ['mega', { dropAt: 500 }],
] as const)('flashes a real %s in spite of %o', async (kind, faults) => {
  const board = await connected(kind, faults)
  await sandbox.json(...FLASH, '--board', kind)
  expect((await board.state()).flash.subarray(0, 700)).toEqual(program)
})

it('names a pulled cable', async () => {
  await connected('uno', { unplugAt: 400 })
  const { status, stdout, stderr } = await sandbox.run(...FLASH, '--board', 'uno')
  expect(stderr).toMatch(/was unplugged.*may be incomplete/)
  expect([status, stdout]).toEqual([1, ''])
})

it('keeps others off the port, and lets it go when cancelled', async () => {
  const board = await connected('uno')
  writeProgram(sandbox.path('a.hex'), 32_000)
  const flashing = sandbox.start(...FLASH, '--board', 'uno')
  await expect
    .poll(async () => (await board.state()).bytesIn, { timeout: 60_000 })
    .toBeGreaterThan(500)
  // Held still, it cannot finish before the other command has tried.
  flashing.child.kill('SIGSTOP')
  expect((await sandbox.run('time', '--port', 'tty')).stderr).toContain(
    'another program has it open',
  )
  flashing.child.kill('SIGINT')
  const { status, stderr } = await flashing.stop('SIGCONT')
  expect(stderr).toContain('Cancelled. The program on the chip may be incomplete.')
  expect(status).toBe(1)
})

it('never sends an EEPROM write to Optiboot, and shows no fuses as 0x00', async () => {
  const board = await connected('uno')
  const before = (await board.state()).flash
  const { stderr } = await sandbox.run('chip', 'eeprom', '--port', 'tty', '--write', '0=1234')
  expect(stderr).toContain('The EEPROM cannot be reached through Optiboot.')
  expect((await board.state()).flash).toEqual(before)
  expect((await sandbox.run('chip', 'info', '--port', 'tty')).stdout).toContain('not readable')
})
