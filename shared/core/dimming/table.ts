/** The curve as the firmware holds it. `lib/curve.c` and `lookUpLevel` agree to the last bit. */
import { MINUTES_PER_DAY, toMinute } from '../../base/time/time-of-day'
import { curveThrough } from './curve'
import { scheduleThrough } from './schedule'
import type { Dimming } from './schema'
import { countsToLux, luxToCounts, MAX_COUNTS } from './sensor'

/** A level is the linear share of a display's full light, from 0 to this. */
export const FULL_LEVEL = 65_535

const TOLERANCE = 0.01

/** A point takes four bytes of flash. A curve that needs more points gets a wider tolerance. */
const MAX_POINTS = 128

interface TablePoint {
  /** The sensor's ADC value or, with a schedule, the minute of the day. */
  input: number
  level: number
}

export type LevelTable = readonly TablePoint[]

function interpolate(left: TablePoint, right: TablePoint, input: number): number {
  const [behind, ahead] = [input - left.input, right.input - input]
  return Math.floor((left.level * ahead + right.level * behind) / (behind + ahead))
}

export function lookUpLevel(table: LevelTable, input: number): number {
  const right = table.findIndex((point, index) => index > 0 && point.input >= input)
  return interpolate(table[right - 1]!, table[right]!, input)
}

/** Rounds a percent to a level. Only 0 % becomes level 0, which is dark. */
export function toLevel(percent: number): number {
  return percent > 0 ? Math.max(1, Math.round((percent / 100) * FULL_LEVEL)) : 0
}

/** Douglas–Peucker: the points to add between two, so that interpolation stays in tolerance. */
function refine(
  all: TablePoint[],
  left: TablePoint,
  right: TablePoint,
  tolerance: number,
): TablePoint[] {
  let [worst, worstError] = [left, 1]
  for (const point of all.slice(left.input + 1, right.input)) {
    const level = interpolate(left, right, point.input)
    const isDarknessWrong = (level === 0) !== (point.level === 0)
    const error = Math.abs(level - point.level) / (point.level * tolerance + 1)
    const weighted = isDarknessWrong ? error + 1 : error
    if (weighted > worstError) [worst, worstError] = [point, weighted]
  }
  if (worst === left) return []
  return [...refine(all, left, worst, tolerance), worst, ...refine(all, worst, right, tolerance)]
}

function fit(levels: number[], exactInputs: number[]): LevelTable {
  const all = levels.map((level, input) => ({ input, level }))
  const inputs = new Set([0, ...exactInputs, all.length - 1])
  const anchors = all.filter(({ input }) => inputs.has(input))
  for (let tolerance = TOLERANCE; ; tolerance *= 1.5) {
    const table = anchors.flatMap((point, index) =>
      index === 0 ? [point] : [...refine(all, anchors[index - 1]!, point, tolerance), point],
    )
    if (table.length <= MAX_POINTS || tolerance > 1) return table
  }
}

function makeTable({ curve, source, schedule, sensor }: Dimming): LevelTable {
  const percentAt = curveThrough(curve)
  const sample = (length: number, luxAt: (input: number) => number): number[] =>
    Array.from({ length }, (_, input) => toLevel(percentAt(luxAt(input))))
  if (source === 'schedule' && schedule) {
    const minutes = schedule.map(({ time }) => toMinute(time))
    return fit(sample(MINUTES_PER_DAY, scheduleThrough(schedule)), minutes)
  }
  const levels = sample(MAX_COUNTS + 1, (counts) => countsToLux(sensor, counts))
  return fit(
    levels,
    curve.map(({ lux }) => luxToCounts(sensor, lux)),
  )
}

/** Enough for a view that compares a few curves side by side. */
const CACHED_TABLES = 8
const tables = new Map<string, LevelTable>()

/** The firmware's table, cached. For a schedule, it maps the time straight to a level. */
export function levelTable(dimming: Dimming): LevelTable {
  const key = JSON.stringify(dimming)
  const table = tables.get(key) ?? makeTable(dimming)
  tables.delete(key)
  tables.set(key, table)
  if (tables.size > CACHED_TABLES) tables.delete(tables.keys().next().value!)
  return table
}

/** The level at which the firmware settles. A schedule ignores the room, and a sensor the time. */
export function steadyLevel(
  dimming: Dimming,
  localMinute: number,
  roomLux: number,
  table = levelTable(dimming),
): number {
  const input = dimming.source === 'sensor' ? luxToCounts(dimming.sensor, roomLux) : localMinute
  return lookUpLevel(table, input)
}
