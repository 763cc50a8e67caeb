import type { SolvedFace } from './faces'
import type { SolverTask } from './task'

/** What the builder should know before using the face. */
export function cautionsOf({ nameCells, rude }: SolvedFace, { name = [] }: SolverTask): string[] {
  const cautions = rude.map((word) => `By chance its words spell ${word}, which is rude somewhere.`)
  if (name.length > 0 && !nameCells) cautions.push(`It has no room for the name ${name.join('')}.`)
  return cautions
}
