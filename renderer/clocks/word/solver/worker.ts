import { toFailure, type Failure } from '@shared/base/errors'
import { solve, type Job, type Outcome, type Update } from '@shared/clocks/word/solver/solve'

export type Report = { update: Update } | { outcome: Outcome } | { failure: Failure }

const REPORT_EVERY_MS = 100

const report = (message: Report): void => postMessage(message)

function run(job: Job): Outcome {
  const search = solve(job)
  for (let reportedMs = 0; ;) {
    const { done, value } = search.next()
    if (done) return value
    if (Date.now() - reportedMs < REPORT_EVERY_MS) continue
    report({ update: value })
    reportedMs = Date.now()
  }
}

// It never listens while it searches: Cancel ends the whole worker.
addEventListener('message', ({ data }: MessageEvent<Job>) => {
  try {
    report({ outcome: run(data) })
  } catch (error) {
    report({ failure: toFailure(error) })
  }
})
