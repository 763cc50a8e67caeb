import { z } from 'zod'

export const MINUTES_PER_DAY = 1440

/** A time of day as a design stores it. */
export const timeOfDaySchema = z
  .string()
  .regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'expected a time from 00:00 to 23:59')

const TYPED_TIME = /^(\d{1,2})(?:[:.h](\d{2})(?::00)?)?\s*(?:([ap])\.?\s?m\.?|(uhr|h))?$/i

/** Reads `13:05`, `1:05`, `01:05:00`, `13.05`, `1:05 PM` or `1 PM` as minutes since midnight. */
export function parseTimeOfDay(text: string): number | undefined {
  // Chinese and Japanese keyboards type full-width digits and colons.
  const [, hours, minutes, amPm, uhr] = TYPED_TIME.exec(text.normalize('NFKC').trim()) ?? []
  if (!minutes && !amPm && !uhr) return undefined
  const [hour, minute] = [Number(hours), Number(minutes ?? 0)]
  if (minute > 59 || hour > (amPm ? 12 : 23)) return undefined
  if (!amPm) return hour * 60 + minute
  return ((hour % 12) + (amPm.toLowerCase() === 'p' ? 12 : 0)) * 60 + minute
}

/** Minutes since midnight of a time that `timeOfDaySchema` has accepted. */
export function toMinute(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3))
}

export function formatTimeOfDay(minute: number): string {
  return [Math.floor(minute / 60), minute % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':')
}
