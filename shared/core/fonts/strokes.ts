import { SEGMENT_NAMES, segmentsOf, type SegmentCount, type SegmentName } from './schema'

/** A segment's two ends on a grid of 3×3, with 0, 0 at the top left. */
export type Stroke = readonly [x1: number, y1: number, x2: number, y2: number]

export const STROKES: Record<SegmentName, Stroke> = {
  a: [0, 0, 2, 0],
  a1: [0, 0, 1, 0],
  a2: [1, 0, 2, 0],
  b: [2, 0, 2, 1],
  c: [2, 1, 2, 2],
  d: [0, 2, 2, 2],
  d1: [0, 2, 1, 2],
  d2: [1, 2, 2, 2],
  e: [0, 1, 0, 2],
  f: [0, 0, 0, 1],
  g: [0, 1, 2, 1],
  g1: [0, 1, 1, 1],
  g2: [1, 1, 2, 1],
  h: [0, 0, 1, 1],
  j: [1, 0, 1, 1],
  k: [2, 0, 1, 1],
  l: [0, 2, 1, 1],
  m: [1, 1, 1, 2],
  n: [1, 1, 2, 2],
  dp: [2.5, 2, 2.5, 2],
}

/** A whole bar stands for its halves. */
const halvesOf = (name: SegmentName): string[] =>
  ['a', 'd', 'g'].includes(name) ? [`${name}1`, `${name}2`] : [name]

/** Redraws a glyph for another number of segments. Half a split bar lights the whole bar. */
export function mapToSegments(glyph: string, segments: SegmentCount): string {
  const lit = segmentsOf(glyph).flatMap(halvesOf)
  return SEGMENT_NAMES[segments]
    .filter((name) => halvesOf(name).some((half) => lit.includes(half)))
    .join(' ')
}

export const looksTheSame = (a: string, b: string): boolean =>
  mapToSegments(a, 16) === mapToSegments(b, 16)
