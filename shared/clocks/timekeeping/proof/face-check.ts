import type { Frame, Moment } from '../../../base/frame'
import { formatTimeOfDay } from '../../../base/time/time-of-day'
import { MS_PER_MINUTE } from '../../../base/time/units'
import { localMinute, zoneOffsetMinutes } from '../../../base/time/zones'
import type { RtcDesign } from '../../../core/base-design'
import { formatPercent } from '../../../core/dimming/number-format'
import type { EmulatedDisplay } from '../../../core/emulator/clock'
import { compareFrames, type Difference, type Tolerance } from '../../../core/proof/compare'
import type { Mismatch } from '../../../core/proof/plan'

/** How to compare the firmware's frame with the design's, for one display. */
export interface FaceRules {
  tolerance: Tolerance
  /** A faster way to the design's frame than the definition's `frame`. */
  frameAt?(moment: Moment): Frame
  /** Names the emitters that are wrongly dark or lit, as the builder knows them. */
  explain?(difference: Difference, moment: Moment): string
}

/** The shifts that daylight saving makes in the world's zones. */
const SHIFTS_MINUTES = [60, -60, 30, -30, 120, -120]

const percent = (share: number): string => formatPercent(100 * share)

function countEmitters({ dark, stray }: Difference): string {
  return `Of the lights that should be on, ${dark.length} are off. Of the others, ${stray.length} are on.`
}

/** Gives a function that compares a frame with the design's, and names the cause of a mismatch. */
export function faceCheck(display: EmulatedDisplay, design: RtcDesign, rules: FaceRules) {
  const { tolerance, explain = countEmitters } = rules
  const { frameAt = (moment) => display.frame(design, moment) } = rules
  const primaryCount = display.emitters(design).primaries.length
  const compare = (wanted: Frame, shown: Frame) =>
    compareFrames(wanted, shown, primaryCount, tolerance)

  function explainByZone(shown: Frame, moment: Moment): string | undefined {
    const offset = zoneOffsetMinutes(design.timezone, moment.utcMs)
    const minute = localMinute(design.timezone, moment.utcMs)
    const wallMs = moment.utcMs + offset * MS_PER_MINUTE
    // In UTC, so that a change of the clocks close by cannot shift the answer.
    const unzoned = { ...design, timezone: 'UTC' }
    const shift = [...SHIFTS_MINUTES, -offset].find((minutes) => {
      const utcMs = wallMs + minutes * MS_PER_MINUTE
      return !compare(display.frame(unzoned, { ...moment, utcMs }), shown)
    })
    if (shift === undefined) return undefined
    const time = formatTimeOfDay(localMinute('UTC', (minute + shift) * MS_PER_MINUTE))
    return `The firmware shows ${time}, which is ${Math.abs(shift)} minutes ${shift > 0 ? 'ahead' : 'behind'}. Its zone rule does not match ${design.timezone}.`
  }

  function causeOf(difference: Difference, shown: Frame, moment: Moment): string {
    const { dark, stray, first } = difference
    if (dark.length + stray.length === 0) {
      return `The right lights are on, but in the wrong brightness or colour: one gives ${percent(first.firmware)} where the design has ${percent(first.design)}.`
    }
    if (!shown.some(Boolean)) return 'The firmware leaves the whole face dark.'
    return explainByZone(shown, moment) ?? explain(difference, moment)
  }

  return (shown: Frame, moment: Moment): Mismatch | undefined => {
    const wanted = frameAt(moment)
    const difference = compare(wanted, shown)
    if (!difference) return undefined
    const faces = { design: wanted, firmware: shown }
    return { cause: causeOf(difference, shown, moment), moment, faces }
  }
}
