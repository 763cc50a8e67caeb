import { formatTimeOfDay, MINUTES_PER_DAY } from '../../base/time/time-of-day'
import type { Dimming } from '../dimming/schema'
import { smoothingConstants } from '../dimming/smoothing'
import { FULL_LEVEL, levelTable, lookUpLevel, type LevelTable } from '../dimming/table'
import { tableOf, type Section } from './header'

/** With the time unknown, neither night's level nor day's is safe: this one lies between them. */
function minuteOfMiddleLevel(table: LevelTable): number {
  const levels = table.map(({ level }) => Math.max(level, 1))
  const middle = Math.sqrt(Math.min(...levels) * Math.max(...levels))
  const distance = (minute: number): number => Math.abs(lookUpLevel(table, minute) - middle)
  const minutes = Array.from({ length: MINUTES_PER_DAY / 10 }, (_, index) => index * 10)
  return minutes.reduce((best, minute) => (distance(minute) < distance(best) ? minute : best))
}

/** The minute whose level serves while the clock is not set. A sensor needs none. */
export const unsetMinuteOf = (dimming: Dimming): number =>
  dimming.source === 'schedule' ? minuteOfMiddleLevel(levelTable(dimming)) : 0

function sourceDefines(dimming: Dimming): Section['defines'] {
  if (dimming.source === 'schedule') return { BRIGHTNESS_UNSET_MINUTE: unsetMinuteOf(dimming) }
  const { rise, fall, guardCounts } = smoothingConstants(dimming)
  return { SMOOTHING_RISE: rise, SMOOTHING_FALL: fall, SMOOTHING_GUARD_COUNTS: guardCounts }
}

/** For `lib/curve.c`, `lib/smoothing.c` and `lib/brightness.c`. */
export function dimmingSection(dimming: Dimming): Section {
  const describe =
    dimming.source === 'sensor' ? (counts: number) => `ADC ${counts}` : formatTimeOfDay
  const points = tableOf(levelTable(dimming), ({ input, level }) => [
    [input, level],
    `${describe(input)}: ${Number(((100 * level) / FULL_LEVEL).toPrecision(3))} % of full light`,
  ])
  return {
    comment: `Dimming, by ${dimming.source}`,
    defines: {
      BRIGHTNESS_FROM_SENSOR: dimming.source === 'sensor',
      CURVE_POINTS: points,
      ...sourceDefines(dimming),
    },
  }
}
