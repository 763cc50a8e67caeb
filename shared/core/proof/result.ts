import type { Fault } from '../emulator/fault'
import type { Mismatch } from './plan'

export interface Tally {
  noun: string
  proven: number
  total: number
  /** Each of them, unless they are only times or light levels. */
  cases?: { label: string; isProven: boolean }[]
}

export interface ProofFailure extends Mismatch {
  kind: 'mismatch' | Fault['kind']
  label: string
}

export interface ProofResult {
  tallies: Tally[]
  /** The first thing that went wrong. The proof goes on after a mismatch, and ends at a fault. */
  failure?: ProofFailure
  deepestStackBytes: number
}

export const describeTally = ({ noun, proven, total }: Tally): string =>
  `${proven} of ${total} ${noun} proven`

export const describeFailure = ({ label, cause }: Pick<ProofFailure, 'label' | 'cause'>): string =>
  `At ${label}: ${cause}`
