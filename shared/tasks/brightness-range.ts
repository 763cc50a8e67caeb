import type { Frame, Moment } from '../base/frame'
import { formatTimeOfDay } from '../base/time/time-of-day'
import { localMinute } from '../base/time/zones'
import { scheduleThrough } from '../core/dimming/schedule'
import type { Dimming } from '../core/dimming/schema'
import type { DimmingHeadroom } from '../core/photometry/verdict'
import { displayOf } from '../design/displays'
import type { Design } from '../design/schema'

export const UNDIMMED: Dimming['curve'] = [{ lux: 1, percent: 100 }]
/** Any share above 0 gives the display's lowest step. */
const LOWEST: Dimming['curve'] = [{ lux: 1, percent: 1e-6 }]

/** What the clock would show with another curve. */
export function frameWithCurve(design: Design, curve: Dimming['curve'], moment: Moment): Frame {
  const dimming = design.dimming && { ...design.dimming, curve }
  return displayOf(design).frame({ ...design, dimming }, moment)
}

export function headroomOf(design: Design, moment: Moment): DimmingHeadroom {
  if (!design.dimming) return { canDim: false, canBrighten: false }
  const { curve, source, schedule } = design.dimming
  const [least, now, most] = [LOWEST, curve, UNDIMMED].map((points) =>
    frameWithCurve(design, points, moment).reduce((sum, share) => sum + share, 0),
  )
  const minute = localMinute(design.timezone, moment.utcMs)
  return {
    canDim: now! > least!,
    canBrighten: now! < most!,
    ...(source === 'schedule' &&
      schedule && {
        assumed: { lux: scheduleThrough(schedule)(minute), time: formatTimeOfDay(minute) },
      }),
  }
}
