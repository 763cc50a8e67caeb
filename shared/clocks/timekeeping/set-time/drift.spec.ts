import { expect, it } from 'vitest'
import { assessDrift, describeDrift } from './drift'

const DAY_MS = 86_400_000

it('slows a clock that gained 2.6 s in 30 days by ten steps', () => {
  const drift = assessDrift(2592, 30 * DAY_MS, -3)
  expect(drift.aging).toEqual({ current: -3, suggested: 7 })
  expect(describeDrift(drift)).toBe('It was 2.6 s fast, 30 days after it was last set (+1.0 ppm).')
})

it('stays within the register', () => {
  expect(assessDrift(-40_000, 30 * DAY_MS, 0).aging?.suggested).toBe(-128)
})

it.each([
  ['too short a time', 500, DAY_MS, 0],
  ['a clock that was set by hand', 3_600_000, 30 * DAY_MS, 0],
  ['a DS1307', 2592, 30 * DAY_MS, undefined],
  ['a clock that is right', 100, 30 * DAY_MS, 0],
])('offers no trim for %s', (_, offsetMs, spanMs, aging) => {
  expect(assessDrift(offsetMs, spanMs, aging).aging).toBeUndefined()
})
