/** Edits to the points of a curve or a schedule, which are kept in order of `x`. */
import { UserError } from '../../base/errors'
import type { Axis } from './axes'

export interface PlotPoint {
  x: number
  y: number
}

/** The points after an edit, and where the edited one is now. */
export interface PointEdit {
  points: PlotPoint[]
  index: number
}

/** Of two points at the same `x` the later one counts, as it does in the firmware. */
export function sortPoints(points: readonly PlotPoint[]): PlotPoint[] {
  return [...new Map(points.map((point) => [point.x, point])).values()].sort((a, b) => a.x - b.x)
}

/** A dragged point stops short of its neighbours. */
export function dragPoint(points: readonly PlotPoint[], index: number, to: PlotPoint): PointEdit {
  const [left, right] = [points[index - 1]?.x ?? -Infinity, points[index + 1]?.x ?? Infinity]
  const x = to.x > left && to.x < right ? to.x : points[index]!.x
  return { points: points.with(index, { x, y: to.y }), index }
}

/** Inserts a point in order of `x`. `formatX` names a position in the error for a duplicate. */
export function addPoint(
  points: readonly PlotPoint[],
  point: PlotPoint,
  formatX: (x: number) => string,
): PointEdit {
  if (points.some(({ x }) => x === point.x)) {
    throw new UserError(`There is a point at ${formatX(point.x)} already.`, {
      fix: 'Change that one, or choose another place.',
    })
  }
  const all = sortPoints([...points, point])
  return { points: all, index: all.indexOf(point) }
}

/** Where to put a new point: the middle of the widest gap between points on the axis. */
export function middleOfWidestGap(points: readonly PlotPoint[], axis: Axis): number {
  const edges = [0, ...points.map(({ x }) => axis.toShare(x)), 1]
  const widths = edges.slice(1).map((edge, at) => edge - edges[at]!)
  const widest = widths.indexOf(Math.max(...widths))
  return axis.fromShare(edges[widest]! + widths[widest]! / 2)
}
