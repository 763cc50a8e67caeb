/** Sums, differences and offsets of flat regions. A result's holes run clockwise, its edges not. */
import { Clipper, EndType, FillRule, JoinType, type Paths64 } from 'clipper2-ts'
import type { Bounds, Contour } from './geometry'

/** Contours that are filled by the non-zero rule. */
export type Region = readonly Contour[]

/** Clipper counts in whole numbers: tenths of a micrometre. */
const UNITS_PER_MM = 10_000
/** Corners that stand out less than a micrometre are rounding's leavings. */
const NOISE_UNITS = 10

const toPaths = (region: Region): Paths64 =>
  region.map((contour) =>
    contour.map(([x, y]) => ({ x: Math.round(x * UNITS_PER_MM), y: Math.round(y * UNITS_PER_MM) })),
  )

const toRegion = (paths: Paths64): Contour[] =>
  paths
    .filter((path) => path.length > 2)
    .map((path) => path.map(({ x, y }) => [x / UNITS_PER_MM, y / UNITS_PER_MM]))

export function box({ left, right, bottom, top }: Bounds): Contour {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ]
}

export function merged(region: Region): Contour[] {
  return toRegion(Clipper.union(toPaths(region), FillRule.NonZero))
}

export function without(region: Region, removed: Region): Contour[] {
  return toRegion(Clipper.difference(toPaths(region), toPaths(removed), FillRule.NonZero))
}

export function within(region: Region, window: Region): Contour[] {
  return toRegion(Clipper.intersect(toPaths(region), toPaths(window), FillRule.NonZero))
}

/** A merged region with its edge moved outwards, or inwards for a negative distance. */
export function grown(region: Region, byMm: number, corners: 'sharp' | 'round' = 'sharp'): Region {
  if (byMm === 0) return region
  const join = corners === 'round' ? JoinType.Round : JoinType.Miter
  const units = byMm * UNITS_PER_MM
  const paths = Clipper.inflatePaths(toPaths(region), units, join, EndType.Polygon, 4, NOISE_UNITS)
  return toRegion(Clipper.simplifyPaths(paths, NOISE_UNITS, true))
}
