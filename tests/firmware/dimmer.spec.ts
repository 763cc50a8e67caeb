import { describe, expect, it } from 'vitest'
import type { DimmerDesign } from '@shared/clocks/dimmer/schema'
import { curveThrough } from '@shared/core/dimming/curve'
import { luxToCounts } from '@shared/core/dimming/sensor'
import type { BoardId } from '@shared/core/hardware/boards'
import { displayOf } from '@shared/design/displays'
import { emulateClock } from '@shared/tasks/emulate'
import { prove } from '@shared/tasks/proof/prove'
import { buildDesign, starterOn } from '../support/build'
import { Simulation, type ScanPulse } from '../support/simavr/simulation'

/** A little slower than 110 Hz, so that the edges drift past the chip's own timer. */
const TURN_US = 4549

async function dimmer(board?: BoardId, edit?: (design: DimmerDesign) => void) {
  const design = structuredClone(await starterOn('dimmer', board)) as DimmerDesign
  edit?.(design)
  return design
}

const flat = (percent: number) => (design: DimmerDesign) =>
  (design.dimming.curve = [{ lux: 1, percent }])

async function boardIn(design: DimmerDesign, roomLux: number, inputUs: number) {
  const board = new Simulation(design, (await buildDesign(design)).flash)
  board.setCounts('sensor', luxToCounts(design.dimming.sensor, roomLux))
  board.scan(inputUs, TURN_US)
  return board
}

function expectWidths(pulses: ScanPulse[], wantedUs: number): void {
  const widths = pulses.map(({ us }) => us)
  expect(new Set(pulses.map(({ pair }) => pair))).toEqual(new Set([0, 1]))
  expect(pulses.filter(({ endedByItself }) => !endedByItself)).toEqual([])
  const errorUs = Math.max(...widths.map((us) => Math.abs(us - wantedUs)))
  expect(errorUs, `${wantedUs} µs`).toBeLessThan(Math.max(0.2, wantedUs * 0.05))
  expect(Math.max(...widths) - Math.min(...widths)).toBeLessThan(Math.max(0.3, wantedUs / 100))
}

describe('on simavr', () => {
  it.each([4400, 1400, 550])(
    'follows the curve from its first pulse, with %i µs in',
    async (inputUs) => {
      const design = await dimmer()
      for (const roomLux of [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000]) {
        const { pulses } = await (await boardIn(design, roomLux, inputUs)).run(100)
        expectWidths(pulses, (curveThrough(design.dimming.curve)(roomLux) / 100) * inputUs)
      }
    },
  )

  it.each([50, 100])('holds %i % steady, wherever its own interrupts fall', async (percent) => {
    const board = await boardIn(await dimmer('attiny85', flat(percent)), 10, 550)
    expectWidths((await board.run(12_000)).pulses, 5.5 * percent)
  })

  it('goes from daylight down to 2 µs within 10 s', async () => {
    const design = await dimmer()
    const board = await boardIn(design, 1000, 4400)
    await board.run(100)
    board.setCounts('sensor', luxToCounts(design.dimming.sensor, 0.1))
    const widths = (await board.run(10_000)).pulses
      .filter(({ pair }) => pair === 0)
      .map(({ us }) => us)
    expect(Math.abs(widths.length - 1e7 / (2 * TURN_US))).toBeLessThan(1)
    expect(widths.at(-1)).toBe(2)
  })

  it('cuts a long output off when the input shortens', async () => {
    const board = await boardIn(await dimmer(), 1000, 4400)
    await board.run(100)
    board.scan(550, TURN_US)
    await board.run(5)
    const { pulses } = await board.run(80)
    expect(pulses.length).toBeGreaterThan(15)
    expect(Math.max(...pulses.map(({ us }) => us))).toBeLessThan(550)
  })

  it('goes dark while an input is stuck low, and recovers', async () => {
    const board = await boardIn(await dimmer('attiny85', flat(50)), 10, 1400)
    await board.run(100)
    board.scan(TURN_US, TURN_US)
    const stuck = (await board.run(1000)).pulses
    expect(stuck.reduce((sum, { us }) => sum + us, 0)).toBeLessThan(1500)
    board.scan(1400, TURN_US)
    const after = (await board.run(200)).pulses
    expect(Math.max(...after.map(({ us }) => us))).toBeLessThan(1400)
    expectWidths((await board.run(100)).pulses, 700)
  })

  it('is dark at 0 %, and only then', async () => {
    const [dark, least] = await Promise.all(
      [0, 1e-6].map((percent) => dimmer('attiny85', flat(percent))),
    )
    expect((await (await boardIn(dark!, 10, 550)).run(100)).pulses).toEqual([])
    expectWidths((await (await boardIn(least!, 10, 550)).run(100)).pulses, 0.25)
  })

  it('runs at 16 MHz, with its pins on three ports', async () => {
    const design = await dimmer('uno', ({ pins }) =>
      Object.assign(pins, { input2: 'A2', output1: 'D9' }),
    )
    expectWidths((await (await boardIn(design, 100, 4400)).run(100)).pulses, 1540)
  })
})

describe('the proof', () => {
  const proofOf = async (design: DimmerDesign, built = design) =>
    prove(design, await buildDesign(built))

  it.each(['attiny85', 'uno'] as const)('passes on the %s', async (board) => {
    const { tallies, failure } = await proofOf(await dimmer(board))
    expect(failure).toBeUndefined()
    expect(tallies.map(({ proven }) => proven)).toEqual([75, 3, 3])
  })

  it('passes with the longest table, which takes longest to look up', async () => {
    const jagged = await dimmer('attiny85', ({ dimming }) => {
      dimming.curve = Array.from({ length: 64 }, (_, at) => ({
        lux: 0.05 * 1.2 ** at,
        percent: at % 2 ? 100 : 1,
      }))
    })
    expect((await proofOf(jagged)).failure).toBeUndefined()
  })

  it('catches a table that is a tenth off at one point', async () => {
    const wrong = await dimmer('attiny85', ({ dimming }) => (dimming.curve[2]!.percent = 4.4))
    const { tallies, failure } = await proofOf(await dimmer(), wrong)
    expect(failure!.label).toMatch(/^[\d.]+ lx, \d+ µs in$/)
    expect(failure!.cause).toMatch(
      /^Pair 1 is on for [\d.]+ µs, where the curve gives [\d.]+ µs\.$/,
    )
    expect(tallies[0]!.proven).toBeGreaterThan(45)
    expect(tallies[0]!.proven).toBeLessThan(72)
  })

  it('catches outputs that are crossed', async () => {
    const crossed = await dimmer('attiny85', ({ pins }) =>
      Object.assign(pins, { output1: 'PB3', output2: 'PB4' }),
    )
    expect((await proofOf(await dimmer(), crossed)).failure).toMatchObject({
      kind: 'signal',
      cause: expect.stringContaining('goes low while its input is high'),
    })
  })
})

it('lights the emulated digits as the design does', async () => {
  const design = await dimmer()
  const clock = await emulateClock(design, await buildDesign(design))
  const utcMs = new Date(2027, 0, 15, 22, 48).getTime()
  clock.setTime(utcMs)
  clock.run(100)
  const wanted = displayOf(design).frame(design, { utcMs, roomLux: 50 })
  // The segments of 1, 0, 4 and 8, the colon and the dot.
  expect(wanted.filter(Boolean)).toHaveLength(2 + 6 + 4 + 7 + 2 + 1)
  clock.look().forEach((share, at) => expect(share).toBeCloseTo(wanted[at]!, 3))
})
