import { listOf } from '../../../base/text/prose'
import { formatSize } from '../letters/grid'
import { MAX_SIDE } from '../schema'
import { Exploration } from './explore'
import { pinsOf, type Allowance, type SolverTask } from './task'
import { advance, type PausableSearch } from './work'

/** What one probe may spend: about a tenth of a second. */
const PROBE_WORK = 4_000_000

/** A change with which a face was found. */
export interface Relaxation {
  /** The change in words, such as "allow words down". */
  text: string
  allow?: Allowance[]
  size?: SolverTask['size']
  unpin?: true
}

const MILDEST_FIRST: Allowance[] = ['down', 'diagonal', 'touching', 'broken']

const ALLOWANCE_NAMES: Record<Allowance, string> = {
  down: 'words down',
  diagonal: 'diagonal words',
  broken: 'broken words',
  touching: 'touching words',
}

export function relaxed(task: SolverTask, { allow, size, unpin }: Relaxation): SolverTask {
  const changed = { ...task, allow: allow ?? task.allow, size: size ?? task.size }
  if (!unpin) return changed
  const phrases = task.phrases.map(({ time, words }) => ({
    time,
    words: words.map(({ letters }) => ({ letters })),
  }))
  return { ...changed, phrases, pinnedLetters: [] }
}

/** Whether a short search finds a face. */
export function* probe(task: SolverTask): PausableSearch<boolean> {
  const exploration = new Exploration({ ...task, name: undefined, blank: true }, 'first')
  yield* advance(exploration.run(), PROBE_WORK)
  return exploration.faces.length > 0
}

function allowing({ allow }: SolverTask, more: Allowance[]): Relaxation {
  const names = listOf(more.map((one) => ALLOWANCE_NAMES[one]))
  return { text: `allow ${names}`, allow: [...allow, ...more] }
}

/** A column or a row more, and then both, again and again in growing steps. */
function largerGrids({ size }: SolverTask): Relaxation[] {
  const steps = [[1, 0], [0, 1], ...[1, 2, 3, 5, 8, 13, MAX_SIDE].map((step) => [step, step])]
  const sizes = steps.map(([columns = 0, rows = 0]) => ({
    width: Math.min(MAX_SIDE, size.width + columns),
    height: Math.min(MAX_SIDE, size.height + rows),
  }))
  const byName = new Map(sizes.map((larger) => [formatSize(larger), larger]))
  byName.delete(formatSize(size))
  return [...byName].map(([name, larger]) => ({ text: `use a grid of ${name}`, size: larger }))
}

/** Tries relaxations, and adds to `found` the mildest of each kind that gives a face. */
export function* findRelaxations(task: SolverTask, found: Relaxation[]): PausableSearch<void> {
  const disallowed = MILDEST_FIRST.filter((allowance) => !task.allow.includes(allowance))
  const singly = disallowed.map((allowance) => allowing(task, [allowance]))
  const together = disallowed.slice(1).map((_, at) => allowing(task, disallowed.slice(0, at + 2)))
  const unpinning: Relaxation[] = [{ text: 'release the pins', unpin: true }]
  const kinds = [
    pinsOf(task).length > 0 ? unpinning : [],
    largerGrids(task),
    [...singly, ...together],
  ]
  for (const kind of kinds) {
    for (const relaxation of kind) {
      if (!(yield* probe(relaxed(task, relaxation)))) continue
      found.push(relaxation)
      break
    }
  }
}
