import type { Dimming } from './schema'

/** Zero has no place on a logarithmic axis. This is darker than an overcast, moonless night. */
const LUX_FLOOR = 0.00001

export const toLogLux = (lux: number): number => Math.log10(Math.max(lux, LUX_FLOOR))

interface Knot {
  x: number
  y: number
}

/** The knots in order of room light. Of two points at the same light, the later one counts. */
function toKnots(points: Dimming['curve']): Knot[] {
  const percents = new Map(points.map(({ lux, percent }) => [toLogLux(lux), percent]))
  return Array.from(percents, ([x, y]) => ({ x, y })).sort((a, b) => a.x - b.x)
}

/** Fritsch and Butland's weighted harmonic mean. It is 0 at a local minimum or maximum. */
function slopeAt(before: Knot | undefined, knot: Knot, after: Knot | undefined): number {
  const secant = (a: Knot, b: Knot): number => (b.y - a.y) / (b.x - a.x)
  if (!before) return after ? secant(knot, after) : 0
  if (!after) return secant(before, knot)
  const [left, right] = [secant(before, knot), secant(knot, after)]
  if (left * right <= 0) return 0
  const [leftWidth, rightWidth] = [knot.x - before.x, after.x - knot.x]
  const [leftWeight, rightWeight] = [leftWidth + 2 * rightWidth, 2 * leftWidth + rightWidth]
  return (leftWeight + rightWeight) / (leftWeight / left + rightWeight / right)
}

/**
 * The percent of full light for any room light: a cubic on a logarithmic lux axis. It passes
 * through every point, stays between each two neighbours, and is flat beyond the ends.
 */
export function curveThrough(points: Dimming['curve']): (roomLux: number) => number {
  const knots = toKnots(points)
  const slopes = knots.map((knot, index) => slopeAt(knots[index - 1], knot, knots[index + 1]))
  return (roomLux) => {
    const x = toLogLux(roomLux)
    const index = knots.findLastIndex((knot) => knot.x <= x)
    const [left, right] = [knots[index], knots[index + 1]]
    if (!left || !right) return (left ?? right)!.y
    const width = right.x - left.x
    const t = (x - left.x) / width
    const rise = (right.y - left.y) * t * t * (3 - 2 * t)
    const bend = width * t * (1 - t) * (slopes[index]! * (1 - t) - slopes[index + 1]! * t)
    // The cubic is monotonic, so the clamp only removes floating-point error.
    const [min, max] = [Math.min(left.y, right.y), Math.max(left.y, right.y)]
    return Math.min(max, Math.max(min, left.y + rise + bend))
  }
}
