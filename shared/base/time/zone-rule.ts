/** Reduces an IANA zone to a rule that is simple enough for a microcontroller. */
import { MS_PER_DAY, MS_PER_MINUTE } from './units'
import { zoneOffsetMinutes } from './zones'

/** Within twelve years a date falls on every weekday, which determines a rule uniquely. */
const YEARS_AHEAD = 13

/** The scan's step, which is shorter than any interval between two offset changes. */
const SCAN_DAYS = 6

/** A yearly offset change: on the first `weekday` on or after `day` of `month`, all in UTC. */
export interface YearlyChange {
  /** January is 1. */
  month: number
  /** It may lie just outside the month: 0 is the last day of the month before. */
  day: number
  /** Sunday is 0. */
  weekday: number
  /** Minutes since midnight. */
  minute: number
}

export interface DatedChange {
  utcMs: number
  /** The offset from then on, in minutes ahead of UTC. */
  minutes: number
}

/** Standard time is the lowest offset, even where the law calls summer's the standard one. */
export type ZoneRule = { standardMinutes: number } & (
  | { kind: 'fixed' }
  | { kind: 'yearly'; summerMinutes: number; start: YearlyChange; end: YearlyChange }
  | { kind: 'listed'; changes: DatedChange[]; lastYear: number }
)

const yearOf = (utcMs: number): number => new Date(utcMs).getUTCFullYear()

function firstMinuteOfChange(zone: string, beforeMs: number, afterMs: number): number {
  const offset = zoneOffsetMinutes(zone, beforeMs)
  let [before, after] = [beforeMs / MS_PER_MINUTE, afterMs / MS_PER_MINUTE]
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2)
    if (zoneOffsetMinutes(zone, middle * MS_PER_MINUTE) === offset) before = middle
    else after = middle
  }
  return after * MS_PER_MINUTE
}

/** The offset at the start, and then each change. */
export function scanOffsets(zone: string, fromMs: number, untilMs: number): DatedChange[] {
  const changes = [{ utcMs: fromMs, minutes: zoneOffsetMinutes(zone, fromMs) }]
  for (let before = fromMs; before < untilMs; before += SCAN_DAYS * MS_PER_DAY) {
    const after = Math.min(before + SCAN_DAYS * MS_PER_DAY, untilMs)
    const minutes = zoneOffsetMinutes(zone, after)
    if (minutes === changes.at(-1)!.minutes) continue
    changes.push({ utcMs: firstMinuteOfChange(zone, before, after), minutes })
  }
  return changes
}

function instantIn(year: number, { month, day, weekday, minute }: YearlyChange): number {
  const earliest = new Date(Date.UTC(year, month - 1, day, 0, minute))
  return earliest.getTime() + ((weekday - earliest.getUTCDay() + 7) % 7) * MS_PER_DAY
}

/** The rule that gives exactly these changes, one a year up to the last year, if there is one. */
function fitYearly(changes: DatedChange[], lastYear: number): YearlyChange | undefined {
  if (changes.length < YEARS_AHEAD) return undefined
  const dates = changes.map(({ utcMs }) => new Date(utcMs))
  const month = Math.max(...dates.map((date) => date.getUTCMonth())) + 1
  const days = changes.map(({ utcMs }) =>
    Math.floor((utcMs - Date.UTC(yearOf(utcMs), month - 1, 0)) / MS_PER_DAY),
  )
  const first = dates[0]!
  const rule = {
    month,
    day: Math.min(...days),
    weekday: first.getUTCDay(),
    minute: first.getUTCHours() * 60 + first.getUTCMinutes(),
  }
  const firstYear = lastYear - changes.length + 1
  const fits = changes.every(({ utcMs }, index) => utcMs === instantIn(firstYear + index, rule))
  return fits ? rule : undefined
}

function deriveRule(zone: string, todayMs: number): ZoneRule {
  const lastYear = yearOf(todayMs) + YEARS_AHEAD
  const changes = scanOffsets(zone, Date.UTC(yearOf(todayMs), 0), Date.UTC(lastYear + 1, 0))
  // What the law said earlier this year no longer matters.
  const coming = changes.filter(({ utcMs }) => utcMs > todayMs)
  if (coming.length === 0) return { kind: 'fixed', standardMinutes: changes.at(-1)!.minutes }

  const offsets = new Set([zoneOffsetMinutes(zone, todayMs), ...coming.map((to) => to.minutes)])
  const [standardMinutes, summerMinutes] = [Math.min(...offsets), Math.max(...offsets)]
  const [start, end] = [summerMinutes, standardMinutes].map((offset) =>
    fitYearly(
      coming.filter(({ minutes }) => minutes === offset),
      lastYear,
    ),
  )
  if (offsets.size === 2 && start && end) {
    return { kind: 'yearly', standardMinutes, summerMinutes, start, end }
  }
  return { kind: 'listed', standardMinutes, changes, lastYear }
}

const rules = new Map<string, ZoneRule>()

/** The zone's behaviour from today on, by the platform's time zone database. */
export function zoneRule(zone: string, nowMs = Date.now()): ZoneRule {
  const todayMs = Math.floor(nowMs / MS_PER_DAY) * MS_PER_DAY
  const key = `${zone} ${todayMs}`
  const rule = rules.get(key) ?? deriveRule(zone, todayMs)
  rules.set(key, rule)
  return rule
}
