import { describe, expect, it } from 'vitest'
import { loadStarter } from '../../design/starters'
import { curveThrough } from './curve'
import { scheduleThrough } from './schedule'
import type { Dimming } from './schema'
import { countsToLux, luxToCounts } from './sensor'
import { FULL_LEVEL, levelTable, lookUpLevel, steadyLevel } from './table'

const { dimming: starter } = await loadStarter('word-de')
const ALL_COUNTS = Array.from({ length: 1024 }, (_, counts) => counts)

const toCurve = (...points: [number, number][]) =>
  points.map(([lux, percent]) => ({ lux, percent }))

const CURVES: Dimming['curve'][] = [
  starter.curve,
  toCurve([1, 40]),
  toCurve([0, 0], [1, 0], [1.2, 100], [10_000, 100]),
  toCurve([0.01, 0.01], [3, 90], [4, 2], [200, 2.5], [201, 100]),
]

describe.each(CURVES.map((curve) => ({ curve })))('the curve $curve', ({ curve }) => {
  const percentAt = curveThrough(curve)

  it('meets its points and never overshoots, in whatever order they come', () => {
    curve.forEach((point, index) => {
      const next = curve[index + 1] ?? { ...point, lux: point.lux * 10 }
      const luxes = Array.from(
        { length: 100 },
        (_, step) => point.lux + (next.lux - point.lux) * (step / 100) ** 3,
      )
      const percents = [...luxes.map(percentAt), next.percent]
      const sign = Math.sign(next.percent - point.percent)
      expect(percents[0]).toBe(point.percent)
      expect(percents).toEqual(percents.toSorted((a, b) => sign * (a - b)))
      expect(luxes.map(curveThrough(curve.toReversed()))).toEqual(luxes.map(percentAt))
    })
  })

  it('is within 1 % as a table for every ADC value, and dark only at 0 %', () => {
    const table = levelTable({ ...starter, source: 'sensor', curve })
    const wrong = ALL_COUNTS.filter((counts) => {
      const wanted = (percentAt(countsToLux(starter.sensor, counts)) / 100) * FULL_LEVEL
      const level = lookUpLevel(table, counts)
      return Math.abs(level - wanted) > wanted * 0.01 + 2 || (level === 0) !== (wanted === 0)
    })
    expect(wrong).toEqual([])
  })
})

describe('the sensor', () => {
  it('gives 10 k of 24 k at 10 lux, and the rest when it is wired to ground', () => {
    expect(luxToCounts(starter.sensor, 10)).toBe(426)
    expect(luxToCounts({ ...starter.sensor, connectedTo: 'ground' }, 10)).toBe(597)
  })

  it.each(['vcc', 'ground'] as const)('finds every ADC value again, wired to %s', (connectedTo) => {
    const sensor = { ...starter.sensor, connectedTo }
    const found = ALL_COUNTS.map((counts) => luxToCounts(sensor, countsToLux(sensor, counts)))
    expect(found).toEqual(ALL_COUNTS)
  })
})

describe('the schedule', () => {
  const schedule = [
    { time: '23:00', lux: 100 },
    { time: '01:00', lux: 1 },
  ]

  it('glides by equal ratios, over midnight too', () => {
    expect(scheduleThrough(schedule)(0)).toBeCloseTo(10)
    expect(scheduleThrough(schedule)(12 * 60)).toBeCloseTo(10)
  })

  it('passes through the curve once, and ignores the room', () => {
    const dimming = { ...starter, schedule, curve: toCurve([1, 10], [100, 50]) }
    expect(steadyLevel(dimming, 60, 5000)).toBe(6554)
    expect(steadyLevel(dimming, 0, 5000) / FULL_LEVEL).toBeCloseTo(0.3, 2)
  })
})
