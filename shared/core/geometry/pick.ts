import { boundsOf, placedEdge, type Bounds } from './geometry'
import type { Face, Point } from './model'

/** How far outside its windows a click still counts, as a share of their height. */
const PICK_MARGIN_SHARE = 0.6

/** The box round all the windows that report each pick: a letter, or a whole character. */
export function pickBounds({ windows }: Face): Map<number, Bounds> {
  const points = new Map<number, Point[]>()
  for (const window of windows) {
    if (window.pick === undefined) continue
    if (!points.has(window.pick)) points.set(window.pick, [])
    points.get(window.pick)!.push(...placedEdge(window))
  }
  return new Map([...points].map(([pick, corners]) => [pick, boundsOf(corners)]))
}

/** The `pick` nearest to a click on the face, if one is close enough. */
export function pickAt(bounds: Map<number, Bounds>, [x, y]: Point): number | undefined {
  let nearest: { pick: number; distanceMm: number } | undefined
  for (const [pick, { left, right, bottom, top }] of bounds) {
    const distanceMm = Math.hypot(
      Math.max(left - x, 0, x - right),
      Math.max(bottom - y, 0, y - top),
    )
    if (
      distanceMm <= PICK_MARGIN_SHARE * (top - bottom) &&
      distanceMm < (nearest?.distanceMm ?? Infinity)
    ) {
      nearest = { pick, distanceMm }
    }
  }
  return nearest?.pick
}
