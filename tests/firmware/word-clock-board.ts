/** What the word clock's specs share: variants of the starter, and ways to read its LEDs. */
import { expect } from 'vitest'
import { wordClockEmitters, wordClockFrame } from '@shared/clocks/word/leds/light'
import { ledFormat } from '@shared/clocks/word/leds/timing'
import type { WordClockDesign } from '@shared/clocks/word/schema'
import type { BoardId } from '@shared/core/hardware/boards'
import { loadStarter, withBoard } from '@shared/design/starters'
import { buildDesign } from '../support/build'
import { Simulation, type LedFrame } from '../support/simavr/simulation'

export type Edit = (design: WordClockDesign) => void

/** 13:25 in Berlin. */
export const WINTER_NOON = Date.parse('2027-01-15T12:25:00Z')

/** The longest that the face may take to follow the RTC. */
export const SETTLING_MS = 700

export async function wordDe(board: BoardId, edit?: Edit): Promise<WordClockDesign> {
  const design = structuredClone(withBoard(await loadStarter('word-de'), board)) as WordClockDesign
  design.timezone = 'Europe/Berlin'
  edit?.(design)
  return design
}

export async function flashOf(design: WordClockDesign): Promise<Uint8Array> {
  const { flash, log } = await buildDesign(design)
  expect(log).not.toMatch(/warning/i)
  return flash
}

/** Not yet powered: it starts with the first `run`. Its RTC has a flat battery. */
export async function newBoard(design: WordClockDesign): Promise<Simulation> {
  return new Simulation(design, await flashOf(design))
}

export async function runningBoard(design: WordClockDesign, utcMs = WINTER_NOON) {
  const board = await newBoard(design)
  board.setUtc(utcMs)
  await board.run(600)
  return board
}

export function litLeds(bytes: number[], channelCount = 3): number[] {
  return [...new Set(bytes.flatMap((byte, at) => (byte ? Math.floor(at / channelCount) : [])))]
}

/** The letters that are lit on a plain panel, row by row. */
export function litLetters({ display }: WordClockDesign, { leds }: Simulation): string {
  return litLeds(leds)
    .map((led) => display.rows.flat()[led])
    .join('')
}

/** What the workbench says the wire will carry. With dithering, that is a mean. */
export function expectedBytes(design: WordClockDesign, utcMs: number, roomLux = 0): number[] {
  const { channels } = design.display.panel
  const { ditherDepth } = ledFormat(design.display, wordClockEmitters(design).count)
  const frame = wordClockFrame(design, { utcMs, roomLux })
  return Array.from(frame, (_, at) => {
    const channel = at % channels.length
    const share = frame[at - channel + 'RGBW'.indexOf(channels[channel]!)]!
    return Math.round(share * 255 * ditherDepth) / ditherDepth
  })
}

/** Some LEDs latch after 6 µs, and others need 280. */
export function expectCleanTiming(frames: LedFrame[]): void {
  expect(frames.length).toBeGreaterThan(0)
  expect(frames.filter(({ badHighs }) => badHighs > 0)).toEqual([])
  expect(Math.max(...frames.map(({ longestLowUs }) => longestLowUs))).toBeLessThan(6)
  expect(Math.min(...frames.map(({ pauseUs }) => pauseUs))).toBeGreaterThan(280)
}

/** Sets each time in turn, and compares every byte with the workbench's frame. */
export async function expectFramesAt(design: WordClockDesign, times: number[]): Promise<void> {
  const board = await runningBoard(design)
  const seen: LedFrame[] = []
  for (const utcMs of times) {
    board.setUtc(utcMs)
    seen.push(...(await board.run(SETTLING_MS)).frames)
    expect(board.leds, new Date(utcMs).toISOString()).toEqual(expectedBytes(design, utcMs))
  }
  expectCleanTiming(seen)
}

export function minutesFrom(utcMs: number, count: number, stepMinutes: number): number[] {
  return Array.from({ length: count }, (_, index) => utcMs + index * stepMinutes * 60_000)
}
