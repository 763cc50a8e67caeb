import type { Frame, Moment } from '../../base/frame'

/** How the firmware differs from the design. */
export interface Mismatch {
  /** A sentence or two. */
  cause: string
  /** Which part of the case, if that says more than its label. */
  label?: string
  /** For the preview to go to. */
  moment?: Partial<Moment>
  faces?: { design: Frame; firmware: Frame }
}

export interface ProofCase {
  /** Completes "at": `13:25`, `0.1 lx`. */
  label: string
  /** Whether it is among the few that run before flashing. */
  isInSample?: boolean
  /** Sets the clock's inputs, runs it, and judges it. The proof itself looks out for faults. */
  check(): Mismatch | undefined
}

export interface ProofGroup {
  /** Completes "3 of 3 … proven": `minutes`, `light levels`. */
  noun: string
  cases: ProofCase[]
  /** Whether the result names each case. */
  isListed?: boolean
}

/** All cases run in order on one clock. The first group gives the proof its headline. */
export interface ProofPlan {
  /** Brings the newly powered clock to where the first case begins. */
  prepare(): void
  groups: ProofGroup[]
}
