import { drawRows } from './glyphs'
import { LIT_DOT, SEGMENT_NAMES, segmentsOf, type SegmentCount, type SegmentName } from './schema'
import { STROKES } from './strokes'

/** BDF holds only dots, so segments are drawn in a cell of this size. */
export const SEGMENT_CELL = { width: 11, height: 13 }

const STEP_ACROSS = 4
const STEP_DOWN = 6

function dotsOf(name: SegmentName): [x: number, y: number][] {
  const [x1, y1, x2, y2] = STROKES[name]
  const across = (x2 - x1) * STEP_ACROSS
  const down = (y2 - y1) * STEP_DOWN
  const steps = Math.max(Math.abs(across), Math.abs(down), 2)
  return Array.from({ length: steps + 1 }, (_, step) => [
    Math.round(x1 * STEP_ACROSS + (across * step) / steps),
    Math.round(y1 * STEP_DOWN + (down * step) / steps),
  ])
}

export function drawSegments(glyph: string): string[] {
  const lit = new Set(segmentsOf(glyph).flatMap(dotsOf).map(String))
  return drawRows(SEGMENT_CELL.width, SEGMENT_CELL.height, (x, y) => lit.has(`${x},${y}`))
}

/** The third dot of each segment is on no other. */
export const recogniseSegments = (rows: readonly string[], segments: SegmentCount): string =>
  SEGMENT_NAMES[segments]
    .filter((name) => {
      const [x, y] = dotsOf(name)[2]!
      return rows[y]?.[x] === LIT_DOT
    })
    .join(' ')
