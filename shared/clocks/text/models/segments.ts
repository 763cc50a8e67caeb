import type { Circuit } from '../../../core/emulator/circuit'
import { SEGMENT_NAMES, type SegmentCount } from '../../../core/fonts/schema'

/**
 * Gives a function that lights one character from the lines of a chip. `lines` names the segment on
 * each, from line 0, and anything else for a line that goes nowhere.
 */
export function segmentLamps(
  circuit: Circuit,
  count: SegmentCount,
  lines: readonly (string | null)[],
) {
  const masks = SEGMENT_NAMES[count].map((name) =>
    lines.reduce((mask, line, at) => (line === name ? mask | (1 << at) : mask), 0),
  )
  return (position: number, bits: number, share: number): void => {
    for (let at = 0; at < masks.length; at++) {
      circuit.light.set(position * masks.length + at, bits & masks[at]! ? share : 0)
    }
  }
}
