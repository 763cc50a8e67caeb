import { MINUTES_PER_DAY, toMinute } from '../../base/time/time-of-day'
import { toLogLux } from './curve'
import type { Schedule } from './schema'

/**
 * The room light to assume at each minute of the day, interpolated logarithmically from each point
 * to the next, and from the last over midnight to the first.
 */
export function scheduleThrough(schedule: Schedule): (minute: number) => number {
  const byMinute = new Map(schedule.map(({ time, lux }) => [toMinute(time), lux]))
  const day = Array.from(byMinute, ([at, lux]) => ({ at, lux })).sort((a, b) => a.at - b.at)
  const [first, last] = [day[0]!, day.at(-1)!]
  const points = [
    { ...last, at: last.at - MINUTES_PER_DAY },
    ...day,
    { ...first, at: first.at + MINUTES_PER_DAY },
  ]
  return (minute) => {
    const index = points.findLastIndex(({ at }) => at <= minute)
    const [from, to] = [points[index]!, points[index + 1]!]
    if (from.at === minute || from.lux === to.lux) return from.lux
    const share = (minute - from.at) / (to.at - from.at)
    return 10 ** (toLogLux(from.lux) * (1 - share) + toLogLux(to.lux) * share)
  }
}

/** The minute whose light is closest to `lux`. A tie goes to the first from `fromMinute` on. */
export function minuteNearest(schedule: Schedule, lux: number, fromMinute: number): number {
  const luxAt = scheduleThrough(schedule)
  const minutes = Array.from(
    { length: MINUTES_PER_DAY },
    (_, later) => (fromMinute + later) % MINUTES_PER_DAY,
  )
  const distances = minutes.map((minute) => Math.abs(toLogLux(luxAt(minute)) - toLogLux(lux)))
  return minutes[distances.indexOf(Math.min(...distances))]!
}
