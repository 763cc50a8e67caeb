import type { Failure } from '../../../base/errors'
import { isRightToLeft } from '../letters/right-to-left'
import { MAX_SIDE } from '../schema'
import { Exploration, type SolverGoal } from './explore'
import type { SolvedFace } from './faces'
import { failureOf } from './failure'
import { checkPins } from './pins'
import { findRelaxations, type Relaxation } from './relax'
import type { SolverTask } from './task'
import { WORK_PER_SECOND } from './work'

/** How long to look for relaxations after a failed search. */
const ADVICE_MS = 2000

export interface SolverJob extends SolverTask {
  goal: SolverGoal
  seconds: number
}

export interface SolverUpdate {
  stage: 'searching' | 'advising'
  fraction: number
  /** The best so far, in order. It is the same array for as long as they stay the same. */
  faces: SolvedFace[]
}

export interface SolverOutcome {
  /** The faces found, the best first. */
  faces: SolvedFace[]
  /** Why there is no face, if there is none. Its code is `impossible` or `not-found-in-time`. */
  failure?: Failure
  relaxations: Relaxation[]
  /** In a search for the smallest grid: all smaller ones were ruled out. */
  isSmallest: boolean
  /** The time limit ended the search before its work was done, so another run may get further. */
  wasCutShort: boolean
}

function taskOf(job: SolverJob): SolverTask {
  const size = job.goal === 'smallest' ? { width: MAX_SIDE, height: MAX_SIDE } : job.size
  const words = job.phrases.flatMap(({ words }) => words)
  const isFromRight = isRightToLeft(words.map(({ letters }) => letters.join('')))
  // A name in another script than the face's still runs its own way.
  const name = isRightToLeft(job.name ?? []) === isFromRight ? job.name : job.name?.toReversed()
  return { ...job, size, name, isFromRight }
}

/**
 * Runs a job, and yields its progress every few milliseconds. The search for better faces ends
 * after an amount of work, so the result depends on the time limit only if that runs out first.
 */
export function* solve(
  job: SolverJob,
  nowMs = Date.now,
): Generator<SolverUpdate, SolverOutcome, void> {
  const { goal, seconds } = job
  const task = taskOf(job)
  checkPins(task)
  const startMs = nowMs()
  const exploration = new Exploration(task, goal)
  let work = 0
  let wasCutShort = false
  for (const done of exploration.run()) {
    const { faces } = exploration
    work += done
    const workShare = faces.length > 0 && goal !== 'first' ? work / (seconds * WORK_PER_SECOND) : 0
    const timeShare = (nowMs() - startMs) / (seconds * 1000)
    wasCutShort = workShare < 1 && timeShare >= 1
    if (workShare >= 1 || wasCutShort) break
    yield { stage: 'searching', fraction: Math.max(workShare, timeShare), faces }
  }
  const { faces, isExhausted } = exploration
  const relaxations: Relaxation[] = []
  const outcome = { faces, relaxations, wasCutShort, isSmallest: false }
  if (faces.length > 0) return { ...outcome, isSmallest: goal === 'smallest' && isExhausted }

  const failedMs = nowMs()
  const probes = findRelaxations(task, relaxations)
  for (let fraction = 0; fraction < 1 && !probes.next().done;) {
    yield { stage: 'advising', fraction, faces }
    fraction = (nowMs() - failedMs) / ADVICE_MS
  }
  return { ...outcome, failure: failureOf(task, isExhausted, seconds, relaxations) }
}
