import { expect, it } from 'vitest'
import type { LedPanel, WordClockDesign } from '@shared/clocks/word/schema'
import { countsToLux } from '@shared/core/dimming/sensor'
import { SAMPLE_MS, Smoother, smoothingConstants } from '@shared/core/dimming/smoothing'
import type { LedFrame } from '../support/simavr/simulation'
import {
  expectCleanTiming,
  expectedBytes,
  minutesFrom,
  newBoard,
  runningBoard,
  SETTLING_MS,
  WINTER_NOON,
  wordDe,
  type Edit,
} from './word-clock-board'

/** It shows one phrase all day, so that only the level changes. */
async function sensorClock(edit?: Edit): Promise<WordClockDesign> {
  return wordDe('attiny85', (design) => {
    design.dimming.source = 'sensor'
    design.pins.sensor = 'PB4'
    delete design.pins.colourButton
    design.display.phrases = [design.display.phrases[1]!]
    design.display.currentLimitMa = 2000
    edit?.(design)
  })
}

const bytesAt = (design: WordClockDesign, counts: number) =>
  expectedBytes(design, WINTER_NOON, countsToLux(design.dimming.sensor, counts))

async function boardAt(design: WordClockDesign, counts: number) {
  const board = await newBoard(design)
  board.setUtc(WINTER_NOON)
  board.setCounts('sensor', counts)
  return board
}

function meanBytes(frames: LedFrame[]): number[] {
  const cycle = frames.slice(-4)
  return cycle[0]!.bytes.map((_, at) => cycle.reduce((sum, { bytes }) => sum + bytes[at]!, 0) / 4)
}

it('shows the curve for every ADC value, from its first frame on', async () => {
  const design = await sensorClock(({ dimming }) => {
    dimming.smoothing = { brighterSeconds: 0, darkerSeconds: 0, guardCounts: 0 }
  })
  const board = await boardAt(design, 0)
  expect((await board.run(300)).frames[0]!.bytes).toEqual(bytesAt(design, 0))
  for (let counts = 1; counts <= 1023; counts++) {
    board.setCounts('sensor', counts)
    await board.run(SAMPLE_MS + 16)
    expect(board.leds.join(), `ADC ${counts}`).toBe(bytesAt(design, counts).join())
  }
})

it('applies the curve once: a quarter of full white is 64', async () => {
  const design = await wordDe('attiny85', ({ dimming, display }) => {
    dimming.curve = [{ lux: 1, percent: 25 }]
    display.colours[0] = '#ffffff'
  })
  expect(new Set((await runningBoard(design)).leds)).toEqual(new Set([0, 64]))
})

it('smooths sample for sample as the workbench does', async () => {
  const design = await sensorClock(({ dimming }) => {
    dimming.smoothing = { brighterSeconds: 0.3, darkerSeconds: 1, guardCounts: 20 }
  })
  const board = await boardAt(design, 100)
  const smoother = new Smoother(smoothingConstants(design.dimming), 100)
  // Midway between two samples.
  await board.run(145)
  for (const [counts, samples] of [
    [900, 30],
    [882, 20],
    [900, 1],
    [882, 70],
    [300, 40],
    [310, 60],
  ] as const) {
    board.setCounts('sensor', counts)
    for (let sample = 0; sample < samples; sample++) {
      await board.run(SAMPLE_MS)
      expect(board.leds.join()).toBe(bytesAt(design, smoother.step(counts)).join())
    }
  }
})

it.each(['attiny85', 'uno'] as const)(
  'dithers to a quarter step at 100 Hz on the %s',
  async (boardId) => {
    const design = await wordDe(boardId, ({ dimming, display }) => {
      dimming.curve = [
        { lux: 1, percent: 0.1 },
        { lux: 300, percent: 3 },
      ]
      display.colours[0] = '#ffffff'
      display.dithering = true
    })
    const board = await runningBoard(design)
    for (const time of ['12:25', '20:40', '06:05', '02:00']) {
      const utcMs = Date.parse(`2027-01-15T${time}Z`)
      board.setUtc(utcMs)
      expectCleanTiming((await board.run(SETTLING_MS)).frames)
      expect(meanBytes((await board.run(20)).frames)).toEqual(expectedBytes(design, utcMs))
    }
    const { frames } = await board.run(1000)
    expect(new Set(meanBytes(frames))).toEqual(new Set([0, 0.25]))
    const gapsMs = frames.slice(4).map(({ atMs }, index) => atMs - frames[index]!.atMs)
    expect(Math.max(...gapsMs)).toBeLessThanOrEqual(10.01)

    await board.press('hourButton')
    expect(await board.readUtc()).toMatch(/T03:00/)
  },
)

it.each<[number, Partial<LedPanel>]>([
  [64, { zigzag: true, runs: 'columns' }],
  [138, { zigzag: true, sparesBetweenCells: 1, sparesBetweenLines: 2, minuteDots: 'after' }],
])('has time to settle while it dithers %i LEDs at 8 MHz', async (ledCount, panel) => {
  const design = await wordDe('pro-mini-8mhz', ({ dimming, display }) => {
    dimming.curve = [{ lux: 1, percent: 1 }]
    display.dithering = true
    display.fadeMs = 500
    Object.assign(display.panel, panel)
  })
  const board = await runningBoard(design)
  expect(board.leds).toHaveLength(ledCount * 3)
  for (const utcMs of minutesFrom(WINTER_NOON, 8, 91).reverse()) {
    board.setUtc(utcMs)
    expectCleanTiming((await board.run(SETTLING_MS)).frames)
    expect(meanBytes((await board.run(25)).frames)).toEqual(expectedBytes(design, utcMs))
  }
})
