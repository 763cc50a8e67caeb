import type { Frame, Moment } from '../../../base/frame'
import type { EmulatedClock } from '../../../core/emulator/clock'
import type { Mismatch } from '../../../core/proof/plan'
import type { FaceRules } from './face-check'

export const DATE_FIELDS = ['year', 'month', 'day'] as const
export type DateField = (typeof DATE_FIELDS)[number]

/** What decides how a picture other than the time is lit. */
export interface Lighting {
  /** Reads as the clock's local time in its UTC fields. */
  wall: Date
  /** From 0 to 65535. */
  level: number
}

/** What the proof of a clock with an RTC must know of its display. */
export interface RtcProofRules extends FaceRules {
  /** The name that the clock gives to `WHO`. */
  template: string
  /** From power-up until the face is there. */
  startMs: number
  /** A display that follows the RTC sooner than it must may say so, and is proven sooner. */
  settleMs?: number
  /** The longest that the display keeps the firmware from looking at its buttons. */
  busyMs?: number
  /** For a display that does not show the time by itself. The RTC has just been set to `moment`. */
  observe?(clock: EmulatedClock, moment: Moment): Mismatch | undefined
  /** For such a display: makes it show the design's frame for second 0. */
  wake?(clock: EmulatedClock): void
  /** The pictures that take turns while the clock asks to be set. */
  unsetFrames(lighting: Lighting): Frame[]
  /** For a clock that `lib/controls.c` sets: the picture of a field of the date. */
  dateFrame?(field: DateField, value: number, lighting: Lighting): Frame
  /** The role of the display's own button, which sets the date when it is held. */
  modeButton?: string
}
