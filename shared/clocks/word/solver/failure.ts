import type { Failure } from '../../../base/errors'
import { formatSize } from '../letters/grid'
import type { Relaxation } from './relax'
import { pinsOf, type SolverTask } from './task'

/** The cause, where one word is enough to show it. */
function overlongWord({ phrases, size, allow }: SolverTask): string | undefined {
  if (allow.includes('broken')) return undefined
  const room = Math.max(size.width, allow.includes('down') ? size.height : 0)
  const word = phrases
    .flatMap(({ words }) => words)
    .find(({ letters, pinnedAt }) => !pinnedAt && letters.length > room)
  return word && `${word.letters.join('')} needs ${word.letters.length} cells in a line.`
}

function advice(relaxations: Relaxation[], isImpossible: boolean): string {
  const ways = relaxations.map(({ text }) => text).join(', or ')
  const longer = isImpossible ? '' : 'Give it more time, or another seed. '
  if (ways) return `${longer}There is a face if you ${ways}. Shorter phrases also help.`
  return `${longer}Use a larger grid, allow more, pin less, or shorten the phrases.`
}

/** Why there is no face, and what to relax. */
export function failureOf(
  task: SolverTask,
  isImpossible: boolean,
  seconds: number,
  relaxations: Relaxation[],
): Failure {
  const rules = pinsOf(task).length > 0 ? 'these rules and pins' : 'these rules'
  const asked = `${formatSize(task.size)} with ${rules}`
  const fix = advice(relaxations, isImpossible)
  if (!isImpossible) {
    const message = `No face was found in time (${seconds} s) on ${asked}. One may still exist.`
    return { code: 'not-found-in-time', message, fix }
  }
  const cause = overlongWord(task) ?? 'Every way to place the words was ruled out.'
  return { code: 'impossible', message: `A face on ${asked} is impossible. ${cause}`, fix }
}
