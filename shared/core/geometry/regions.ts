/** Boolean operations and offsets on flat regions. In a result, only holes run clockwise. */
import { Clipper, EndType, FillRule, JoinType, type Paths64 } from 'clipper2-ts'
import type { Bounds, Contour } from './geometry'

/** Contours that are filled by the non-zero rule. */
export type Region = readonly Contour[]

/** Clipper works in integers, here tenths of a micrometre. */
const UNITS_PER_MM = 10_000
/** Vertices that stand out less than a micrometre are rounding noise, and are removed. */
const SIMPLIFY_UNITS = 10

const toPaths = (region: Region): Paths64 =>
  region.map((contour) =>
    contour.map(([x, y]) => ({ x: Math.round(x * UNITS_PER_MM), y: Math.round(y * UNITS_PER_MM) })),
  )

const toRegion = (paths: Paths64): Contour[] =>
  paths
    .filter((path) => path.length > 2)
    .map((path) => path.map(({ x, y }) => [x / UNITS_PER_MM, y / UNITS_PER_MM]))

export function boxContour({ left, right, bottom, top }: Bounds): Contour {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ]
}

export function union(region: Region): Contour[] {
  return toRegion(Clipper.union(toPaths(region), FillRule.NonZero))
}

export function subtract(region: Region, removed: Region): Contour[] {
  return toRegion(Clipper.difference(toPaths(region), toPaths(removed), FillRule.NonZero))
}

export function intersect(region: Region, window: Region): Contour[] {
  return toRegion(Clipper.intersect(toPaths(region), toPaths(window), FillRule.NonZero))
}

/** Offsets the edge of a `union` outwards, or inwards for a negative distance. */
export function inflate(
  region: Region,
  byMm: number,
  corners: 'sharp' | 'round' = 'sharp',
): Region {
  if (byMm === 0) return region
  const join = corners === 'round' ? JoinType.Round : JoinType.Miter
  const units = byMm * UNITS_PER_MM
  const paths = Clipper.inflatePaths(
    toPaths(region),
    units,
    join,
    EndType.Polygon,
    4,
    SIMPLIFY_UNITS,
  )
  return toRegion(Clipper.simplifyPaths(paths, SIMPLIFY_UNITS, true))
}
