import { solve, type Job, type Outcome, type Update } from '@shared/clocks/word/solver/solve'
import type { CallContext } from '@shared/tasks/api/call'
import { serveCalls } from '../../../state/workers'

const REPORT_EVERY_MS = 100

/** Never yields to the event loop, so only terminating the worker cancels it. */
function search(job: Job, { report }: CallContext<Update>): Outcome {
  const steps = solve(job)
  for (let reportedMs = 0; ;) {
    const { done, value } = steps.next()
    if (done) return value
    if (Date.now() - reportedMs < REPORT_EVERY_MS) continue
    report(value)
    reportedMs = Date.now()
  }
}

const CALLS = { search }
export type SolverCalls = typeof CALLS
serveCalls(CALLS)
