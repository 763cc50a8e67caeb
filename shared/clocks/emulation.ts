import type { ClockParts } from '../core/emulator/circuit'
import type { EmulatedClock } from '../core/emulator/clock'
import type { ProofPlan } from '../core/proof/plan'

/** An emulated part that sets the clock's RTC from outside, such as a radio receiver. */
export interface TimeSourceModel {
  /** The longest time from the start of one of its messages until the RTC has been set. */
  messageMs: number
  /** Silences the part, also after later power cuts. */
  unplug(clock: EmulatedClock): void
  /** Gives the true time once, though unplugged, and runs the clock until it has taken it. */
  sendTime(clock: EmulatedClock): void
}

/** A display's share of the emulator and of the proof. */
export interface Emulation<Design> extends ClockParts<Design> {
  timeSources?(design: Design): TimeSourceModel[]
  proof(clock: EmulatedClock, design: Design, nowMs: number): ProofPlan
}
