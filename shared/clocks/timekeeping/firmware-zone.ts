import type { Problem } from '../../base/problems'
import { formatTimeOfDay } from '../../base/time/time-of-day'
import { zoneRule, type YearlyChange, type ZoneRule } from '../../base/time/zone-rule'
import { tableOf, type Section, type Table } from '../../core/firmware/header'

const yearly = ({ month, day, weekday, minute }: YearlyChange): Table => ({
  rows: [
    { items: [month], comment: 'month' },
    { items: [day], comment: 'on or after this day' },
    { items: [weekday], comment: 'weekday, where Sunday is 0' },
    { items: [minute], comment: `at ${formatTimeOfDay(minute)} UTC` },
  ],
})

function dated(utcMs: number): number[] {
  const date = new Date(utcMs)
  const day = [date.getUTCFullYear() - 2000, date.getUTCMonth() + 1, date.getUTCDate()]
  return [...day, date.getUTCHours(), date.getUTCMinutes(), 0]
}

function changeDefines(rule: ZoneRule): Section['defines'] {
  if (rule.kind === 'fixed') return {}
  if (rule.kind === 'listed') {
    return {
      ZONE_CHANGES: tableOf(rule.changes, ({ utcMs, minutes }) => [
        [dated(utcMs), minutes],
        `from ${new Date(utcMs).toISOString().slice(0, 16)}Z`,
      ]),
    }
  }
  return {
    ZONE_SUMMER_MINUTES: rule.summerMinutes,
    ZONE_SUMMER_START: yearly(rule.start),
    ZONE_SUMMER_END: yearly(rule.end),
  }
}

/** For `lib/zone.c`. */
export function zoneSection(zone: string): Section {
  const rule = zoneRule(zone)
  return {
    comment: `Time zone: ${zone}`,
    defines: { ZONE_STANDARD_MINUTES: rule.standardMinutes, ...changeDefines(rule) },
  }
}

export function findZoneProblems(zone: string): Problem[] {
  const rule = zoneRule(zone)
  if (rule.kind !== 'listed') return []
  return [
    {
      severity: 'warning',
      code: 'zone-rule',
      message: `The clock changes in ${zone} cannot be expressed as a yearly rule. The firmware carries their predicted dates to the end of ${rule.lastYear} instead.`,
      fix: 'Flash the clock again by then, or sooner if the dates are moved.',
      tab: 'hardware',
      field: 'timezone',
    },
  ]
}
