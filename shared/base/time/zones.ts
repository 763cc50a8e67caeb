/** Wall-clock time in IANA zones, from the platform's own time zone database. */
import { MS_PER_DAY, MS_PER_MINUTE } from './units'

/** Undefined is the computer's zone, in which a clock without an RTC is shown. */
type Zone = string | undefined

const formats = new Map<Zone, Intl.DateTimeFormat>()

function offsetFormat(timeZone: Zone): Intl.DateTimeFormat {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  formats.set(timeZone, format)
  return format
}

export function isKnownZone(zone: string): boolean {
  try {
    // Newer platforms also take `+01:00`, which older ones could not open again.
    return /^[A-Za-z]/.test(zone) && Boolean(offsetFormat(zone))
  } catch {
    return false
  }
}

export function computerZone(): string {
  const zone = new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined
  return zone && isKnownZone(zone) ? zone : 'UTC'
}

function lookUpOffset(zone: Zone, utcMs: number): number {
  const match = /GMT([+-])(\d\d):(\d\d)/.exec(offsetFormat(zone).format(utcMs))
  if (!match) return 0
  return (match[1] === '-' ? -1 : 1) * (Number(match[2]) * 60 + Number(match[3]))
}

/**
 * The last span with a known offset. Two equal look-ups less than a day apart cover the time
 * between them, since no zone changes twice in a day.
 */
let cachedSpan = { zone: undefined as Zone, minutes: NaN, fromMs: NaN, toMs: NaN }

/** Minutes that the zone is ahead of UTC at that instant. */
export function zoneOffsetMinutes(zone: Zone, utcMs: number): number {
  if (zone === cachedSpan.zone && utcMs >= cachedSpan.fromMs && utcMs <= cachedSpan.toMs)
    return cachedSpan.minutes
  const minutes = lookUpOffset(zone, utcMs)
  const isNear = utcMs > cachedSpan.fromMs - MS_PER_DAY && utcMs < cachedSpan.toMs + MS_PER_DAY
  const [fromMs, toMs] =
    isNear && zone === cachedSpan.zone && minutes === cachedSpan.minutes
      ? [Math.min(utcMs, cachedSpan.fromMs), Math.max(utcMs, cachedSpan.toMs)]
      : [utcMs, utcMs]
  cachedSpan = { zone, minutes, fromMs, toMs }
  return minutes
}

/** A date whose UTC fields read as the zone's wall clock does. */
export function wallClock(zone: Zone, utcMs: number): Date {
  return new Date(utcMs + zoneOffsetMinutes(zone, utcMs) * MS_PER_MINUTE)
}

export function localMinute(zone: Zone, utcMs: number): number {
  const wall = wallClock(zone, utcMs)
  return wall.getUTCHours() * 60 + wall.getUTCMinutes()
}

/**
 * The instant at which the zone's clocks show `minute`, on the local day of `nearUtcMs`.
 * A minute that daylight saving skips is taken from the next day.
 */
export function instantOfMinute(zone: Zone, minute: number, nearUtcMs: number): number {
  const midnight = Math.floor(wallClock(zone, nearUtcMs).getTime() / MS_PER_DAY) * MS_PER_DAY
  const wallMs = midnight + minute * MS_PER_MINUTE
  const guess = wallMs - zoneOffsetMinutes(zone, nearUtcMs) * MS_PER_MINUTE
  const instant = wallMs - zoneOffsetMinutes(zone, guess) * MS_PER_MINUTE
  if (localMinute(zone, instant) === minute) return instant
  return instantOfMinute(zone, minute, nearUtcMs + MS_PER_DAY)
}
