/** How far a style's hands are ahead of an ordinary clock that was started with them. */
import { BLANK_SEED, randomFrom, SLOT_MS } from './rhythms'
import { SOLAR_DAY_MS, type TickStyle } from './styles'

/** The time of each tick since power-up, with an exact crystal. */
export function* tickTimesMs({ rhythm }: TickStyle, seed = BLANK_SEED): Generator<number, never> {
  const gaps = rhythm.gaps(randomFrom(seed))
  for (let slot = 0; ;) yield (slot += gaps.next().value) * SLOT_MS
}

export function ticksWithin(style: TickStyle, spanMs: number, seed?: number): number[] {
  const times: number[] = []
  for (const atMs of tickTimesMs(style, seed)) {
    if (atMs > spanMs) break
    times.push(atMs)
  }
  return times
}

/** The range of the lead over one column of a plot, from `atMs` on. A lag is a negative lead. */
export interface LeadRange {
  atMs: number
  minSeconds: number
  maxSeconds: number
}

/**
 * The lead at each tick, reduced to a range for the start and for each of at most `columns`
 * columns.
 */
export function leadRanges(style: TickStyle, spanMs: number, columns: number): LeadRange[] {
  const ranges: LeadRange[] = [{ atMs: 0, minSeconds: 0, maxSeconds: 0 }]
  const columnOf = (atMs: number): number => Math.ceil((atMs * columns) / spanMs)
  ticksWithin(style, spanMs).forEach((atMs, index) => {
    const lead = ((index + 1) * 1000 - atMs) / 1000
    const last = ranges.at(-1)!
    if (columnOf(atMs) === columnOf(last.atMs)) {
      last.minSeconds = Math.min(last.minSeconds, lead)
      last.maxSeconds = Math.max(last.maxSeconds, lead)
    } else {
      ranges.push({ atMs, minSeconds: lead, maxSeconds: lead })
    }
  })
  return ranges
}

/** Formats a duration, such as "0.9 s", "3 min 57 s" or "23 h 36 min". */
function formatSpan(seconds: number): string {
  const size = Math.abs(seconds)
  if (size < 100) return `${Number(size.toFixed(1))} s`
  const [small, units] =
    size < 3600 ? [Math.round(size), ['min', 's']] : [Math.round(size / 60), ['h', 'min']]
  const rest = small % 60 > 0 ? ` ${small % 60} ${units[1]}` : ''
  return `${Math.floor(small / 60)} ${units[0]}${rest}`
}

export function describeLead({ bound, dayMs }: TickStyle): string {
  if (bound) {
    const limits = [
      bound.lagSeconds > 0 && `${formatSpan(bound.lagSeconds)} behind`,
      bound.leadSeconds > 0 && `${formatSpan(bound.leadSeconds)} ahead`,
    ]
    return `Never more than ${limits.filter(Boolean).join(' or ')}, and it does not drift.`
  }
  const seconds = ((SOLAR_DAY_MS / dayMs - 1) * SOLAR_DAY_MS) / 1000
  if (seconds === 0) return 'It keeps step with an ordinary clock.'
  return `It ${seconds > 0 ? 'gains' : 'loses'} ${formatSpan(seconds)} a day against an ordinary clock.`
}

const AXIS_STEPS_SECONDS = [0.2, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 21_600]
const MAX_AXIS_STEPS = 6

/** Round axis marks, ascending, that span every lead. */
export function leadAxis(ranges: LeadRange[]): { seconds: number; label: string }[] {
  const min = Math.min(-0.2, ...ranges.map(({ minSeconds }) => minSeconds))
  const max = Math.max(0.2, ...ranges.map(({ maxSeconds }) => maxSeconds))
  const step = AXIS_STEPS_SECONDS.find((size) => max - min <= size * MAX_AXIS_STEPS)!
  const first = Math.floor(min / step)
  const [scale, unit] = step >= 3600 ? [3600, 'h'] : step >= 60 ? [60, 'min'] : [1, 's']
  return Array.from({ length: Math.ceil(max / step) - first + 1 }, (_, index) => {
    const seconds = (first + index) * step
    const size = Number((Math.abs(seconds) / scale).toFixed(1))
    return { seconds, label: size === 0 ? 'on time' : `${seconds > 0 ? '+' : '−'}${size} ${unit}` }
  })
}

export function timeTicks(spanMs: number): { atMs: number; label: string }[] {
  return [0, 0.25, 0.5, 0.75, 1].map((share) => ({
    atMs: share * spanMs,
    label: share === 0 ? 'start' : formatSpan((share * spanMs) / 1000),
  }))
}
