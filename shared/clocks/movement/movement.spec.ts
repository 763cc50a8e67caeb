import { describe, expect, test } from 'vitest'
import { checkDesign } from '../../design/check'
import { designSchema } from '../../design/schema'
import { loadStarter, withBoard } from '../../design/starters'
import { describeLead, leadAxis, leadRanges, ticksWithin } from './lead'
import { SOLAR_DAY_MS, STYLE_IDS, STYLES } from './styles'
import { formatTrimBytes, trimFor, trimIn } from './trim'

const IRREGULAR = STYLE_IDS.filter((id) => STYLES[id].bound)

describe('styles', () => {
  test.each([
    ['normal', 86_400],
    ['sidereal', 86_164.09],
    ['martian', 88_775.25],
    ['tidal', 89_428.33],
  ] as const)('%s makes 86,400 ticks in %d s', (id, seconds) => {
    expect(ticksWithin(STYLES[id], seconds * 1000)).toHaveLength(86_400)
  })

  test('the lunar hour hand goes round in a synodic month, after its quick start', () => {
    const ticks = ticksWithin(STYLES.lunar, 30_000 + 29.530589 * SOLAR_DAY_MS)
    expect(ticks).toHaveLength(150 + 43_200)
  })

  test.each(IRREGULAR)('%s keeps its bound for any seed, and comes near it', (id) => {
    const { lagSeconds, leadSeconds } = STYLES[id].bound!
    for (const seed of [0, 1, 0x1234_5678, 0xffff_ffff]) {
      const leads = ticksWithin(STYLES[id], SOLAR_DAY_MS, seed).map(
        (atMs, index) => ((index + 1) * 1000 - atMs) / 1000,
      )
      const [least, most] = [Math.min, Math.max].map((pick) => leads.reduce((a, b) => pick(a, b)))
      expect(least).toBeGreaterThanOrEqual(-lagSeconds)
      expect(most).toBeLessThanOrEqual(leadSeconds)
      expect(most! - least!).toBeGreaterThan(0.7 * (lagSeconds + leadSeconds))
      expect(leads.slice(-1000)).toContain(0)
    }
  })

  test('say how they differ from an ordinary clock', () => {
    expect(describeLead(STYLES.sidereal)).toContain('gains 3 min 57 s a day')
    expect(describeLead(STYLES.crazy)).toContain('96 s behind or 96 s ahead')
  })

  test.each(STYLE_IDS)("the plot's axis takes in all of %s", (id) => {
    const ranges = leadRanges(STYLES[id], SOLAR_DAY_MS, 100)
    const axis = leadAxis(ranges).map(({ seconds }) => seconds)
    expect(ranges).toHaveLength(101)
    expect(ranges.filter((range) => range.minSeconds < axis[0]!)).toEqual([])
    expect(ranges.filter((range) => range.maxSeconds > axis.at(-1)!)).toEqual([])
  })
})

describe('the trim', () => {
  test.each([
    [10, 1, '85 04'],
    [-10, 1, '7B FB'],
    [70.64, 7, '90 04'],
    [0, 1, '00 00'],
  ])('for %d s in %d days is %s', (gainSeconds, days, bytes) => {
    expect(formatTrimBytes(trimFor({ gainSeconds, days }))).toBe(bytes)
  })

  test('adds to what the chip had while it was watched', () => {
    const present = trimIn(Uint8Array.of(1, 2, 3, 4, 0x90, 0x04))
    expect(trimFor({ gainSeconds: -0.864, days: 1 }, present)).toBe(1168 - 100)
  })

  test('refuses what two bytes cannot hold', () => {
    expect(() => trimFor({ gainSeconds: 284, days: 1 })).toThrow('only 283 s a day')
  })
})

describe('the watch crystal', () => {
  const codesOf = (...[design]: Parameters<typeof checkDesign>) =>
    checkDesign(design).map(({ code, message }) => `${code}: ${message}`)

  test('takes two pins, and needs an ATtiny', async () => {
    const design = await loadStarter('movement')
    expect(codesOf(withBoard(design, 'attiny85'))).toEqual([])
    expect(codesOf(withBoard(design, 'uno'))).toEqual([expect.stringMatching(/^board-unsuited/)])
    expect(codesOf({ ...design, pins: { coilA: 'PB0', coilB: 'PB3' } })).toEqual([
      expect.stringContaining('PB3 belongs to the crystal'),
    ])
  })

  test('is in the design of a movement, and of no other clock', async () => {
    const [movement, words] = await Promise.all(['movement', 'word-de'].map(loadStarter))
    expect(designSchema.safeParse({ ...movement, crystalHz: undefined }).success).toBe(false)
    expect(designSchema.safeParse({ ...words, crystalHz: 32_768 }).success).toBe(false)
  })
})
