import { MINUTES_PER_DAY, toMinute } from '../../base/time/time-of-day'
import { toDigits } from '../dimming/number-format'
import { scheduleThrough } from '../dimming/schedule'

/** A bedroom without lamps, under a little moonlight. */
const BEDROOM_SCHEDULE = [
  { time: '19:00', lux: 300 },
  { time: '21:00', lux: 3 },
  { time: '23:00', lux: 0.03 },
  { time: '04:00', lux: 0.03 },
  { time: '05:30', lux: 3 },
  { time: '07:00', lux: 300 },
]

export const NIGHT_SECONDS = 20

const luxAt = scheduleThrough(BEDROOM_SCHEDULE)
const START_MINUTE = toMinute(BEDROOM_SCHEDULE[0]!.time)
const LENGTH_MINUTES = MINUTES_PER_DAY - START_MINUTE + toMinute(BEDROOM_SCHEDULE.at(-1)!.time)

export interface TimeAndLight {
  minute: number
  roomLux: number
}

/** `share` runs from 0, before dusk, to 1, after dawn. */
export function nightAt(share: number): TimeAndLight {
  const minute = Math.round(START_MINUTE + Math.min(1, share) * LENGTH_MINUTES) % MINUTES_PER_DAY
  return { minute, roomLux: toDigits(luxAt(minute), 2) }
}

export const DAY: TimeAndLight = { minute: toMinute('13:25'), roomLux: 300 }
export const DUSK: TimeAndLight = { minute: toMinute('21:00'), roomLux: 3 }
export const NIGHT: TimeAndLight = { minute: toMinute('03:20'), roomLux: 0.03 }
