import type { Problem } from '../base/problems'
import { displayOf } from './displays'
import type { Design } from './schema'

/** What the firmware cannot do as the design asks. */
export function findFirmwareProblems(design: Design): Problem[] {
  return displayOf(design).firmware(design).problems
}
