import { expect, it } from 'vitest'
import { loadStarter } from '../../design/starters'
import type { Dimming } from './schema'
import { SAMPLE_MS, Smoother, smoothingConstants } from './smoothing'

const { dimming } = await loadStarter('word-de')

function smootherAt(
  counts: number,
  smoothing: Partial<Dimming['smoothing']>,
  sensor = dimming.sensor,
) {
  const changed = { ...dimming, sensor, smoothing: { ...dimming.smoothing, ...smoothing } }
  return new Smoother(smoothingConstants(changed), counts)
}

function hold(smoother: Smoother, counts: number, seconds: number): number {
  const length = Math.round((seconds * 1000) / SAMPLE_MS)
  return Array.from({ length }, () => smoother.step(counts)).at(-1)!
}

it('covers 63 % of a step in the time constant for its direction', () => {
  const times = { brighterSeconds: 1.6, darkerSeconds: 8 }
  expect(hold(smootherAt(0, times), 1000, 1.6)).toBe(632)
  expect(hold(smootherAt(1000, times), 0, 8)).toBe(368)
  const grounded = { ...dimming.sensor, connectedTo: 'ground' } as const
  expect(hold(smootherAt(1000, times, grounded), 0, 1.6)).toBe(368)
})

it.each([0, 1, 120])('loses no change of one count, with a time constant of %i s', (seconds) => {
  const smoother = smootherAt(5, { brighterSeconds: seconds, darkerSeconds: seconds })
  for (const counts of [6, 5, 4, 1023, 1022, 0]) {
    expect(hold(smoother, counts, 4 + 12 * seconds)).toBe(counts)
  }
})

it('does not hunt on noise within the guard band', () => {
  const smoother = smootherAt(100, { brighterSeconds: 0, darkerSeconds: 0, guardCounts: 2 })
  const shown = Array.from({ length: 500 }, (_, index) => smoother.step(102 - (index % 3)))
  expect(new Set(shown)).toEqual(new Set([102]))
})
