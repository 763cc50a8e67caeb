import type { Circuit } from '../../../core/emulator/circuit'
import { SEGMENT_NAMES, type SegmentCount } from '../../../core/fonts/schema'

/**
 * Returns a function that lights one character from a chip's output bits. `lines` names the segment
 * on each output, from bit 0. Null or an unknown name is an unconnected output.
 */
export function segmentDriver(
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
