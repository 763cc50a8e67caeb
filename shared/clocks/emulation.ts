import type { ClockParts } from '../core/emulator/circuit'
import type { EmulatedClock } from '../core/emulator/clock'
import type { ProofPlan } from '../core/proof/plan'

/** A display's share of the emulator and of the proof. */
export interface Emulation<Design> extends ClockParts<Design> {
  proof(clock: EmulatedClock, design: Design, nowMs: number): ProofPlan
}
