import type { Program } from '../../core/emulator/program'
import type { ProofGroup } from '../../core/proof/plan'
import type { ProofFailure, ProofResult, Tally } from '../../core/proof/result'
import type { Design } from '../../design/schema'
import { emulateClock } from '../emulate'

export interface ProofOptions {
  /** Decides the day, and which daylight-saving changes come next. */
  nowMs?: number
  /** Runs only a few of the cases, in about a second. */
  isSample?: boolean
  /** Runs only the groups that it accepts. */
  filter?(group: ProofGroup): boolean
  /** Leaves the cases after the first failure unproven. */
  stopsAtFailure?: boolean
  signal?: AbortSignal
  report?(fraction: number): void
}

/** How long the proof may keep its thread before it reports and looks for a cancellation. */
const TIME_SLICE_MS = 100

/** Runs a program through its display's cases, and compares it with the design. */
export async function prove(
  design: Design,
  program: Program,
  {
    nowMs = Date.now(),
    isSample,
    filter = () => true,
    stopsAtFailure,
    signal,
    report,
  }: ProofOptions = {},
): Promise<ProofResult> {
  const clock = await emulateClock(design, program)
  const { prepare, groups } = clock.emulation.proof(clock, design, nowMs)
  const tallies: Tally[] = []
  const all = groups.filter(filter).flatMap(({ noun, cases: allCases, isListed }) => {
    const cases = allCases.filter(({ isInSample }) => isInSample || !isSample)
    const listed = cases.map(({ label }) => ({ label, isProven: false }))
    const tally = { noun, proven: 0, total: cases.length, ...(isListed && { cases: listed }) }
    if (cases.length > 0) tallies.push(tally)
    return cases.map((each, at) => ({ each, tally, outcome: listed[at]! }))
  })
  function faultAt(label: string, hungSince = label): ProofFailure | undefined {
    if (!clock.fault) return undefined
    const { kind, message } = clock.fault
    return { kind, label: kind === 'hang' ? hungSince : label, cause: message }
  }

  prepare()
  let failure = faultAt('power-up')
  /** Where the mismatches began that have lasted until now. */
  let wrongSince: string | undefined
  let yieldedAtMs = performance.now()
  for (const [index, { each, tally, outcome }] of all.entries()) {
    if (clock.fault || (failure && stopsAtFailure)) break
    const mismatch = each.check()
    const fault = faultAt(each.label, wrongSince)
    // A hang takes seconds to show, and is the better explanation of the mismatches before it.
    if (fault) failure = fault
    else if (mismatch) failure ??= { kind: 'mismatch', label: each.label, ...mismatch }
    outcome.isProven = !fault && !mismatch
    if (outcome.isProven) tally.proven++
    wrongSince = mismatch && (wrongSince ?? each.label)
    if (performance.now() - yieldedAtMs < TIME_SLICE_MS) continue
    report?.(index / all.length)
    await new Promise((resolve) => setTimeout(resolve))
    signal?.throwIfAborted()
    yieldedAtMs = performance.now()
  }
  return { tallies, failure, deepestStackBytes: clock.deepestStackBytes }
}
