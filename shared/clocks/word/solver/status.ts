/** Describes a search and its faces. The page loads this file without the solver itself. */
import { formatSize } from '../letters/grid'
import type { SolvedFace } from './faces'
import type { SolverJob, SolverOutcome, SolverUpdate } from './solve'
import { ALLOWANCES } from './task'

/** The allowances that a face uses, such as "2 down, 1 touching". */
export function describeFace({ uses }: SolvedFace): string {
  const used = ALLOWANCES.filter((allowance) => uses[allowance].length > 0)
  return (
    used.map((allowance) => `${uses[allowance].length} ${allowance}`).join(', ') || 'all across'
  )
}

export function describeUpdate(
  { stage, faces: [best] }: SolverUpdate,
  { goal, size }: SolverJob,
): string {
  if (stage === 'advising') return 'No face. Trying what would help…'
  if (!best) return `Searching ${goal === 'smallest' ? 'for the smallest grid' : formatSize(size)}…`
  return `Best so far: ${formatSize(best.size)}, ${describeFace(best)}`
}

/** How a search that found a face came to its end, where that is worth saying. */
export function describeEnd(
  { isSmallest, wasCutShort }: SolverOutcome,
  { goal }: SolverJob,
): string[] {
  const notes: string[] = []
  if (isSmallest) notes.push('Every smaller grid that is near to square was ruled out.')
  else if (goal === 'smallest') notes.push('A smaller grid was neither found nor ruled out.')
  if (wasCutShort) notes.push('Time ran out first, so this seed may get further on another run.')
  return notes
}
