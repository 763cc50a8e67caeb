import {
  solve,
  type SolverJob,
  type SolverOutcome,
  type SolverUpdate,
} from '@shared/clocks/word/solver/solve'
import type { CallContext } from '@shared/tasks/api/call'
import { serveCalls } from '../../../state/workers'

const REPORT_EVERY_MS = 100

/** Never yields to the event loop, so only terminating the worker cancels it. */
function search(job: SolverJob, { report }: CallContext<SolverUpdate>): SolverOutcome {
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
