import { expect, it } from 'vitest'
import type { Emitters } from '../../base/frame'
import { flickerOf, rateFlicker } from './flicker'

const WHITE = {
  rgb: [1, 1, 1],
  candela: 1,
  currentMa: 1,
  melanopicRatio: 1,
  scotopicRatio: 1,
} as const
const flicker = (pulsing: Emitters['pulsing'], ...shares: number[]) =>
  flickerOf(
    { count: shares.length, primaries: [WHITE], idleMa: 0, pulsing },
    Float32Array.from(shares),
  )

it.each([
  [1240, 100, 'above low risk'],
  [1260, 100, 'low risk'],
  [2990, 100, 'low risk'],
  [3010, 100, 'no effect'],
  [100, 7.9, 'low risk'],
  [100, 8.1, 'above low risk'],
  [60, 0.5, 'no effect'],
  [60, 1.4, 'low risk'],
  [60, 1.6, 'above low risk'],
])('rates %d Hz at %d percent as %s', (hz, percent, risk) => {
  expect(rateFlicker(hz, percent).risk).toBe(risk)
})

it('finds none in a dark or steady display, nor at full output unless it is scanned', () => {
  expect(flicker({ hz: 800, scanned: true }, 0, 0)).toBeUndefined()
  expect(flicker('steady', 0.5)).toBeUndefined()
  expect(flicker({ hz: 800, scanned: false }, 1, 0)).toBeUndefined()
  expect(flicker({ hz: 800, scanned: true }, 1, 0)).toMatchObject({
    hz: 800,
    modulationPercent: 100,
  })
})

it('counts dithering only between two steps, by the swing between them', () => {
  const dithered = { hz: 2000, scanned: false, dither: { hz: 100, steps: 255 } }
  expect(flicker(dithered, 0.25 / 255)).toEqual({
    hz: 100,
    modulationPercent: 100,
    risk: 'above low risk',
  })
  expect(flicker(dithered, 2.5 / 255)).toMatchObject({ hz: 100, modulationPercent: 20 })
  expect(flicker(dithered, 3 / 255)).toMatchObject({ hz: 2000, risk: 'low risk' })
})
