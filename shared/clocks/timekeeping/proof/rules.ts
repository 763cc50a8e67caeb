import type { Frame, Moment } from '../../../base/frame'
import type { EmulatedClock } from '../../../core/emulator/clock'
import type { Mismatch } from '../../../core/proof/plan'
import type { FaceRules } from './face-check'

export const DATE_FIELDS = ['year', 'month', 'day'] as const
export type DateField = (typeof DATE_FIELDS)[number]

/** What decides how a picture other than the time is lit. */
export interface Lighting {
  /** The clock's local time, held in the date's UTC fields. */
  wall: Date
  /** The brightness level, from 0 to 65535. */
  level: number
}

/** What the proof of a clock with an RTC must know of its display. */
export interface RtcProofRules extends FaceRules {
  /** The template's name, with which the clock answers `WHO`. */
  template: string
  /** From power-up until the face shows. */
  startMs: number
  /** How soon the face follows a change of the RTC, if sooner than it must. It speeds up the proof. */
  settleMs?: number
  /** The longest that the display keeps the firmware from looking at its buttons. */
  busyMs?: number
  /** Checks a display that shows the time only on request. The RTC has just been set to `moment`. */
  observe?(clock: EmulatedClock, moment: Moment): Mismatch | undefined
  /** Makes a display that has `observe` show the design's frame for second 0. */
  wake?(clock: EmulatedClock): void
  /** The frames that alternate while the clock asks to be set. */
  unsetFrames(lighting: Lighting): Frame[]
  /** For a clock that `lib/controls.c` sets: the frame while that field of the date is set. */
  dateFrame?(field: DateField, value: number, lighting: Lighting): Frame
  /** The role of the display's own button, which sets the date when it is held. */
  modeButton?: string
}
