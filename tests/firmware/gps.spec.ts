import { expect, test } from 'vitest'
import { nmeaSentence, rmcSentence } from '@shared/clocks/timekeeping/gps/model'
import { checkDesign } from '@shared/design/check'
import { displayOf } from '@shared/design/displays'
import { LiveClock, STEP_MS } from '@shared/tasks/live-clock'
import { buildDesign, starterOn } from '../support/build'
import { Simulation } from '../support/simavr/simulation'

const starter = await starterOn('word-de', 'uno')
const design = { ...starter, rtc: { ...starter.rtc!, gps: true } }
const built = await buildDesign(design)

/** Its checksum was not worked out by the code under test. */
const FIX = '$GPRMC,213005.00,A,5230.0000,N,01324.0000,E,0.0,0.0,150127,,,A*5B\r\n'
const FIX_MS = Date.UTC(2027, 0, 15, 21, 30, 5)
const BODY = FIX.slice(1, -5)
const changed = (from: string, to: string): string => nmeaSentence(BODY.replace(from, to))

async function boardAtNoon(): Promise<Simulation> {
  const board = new Simulation(design, built.flash)
  board.setUtc(Date.UTC(2026, 5, 1, 12))
  await board.run(300)
  return board
}

test('a fix sets an RTC that has lost the time, among other sentences, and gets no reply', async () => {
  const board = new Simulation(design, built.flash)
  await board.run(300)
  const others = nmeaSentence('GPGGA,101010.00,5230.0000,N,01324.0000,E,1,08,0.9,34.0,M,46.9,M,,')
  expect(await board.ask(others + FIX + others)).toBe('')
  expect(await board.readUtc()).toBe('2027-01-15T21:30:05')
  expect(await board.ask('$GPRMC,2130GET UTC\n')).toMatch(/^UTC=2027-01-15T21:30:0/)
})

test.each([
  ['another satellite system', changed('GP', 'GB')],
  ['no decimals', changed('05.00', '05')],
  ['empty fields, and none after the date', nmeaSentence('GNRMC,213005.000,A,,,,,,,150127')],
  ['a checksum in small letters', FIX.replace('5B', '5b')],
  ['half a sentence before it', FIX.slice(0, 30) + FIX],
])('takes a sentence with %s', async (_, text) => {
  const board = await boardAtNoon()
  await board.ask(text)
  expect(await board.readUtc()).toBe('2027-01-15T21:30:05')
})

test('takes nothing that is doubtful', async () => {
  const board = await boardAtNoon()
  const doubtful = [
    FIX.replace('5B', '5C'),
    FIX.replace('5B', '4B'),
    FIX.replace('*5B', ''),
    changed(',A,', ',V,'),
    changed(',A,', ',,'),
    changed('RMC', 'RMB'),
    changed('213005.00', ''),
    changed('213005', '2130'),
    changed('213005', '253005'),
    changed('213005', '21300x'),
    changed('150127', ''),
    changed('150127', '1501277'),
    changed('150127', '300227'),
    changed('150127', '010607'),
    nmeaSentence('GPRMC,213005.00,A'),
  ]
  for (const text of doubtful) {
    await board.ask(text)
    expect([text, await board.readUtc()]).toEqual([text, expect.stringMatching(/^2026-06-01T12/)])
  }
})

test('leaves an RTC that agrees alone, and corrects one that does not', async () => {
  const board = await boardAtNoon()
  await board.ask(FIX)
  board.setUtc(FIX_MS + 1000)
  await board.ask(FIX)
  expect(await board.readUtc()).toBe('2027-01-15T21:30:06')
  board.setUtc(FIX_MS + 3000)
  await board.ask(FIX)
  expect(await board.readUtc()).toBe('2027-01-15T21:30:05')
})

test("the preview's module mends a flat battery, and never pulls the time slider back", async () => {
  const setup = { design, program: built, utcMs: FIX_MS, isHeld: true, inputs: {} }
  const live = await LiveClock.start({ ...setup, rtcUtcMs: null })
  const advance = (steps: number) => Array.from({ length: steps }, () => live.advance(STEP_MS))
  advance(40)
  expect(Math.abs(live.clock.rtc.utcMs! - live.clock.utcMs)).toBeLessThan(1000)
  for (let move = 1; move <= 30; move++) {
    const utcMs = FIX_MS + move * 3_600_000
    live.execute({ type: 'time', utcMs, isHeld: true })
    const pulled = advance(move).filter(({ setToMs = utcMs }) => setToMs < utcMs)
    expect(pulled).toEqual([])
  }
})

test.each(['slider', 'rest'] as const)(
  'a sentence that is under way does not undo a jump by the %s',
  async (cause) => {
    const setup = { design, program: built, utcMs: FIX_MS, isHeld: false, inputs: {} }
    const live = await LiveClock.start(setup)
    const { clock } = live
    // The module sends from 100 to 175 ms into each second.
    for (let phaseMs = 100; phaseMs <= 200; phaseMs += 10) {
      clock.run(2000 - (clock.utcMs % 1000) + phaseMs)
      const utcMs = clock.utcMs + 3_600_000
      if (cause === 'rest') live.advance(3_600_000)
      else live.execute({ type: 'time', utcMs, isHeld: false })
      for (let step = 0; step < 6; step++) live.advance(STEP_MS)
      expect(Math.abs(clock.rtc.utcMs! - utcMs), `at ${phaseMs} ms`).toBeLessThan(2000)
    }
  },
)

test('the emulated sentence is a real one', () => {
  expect(nmeaSentence(BODY)).toBe(FIX)
  const fields = rmcSentence(FIX_MS).split(',')
  expect([fields[1], fields[2], fields[9]]).toEqual(['213005.00', 'A', '150127'])
  expect(rmcSentence(FIX_MS, false).split(',')[9]).toBe('150127')
})

test('the wiring sheet has the module, and a board with no UART gets a warning instead', async () => {
  const tiny = { ...(await starterOn('word-de')), rtc: design.rtc }
  const hasModule = (each: typeof design) =>
    displayOf(each)
      .schematic(each)
      .components.some(({ title }) => title === 'GPS module')
  expect([hasModule(design), hasModule(tiny)]).toEqual([true, false])
  expect(checkDesign(tiny).map(({ code }) => code)).toContain('gps-no-uart')
})
