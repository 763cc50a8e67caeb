import { expect, it } from 'vitest'
import { MS_PER_DAY } from './units'
import { zoneRule, type YearlyChange, type ZoneRule } from './zone-rule'
import { zoneOffsetMinutes } from './zones'

const TODAY = Date.parse('2027-01-15T00:00Z')

function hasPassed({ month, day, weekday, minute }: YearlyChange, utcMs: number): boolean {
  const date = new Date(Date.UTC(new Date(utcMs).getUTCFullYear(), month - 1, day, 0, minute))
  while (date.getUTCDay() !== weekday) date.setUTCDate(date.getUTCDate() + 1)
  return utcMs >= date.getTime()
}

/** Minutes ahead of UTC, as `lib/zone.c` works them out from the rule. */
function ruleOffsetMinutes(rule: ZoneRule, utcMs: number): number {
  if (rule.kind === 'fixed') return rule.standardMinutes
  if (rule.kind === 'listed') {
    return rule.changes.findLast((change) => change.utcMs <= utcMs)?.minutes ?? rule.standardMinutes
  }
  const isBetween = hasPassed(rule.start, utcMs) !== hasPassed(rule.end, utcMs)
  const spansNewYear = rule.start.month > rule.end.month
  return isBetween !== spansNewYear ? rule.summerMinutes : rule.standardMinutes
}

it("finds the European Union's rule: the last Sundays of March and October, at 01:00 UTC", () => {
  expect(zoneRule('Europe/Berlin', TODAY)).toEqual({
    kind: 'yearly',
    standardMinutes: 60,
    summerMinutes: 120,
    start: { month: 3, day: 25, weekday: 0, minute: 60 },
    end: { month: 10, day: 25, weekday: 0, minute: 60 },
  })
})

it("puts Sydney's first Sunday of October on a Saturday in UTC, perhaps in September", () => {
  expect(zoneRule('Australia/Sydney', TODAY)).toMatchObject({
    start: { month: 10, day: 0, weekday: 6, minute: 16 * 60 },
  })
})

it('knows fixed zones, and lists the changes that follow Ramadan', () => {
  expect(zoneRule('Asia/Kathmandu', TODAY)).toEqual({ kind: 'fixed', standardMinutes: 345 })
  expect(zoneRule('Africa/Casablanca', TODAY).kind).toBe('listed')
})

it('agrees with the time zone database in every zone, to the minute of each change', () => {
  const wrong = Intl.supportedValuesOf('timeZone').filter((zone) => {
    const rule = zoneRule(zone, TODAY)
    const offsetAt = (utcMs: number) => ruleOffsetMinutes(rule, utcMs)
    const instants = Array.from({ length: 40 }, (_, index) => TODAY + index * 109.3 * MS_PER_DAY)
    for (
      let day = TODAY;
      day < TODAY + 12 * 365 * MS_PER_DAY && rule.kind !== 'fixed';
      day += 5 * MS_PER_DAY
    ) {
      let [before, after] = [day, day + 5 * MS_PER_DAY]
      if (offsetAt(before) === offsetAt(after)) continue
      while (after - before > 1000) {
        const middle = (before + after) / 2
        if (offsetAt(middle) === offsetAt(before)) before = middle
        else after = middle
      }
      instants.push(before, after)
    }
    return instants.some((utcMs) => offsetAt(utcMs) !== zoneOffsetMinutes(zone, utcMs))
  })
  expect(wrong).toEqual([])
})
