import { UserError } from '../base/errors'
import { isError, type Problem } from '../base/problems'
import { findRtcProblems } from '../clocks/timekeeping/problems'
import { displayOf, pinRolesOf } from './displays'
import { findFirmwareProblems } from './firmware'
import { findPinProblems } from './pin-problems'
import type { Design } from './schema'

/** All of a design's problems, errors first. */
export function checkDesign(design: Design): Problem[] {
  const display = displayOf(design)
  const problems = [
    ...display.problems(design),
    ...findPinProblems(design, pinRolesOf(design)),
    ...findRtcProblems(design),
    ...findFirmwareProblems(design),
  ]
  return problems.toSorted((a, b) => Number(isError(b)) - Number(isError(a)))
}

export function refuseErrors(design: Design): void {
  const [first, ...others] = checkDesign(design).filter(isError)
  if (!first) return
  const more = others.length > 0 ? ` (and ${others.length} more)` : ''
  throw new UserError(`The design has an error${more}: ${first.message}`, {
    fix: first.fix,
    code: 'design-errors',
  })
}
