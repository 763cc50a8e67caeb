/** The times at which the proof's cases take place. */
import { toMinute } from '../../../base/time/time-of-day'
import { MS_PER_DAY, MS_PER_MINUTE } from '../../../base/time/units'
import { scanOffsets } from '../../../base/time/zone-rule'
import { instantOfMinute, wallClock, zoneOffsetMinutes } from '../../../base/time/zones'

/** Long enough to include a leap year, and the days after it. */
const YEARS_AHEAD = 5

export interface ZoneChange {
  utcMs: number
  /** Negative in autumn. */
  byMinutes: number
}

/** Such as `13:25 on 2031-03-30`. */
export function describeInstant(zone: string, utcMs: number, withSeconds = false): string {
  const [date, time] = wallClock(zone, utcMs).toISOString().split('T')
  return `${time!.slice(0, withSeconds ? 8 : 5)} on ${date}`
}

/** When the zone's clocks show that time on that date. A month or day may overflow. */
export function instantOn(zone: string, [year, month, day]: readonly number[], time: string) {
  const noonMs = Date.UTC(year!, month! - 1, day, 12)
  const localNoonMs = noonMs - zoneOffsetMinutes(zone, noonMs) * MS_PER_MINUTE
  return instantOfMinute(zone, toMinute(time), localNoonMs)
}

/** A day close to today on which the clocks do not change, and the changes that follow it. */
export class TestDay {
  /** The zone's daylight-saving changes in the next `YEARS_AHEAD` years. */
  readonly changes: ZoneChange[]
  /** The first leap year after this year. */
  readonly leapYear: number
  private readonly dayMs: number

  constructor(
    private readonly zone: string,
    nowMs: number,
  ) {
    const fromMs = nowMs - (nowMs % MS_PER_MINUTE)
    const offsets = scanOffsets(
      zone,
      fromMs - 2 * MS_PER_DAY,
      fromMs + YEARS_AHEAD * 366 * MS_PER_DAY,
    )
    const changes = offsets
      .slice(1)
      .map(({ utcMs, minutes }, at) => ({ utcMs, byMinutes: minutes - offsets[at]!.minutes }))
    const isClose = changes.some(({ utcMs }) => utcMs < fromMs + 2 * MS_PER_DAY)
    this.changes = changes.filter(({ utcMs }) => utcMs > fromMs)
    this.dayMs = fromMs + (isClose ? 4 * MS_PER_DAY : 0)
    this.leapYear = 4 * (Math.floor(new Date(nowMs).getUTCFullYear() / 4) + 1)
  }

  /** The instant of a local time such as `10:20`. */
  at(time: string, seconds = 0): number {
    return instantOfMinute(this.zone, toMinute(time), this.dayMs) + 1000 * seconds
  }
}
