import type { SolvedFace } from '@shared/clocks/word/solver/faces'
import { MAX_FACES } from '@shared/clocks/word/solver/task'

type Letters = Pick<SolvedFace, 'rows'>

export const hasSameLetters = (a: Letters, b: Letters): boolean =>
  JSON.stringify(a.rows) === JSON.stringify(b.rows)

/** The best faces. One that the builder is trying stays, in last place, when better ones turn up. */
export function facesToList<Face extends Letters>(best: Face[], inUse?: Face): Face[] {
  if (!inUse || best.some((face) => hasSameLetters(face, inUse))) return best
  return [...best.slice(0, MAX_FACES - 1), inUse]
}
