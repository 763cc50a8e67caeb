import { LiveClock } from '@shared/tasks/live-clock'
import { expect, test } from 'vitest'
import { readHands } from '@shared/clocks/movement/hands'
import { TickChecker } from '@shared/clocks/movement/proof'
import type { Movement } from '@shared/clocks/movement/schema'
import { SOLAR_DAY_MS, STYLE_IDS, STYLES } from '@shared/clocks/movement/styles'
import { describeTally } from '@shared/core/proof/result'
import { emulateClock } from '@shared/tasks/emulate'
import { prove } from '@shared/tasks/proof/prove'
import { buildDesign } from '../support/build'
import { leadsOf, movementWith, pulsesOnSimavr } from '../support/movement'

async function builtWith(display: Partial<Movement>) {
  const design = await movementWith(display)
  const built = await buildDesign(design)
  expect(built.log).not.toMatch(/warning/i)
  return { design, built }
}

test('on simavr, sidereal makes 86,400 ticks in 86,164.09 s, of 30 ms on alternating pins', async () => {
  const { built } = await builtWith({ style: 'sidereal' })
  const pulses = await pulsesOnSimavr(built.flash, 86_164_090)
  expect(pulses).toHaveLength(86_400)
  expect(pulses.filter(({ end }, index) => end !== index % 2)).toEqual([])
  expect(pulses.filter(({ ms }) => Math.abs(ms - 30) > 0.5)).toEqual([])
})

test('on simavr, a trim of 90 04 makes it 116.8 ppm slower', async () => {
  const { built } = await builtWith({ style: 'normal' })
  const pulses = await pulsesOnSimavr(built.flash, 5_002_000, [1, 2, 3, 4, 0x90, 0x04])
  expect(((pulses[5000]!.atMs - pulses[0]!.atMs) / 5_000_000 - 1) * 1e6).toBeCloseTo(116.8, 0)
})

test.each(STYLE_IDS.filter((id) => STYLES[id].bound))(
  'on simavr, %s keeps its bound and every slot for a day',
  async (style) => {
    const { built } = await builtWith({ style, pulseMs: 15 })
    const { lagSeconds, leadSeconds } = STYLES[style].bound!
    const pulses = await pulsesOnSimavr(built.flash, SOLAR_DAY_MS, [7, 8, 9, 10, 0, 0])
    const { least, most, lastOnTimeMs, furthestOffSlotMs } = leadsOf(pulses)
    expect(least).toBeGreaterThanOrEqual(-lagSeconds)
    expect(most).toBeLessThanOrEqual(leadSeconds)
    expect(most - least).toBeGreaterThan(0.7 * (lagSeconds + leadSeconds))
    expect(lastOnTimeMs).toBeGreaterThan(SOLAR_DAY_MS - 432_000)
    expect(furthestOffSlotMs).toBeLessThan(10)
  },
)

test.each(STYLE_IDS)(
  '%s ticks in the very slots that the plot shows, with the longest pulse',
  async (style) => {
    const { design, built } = await builtWith({ style, pulseMs: 60 })
    const clock = await emulateClock(design, built)
    expect(new TickChecker(clock, design).checkUntil(1_800_000)).toBeUndefined()
    expect(clock.fault).toBeUndefined()
  },
)

test('the starter is proven', async () => {
  const { design, built } = await builtWith({})
  const { tallies, failure } = await prove(design, built)
  expect(failure).toBeUndefined()
  expect(tallies.map(describeTally)).toEqual([
    '1440 of 1440 minutes proven',
    '4 of 4 trims proven',
    '1 of 1 runs with no trim proven',
  ])
})

test('the proof catches a wrong table, even one that keeps the time', async () => {
  const { design, built } = await builtWith({ style: 'wavy' })
  const at = Buffer.from(built.flash).indexOf(Uint8Array.of(10, 13, 16, 18))
  const flash = built.flash.with(at + 1, 16).with(at + 2, 13)
  const { tallies, failure } = await prove(design, { ...built, flash })
  expect(failure).toMatchObject({
    label: '00:00 after power-up',
    cause: 'After 2.40 s the count of ticks is 1, where the design has 2.',
  })
  expect(tallies[0]!.proven).toBe(0)
})

test('the proof catches the wrong length of pulse', async () => {
  const { design } = await builtWith({ style: 'normal' })
  const { built } = await builtWith({ style: 'normal', pulseMs: 35 })
  const mismatch = new TickChecker(await emulateClock(design, built), design).checkUntil(2000)
  expect(mismatch?.cause).toMatch(/^A pulse lasted 35\.\d ms, where the design has 30 ms/)
})

test('the hands follow the coil, and stand still through a power cut', async () => {
  const { design, built } = await builtWith({ style: 'normal' })
  const clock = await emulateClock(design, built)
  const utcMs = new Date(2030, 0, 1, 3, 30, 0).getTime()
  const seconds = (): number => Math.round(60 * clock.look()[2]!)
  expect(readHands(design, { utcMs, roomLux: 0 })).toBe('03:30:00')
  clock.setTime(utcMs)
  expect([...clock.look()]).toEqual([Math.fround(3.5 / 12), 0.5, 0])
  clock.run(15_200)
  expect(seconds()).toBe(15)
  clock.powerOff()
  clock.run(10_000)
  expect(seconds()).toBe(15)
  // An odd count has left the rotor where the first pulse would turn it to.
  clock.powerOn()
  clock.run(3200)
  expect(seconds()).toBe(17)
})

test("the preview's hands make up for an hour in which its window was hidden", async () => {
  const { design, built } = await builtWith({ style: 'sidereal' })
  const utcMs = new Date(2030, 0, 1).getTime()
  const live = await LiveClock.start({ design, program: built, utcMs, isHeld: false, inputs: {} })
  // An hour by the sun is 3609.9 s by the stars.
  expect(Math.round(43_200 * live.advance(3_600_000).frame![0]!)).toBe(3610)
})
