import { expect, test } from 'vitest'
import { drawDots } from '@shared/clocks/matrix/picture'
import type { MatrixClock, MatrixDesign } from '@shared/clocks/matrix/schema'
import { GPS_INPUT, GPS_STATES } from '@shared/clocks/timekeeping/gps/model'
import type { EmulatedClock } from '@shared/core/emulator/clock'
import type { BoardId } from '@shared/core/hardware/boards'
import { describeTally } from '@shared/core/proof/result'
import { displayOf } from '@shared/design/displays'
import type { Design } from '@shared/design/schema'
import { emulateClock } from '@shared/tasks/emulate'
import { prove } from '@shared/tasks/proof/prove'
import { buildDesign, starterOn } from '../support/build'
import { tableRows } from '../support/tables'

const nowMs = Date.UTC(2031, 0, 15, 12)

async function builtAs(starter: string, display: Partial<MatrixClock> = {}, board?: BoardId) {
  const start = (await starterOn(starter, board)) as MatrixDesign
  const design = { ...start, display: { ...start.display, ...display } }
  const built = await buildDesign(design)
  expect(built.log).not.toMatch(/warning/i)
  return { design, built }
}

/** The pictures of the next two seconds, as text, each once. */
function picturesOf(clock: EmulatedClock): string[][] {
  const seen = Array.from({ length: 25 }, () => drawDots(clock.look()).join('\n'))
  const steady = seen.filter((picture, at) => picture === seen[at - 1] && picture === seen[at + 1])
  return [...new Set(steady)].map((picture) => picture.split('\n'))
}

const isDark = (rows: string[]): boolean => !/[GRO]/.test(rows.join())

/** The first of a table's bytes in the image. */
function placeOf(name: string, design: Design, flash: Uint8Array): number {
  return Buffer.from(flash).indexOf(Uint8Array.from(tableRows(design, name).flat()))
}

test('mondrian is proven, with its GPS and a light sensor', async () => {
  const { design } = await builtAs('mondrian')
  const sensing = { ...design, dimming: { ...design.dimming, source: 'sensor' as const } }
  const { tallies, failure } = await prove(sensing, await buildDesign(sensing), { nowMs })
  expect(failure).toBeUndefined()
  expect(tallies.slice(0, 4).map(describeTally)).toEqual([
    '1440 of 1440 minutes proven',
    '2 of 2 daylight-saving changes proven',
    '3 of 3 GPS sentences proven',
    '11 of 11 light levels proven',
  ])
})

test('the proof of mixi finds one wrong place in its table, and passes all else', async () => {
  const { design, built } = await builtAs('mixi')
  const at = placeOf('SHIFTS', design, built.flash) + (13 * 60 + 24) / 2
  const flash = built.flash.with(at, built.flash[at]! ^ 0x10)
  const { tallies, failure } = await prove(design, { ...built, flash }, { nowMs })
  const unproven = tallies.filter(({ proven, total }) => proven < total)
  expect(unproven.map(describeTally)).toEqual([
    '1439 of 1440 minutes proven',
    // These set the clock to 13:25.
    expect.stringContaining('serial commands'),
  ])
  expect(failure).toMatchObject({ kind: 'mismatch', label: '13:25' })
  expect(failure!.cause).toContain('The firmware gets the green 1 wrong.')
})

async function causesAt(minutes: number[], design: Design, flash: Uint8Array) {
  const clock = await emulateClock(design, { flash })
  const { prepare, groups } = clock.emulation.proof(clock, design, nowMs)
  prepare()
  return minutes.map((minute) => groups[0]!.cases[minute]!.check()?.cause)
}

test("the proof of mondrian finds one wrong dot in a digit's table", async () => {
  const { design, built } = await builtAs('mondrian')
  const at = placeOf('DIGIT_ROWS', design, built.flash) + 7 * 5
  const flash = built.flash.with(at, built.flash[at]! ^ 1)
  expect(await causesAt([0, 1], design, flash)).toEqual([
    undefined,
    'The firmware gets the orange 7 wrong. Dark, but should be lit: row 12 column 5.',
  ])
})

test.each([
  ['mixi', { hours: 12, rotations: [90, 0] }, 'attiny85'],
  ['mondrian', { hours: 12, rotations: [180, 270] }, 'atmega328p-8mhz'],
] as [string, Partial<MatrixClock>, BoardId][])(
  '%s holds with %j on the %s',
  async (...options) => {
    const { design, built } = await builtAs(...options)
    const minutes = [0, 65, 599, 720, 805, 1439]
    expect(await causesAt(minutes, design, built.flash)).toEqual(minutes.map(() => undefined))
  },
)

test("mondrian's seconds blink until GPS has set the clock", async () => {
  const { design, built } = await builtAs('mondrian')
  const clock = await emulateClock(design, built)
  clock.setInput(GPS_INPUT, GPS_STATES.noFix)
  clock.setTime(nowMs)
  clock.run(500)
  const searching = picturesOf(clock)
  expect(searching.some((rows) => isDark(rows.slice(11)))).toBe(true)
  expect(searching.some((rows) => !isDark(rows.slice(11)))).toBe(true)
  expect(searching.some((rows) => isDark(rows.slice(0, 5)))).toBe(false)
  clock.setInput(GPS_INPUT, GPS_STATES.fix)
  clock.run(1500)
  expect(new Set(picturesOf(clock).map((rows) => isDark(rows.slice(11))))).toEqual(new Set([false]))
})

test('an RTC that has lost the time gives blinking dashes, until the buttons set it', async () => {
  const { design, built } = await builtAs('mixi')
  const clock = await emulateClock(design, built)
  clock.run(500)
  const lit = picturesOf(clock).map((rows) => rows.filter((row) => !isDark([row])))
  expect(lit.sort()).toEqual([[], ['G G G · G G G ·', 'R R R · R R R ·']])
  clock.press('hourButton')
  clock.run(300)
  const onePm = displayOf(design).drawText(
    { ...design, timezone: 'UTC' },
    { utcMs: 13 * 3_600_000, roomLux: 50 },
  )
  expect(picturesOf(clock)).toEqual([onePm.split('\n')])
})

test('on a ladder, hour held at power-up shows the year, and the minute button steps it', async () => {
  const { design, built } = await builtAs('mondrian', {}, 'attiny85')
  const clock = await emulateClock(design, built)
  clock.setTime(nowMs)
  clock.press('hourButton', 600)
  clock.run(200)
  clock.press('minuteButton')
  clock.run(200)
  const rows = drawDots(clock.look())
  expect(rows[0]).toBe('O · · · · · · ·')
  expect(rows.slice(5, 10)).toEqual([
    '· G G G · G G G',
    '· · · G · · · G',
    '· · G G · G G G',
    '· · · G · G · ·',
    '· G G G · G G G',
  ])
})
