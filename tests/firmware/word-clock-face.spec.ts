import { describe, expect, it } from 'vitest'
import { buildDesign } from '../support/build'
import {
  expectCleanTiming,
  expectedBytes,
  expectFramesAt,
  flashOf,
  litLeds,
  minutesFrom,
  newBoard,
  runningBoard,
  SETTLING_MS,
  WINTER_NOON,
  wordDe,
} from './word-clock-board'

const run = (first: number, length: number) => Array.from({ length }, (_, index) => first + index)

// The Tiny Word Clock's face, written out apart from the starter.
const [FUENF, ZEHN, VOR, NACH, HALB] = [run(0, 4), run(4, 4), run(8, 3), run(12, 4), run(16, 4)]
const MINUTES = [
  [],
  [FUENF, NACH],
  [ZEHN, NACH],
  [FUENF, ZEHN, NACH],
  [ZEHN, VOR, HALB],
  [FUENF, VOR, HALB],
  [HALB],
  [FUENF, NACH, HALB],
  [ZEHN, NACH, HALB],
  [FUENF, ZEHN, VOR],
  [ZEHN, VOR],
  [FUENF, VOR],
]
const HOURS = [
  run(35, 5),
  run(24, 4),
  [35, 36, 45, 46],
  run(43, 4),
  run(20, 4),
  [39, 47, 55, 63],
  run(27, 5),
  [...run(32, 3), ...run(40, 3)],
  run(56, 4),
  run(52, 4),
  run(49, 4),
  run(61, 3),
]

function cellsAt(step: number): number[] {
  const hour = Math.floor(step / 12) + (step % 12 >= 4 ? 1 : 0)
  return [...MINUTES[step % 12]!.flat(), ...HOURS[hour % 12]!].sort((a, b) => a - b)
}

const BERLIN_MIDNIGHT = Date.parse('2027-01-14T23:00:00Z')

describe.each(['attiny85', 'uno'] as const)('the Tiny Word Clock on the %s', (boardId) => {
  it('settles on each of its 144 phrases, in the very bytes of the preview', async () => {
    const design = await wordDe(boardId)
    const board = await runningBoard(design)
    for (let step = 0; step < 144; step++) {
      // Both halves of the day, and each minute of a phrase.
      const utcMs = BERLIN_MIDNIGHT + (step * 5 + (step % 5) + (step % 2) * 720) * 60_000
      board.setUtc(utcMs)
      expectCleanTiming((await board.run(SETTLING_MS)).frames)
      expect(litLeds(board.leds), `step ${step}`).toEqual(cellsAt(step))
      expect(board.leds).toEqual(expectedBytes(design, utcMs))
    }
  })

  it('starts at the night level, with no flash', async () => {
    const design = await wordDe(boardId)
    const board = await newBoard(design)
    board.setUtc(BERLIN_MIDNIGHT)
    const { frames } = await board.run(1500)
    expect(frames.map(({ bytes }) => bytes)).toEqual([expectedBytes(design, BERLIN_MIDNIGHT)])
  })

  it('sleeps nearly all the time', async () => {
    const board = await runningBoard(await wordDe(boardId))
    const [before, after] = [await board.run(1), await board.run(10_000)]
    expect((after.awakeCycles - before.awakeCycles) / 10).toBeLessThan(160_000)
  })
})

it('leaves 2 KB of the ATtiny85 free', async () => {
  expect((await flashOf(await wordDe('attiny85'))).length).toBeLessThanOrEqual(6144)
})

it('keeps its timing on an ATmega at 8 MHz', async () => {
  await expectFramesAt(await wordDe('pro-mini-8mhz'), minutesFrom(WINTER_NOON, 6, 235))
})

it('cross-fades from ZEHN to FÜNF, and leaves the words that stay alone', async () => {
  const board = await runningBoard(await wordDe('attiny85'), WINTER_NOON - 1000)
  const full = board.leds[4 * 3 + 1]!
  const { frames } = await board.run(400 + SETTLING_MS)
  const redOf = (led: number) => frames.map(({ bytes }) => bytes[led * 3 + 1]!)
  expect(new Set(redOf(0)).size).toBeGreaterThan(10)
  expect(redOf(0)).toEqual(redOf(0).sort((a, b) => a - b))
  expect([redOf(0).at(-1), redOf(4).at(-1)]).toEqual([full, 0])
  redOf(0).forEach((rising, at) => expect(full - rising - redOf(4)[at]!).toBeOneOf([0, 1]))
  expect(new Set(redOf(16))).toEqual(new Set([full]))
})

it('keeps white within the current limit, in fades too, and uses most of it', async () => {
  const design = await wordDe('attiny85', ({ display }) => (display.colours[0] = '#ffffff'))
  const board = await runningBoard(design)
  let mostMa = 0
  for (const utcMs of minutesFrom(BERLIN_MIDNIGHT + 12 * 3_600_000, 84, 5)) {
    board.setUtc(utcMs)
    for (const { bytes } of (await board.run(SETTLING_MS)).frames) {
      mostMa = Math.max(mostMa, 64 + (20 * bytes.reduce((sum, byte) => sum + byte)) / 255)
    }
  }
  expect(mostMa).toBeLessThanOrEqual(400)
  expect(mostMa).toBeGreaterThan(380)
})

it('shows the colours that the preview predicts for the random mode', async () => {
  const design = await wordDe('attiny85', ({ display }) => (display.colour = 'random'))
  const times = minutesFrom(WINTER_NOON, 24, 1445)
  await expectFramesAt(design, times)
  const firstLit = times.map((utcMs) => {
    const bytes = expectedBytes(design, utcMs)
    return bytes
      .slice(litLeds(bytes)[0]! * 3)
      .slice(0, 3)
      .join()
  })
  expect(new Set(firstLit).size).toBeGreaterThan(7)
})

it.each(['attiny85', 'uno'] as const)('keeps within the stack bound on the %s', async (boardId) => {
  const design = await wordDe(boardId)
  const board = await runningBoard(design)
  for (const role of ['hourButton', 'colourButton', 'minuteButton']) await board.press(role, 2200)
  const { stackBytes } = await board.run(SETTLING_MS)
  expect(stackBytes).toBeGreaterThan(20)
  expect(stackBytes).toBeLessThanOrEqual((await buildDesign(design)).stackBytes)
})
