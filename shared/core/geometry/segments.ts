import { SEGMENT_NAMES, type SegmentCount, type SegmentName } from '../fonts/schema'
import type { Point } from './model'

export interface CharacterSize {
  /** The width before slanting, without the decimal point. */
  widthMm: number
  heightMm: number
  strokeMm: number
  slantDegrees: number
}

/** The dark line between two segments, as a share of the stroke width. */
const GAP_SHARE = 0.16
const POINT_CORNERS = 12

/** A bar with pointed ends, between two points of a horizontal or vertical centre line. */
function bar([x1, y1]: Point, [x2, y2]: Point, strokeMm: number): Point[] {
  const [alongX, alongY] = [Math.sign(x2 - x1), Math.sign(y2 - y1)]
  const [tip, half] = [GAP_SHARE * strokeMm, strokeMm / 2]
  const from = (x: number, y: number, along: number, aside: number): Point => [
    x + along * alongX - aside * alongY,
    y + along * alongY + aside * alongX,
  ]
  return [
    from(x1, y1, tip, 0),
    from(x1, y1, tip + half, -half),
    from(x2, y2, -tip - half, -half),
    from(x2, y2, -tip, 0),
    from(x2, y2, -tip - half, half),
    from(x1, y1, tip + half, half),
  ]
}

/** The diagonal of the quarter that has this outer corner. */
function diagonal([cornerX, cornerY]: Point, strokeMm: number): Point[] {
  const near = (0.5 + GAP_SHARE) * strokeMm
  const [farX, farY] = [Math.abs(cornerX) - near, Math.abs(cornerY) - near]
  const across = Math.min(0.42 * strokeMm, (farX - near) / 2)
  const down = Math.min(1.35 * strokeMm, (farY - near) / 2)
  const points: Point[] = [
    [near, near],
    [near + across, near],
    [farX, farY - down],
    [farX, farY],
    [farX - across, farY],
    [near, near + down],
  ]
  return points.map(([x, y]) => [x * Math.sign(cornerX), y * Math.sign(cornerY)])
}

/** The outline of each segment and of the point, about the character's centre, with y up. */
export function segmentPolygons(
  count: SegmentCount,
  { widthMm, heightMm, strokeMm, slantDegrees }: CharacterSize,
): Partial<Record<SegmentName, Point[]>> {
  const [x, y] = [(widthMm - strokeMm) / 2, (heightMm - strokeMm) / 2]
  const horizontal = (from: number, to: number, at: number) => bar([from, at], [to, at], strokeMm)
  const vertical = (at: number, to: number) => bar([at, 0], [at, to], strokeMm)
  // Under a bar that is not split, the centre stroke ends flat.
  const reach = count === 16 ? y : y - (0.5 + GAP_SHARE) * strokeMm
  const centre = (to: number): Point[] =>
    vertical(0, to).map(([px, py]) => [px, Math.max(-reach, Math.min(reach, py))])
  const shapes: Record<Exclude<SegmentName, 'dp'>, Point[]> = {
    a: horizontal(-x, x, y),
    a1: horizontal(-x, 0, y),
    a2: horizontal(0, x, y),
    g: horizontal(-x, x, 0),
    g1: horizontal(-x, 0, 0),
    g2: horizontal(0, x, 0),
    d: horizontal(-x, x, -y),
    d1: horizontal(-x, 0, -y),
    d2: horizontal(0, x, -y),
    b: vertical(x, y),
    c: vertical(x, -y),
    e: vertical(-x, -y),
    f: vertical(-x, y),
    j: centre(y),
    m: centre(-y),
    h: diagonal([-x, y], strokeMm),
    k: diagonal([x, y], strokeMm),
    l: diagonal([-x, -y], strokeMm),
    n: diagonal([x, -y], strokeMm),
  }
  const shear = Math.tan((slantDegrees * Math.PI) / 180)
  const point = Array.from({ length: POINT_CORNERS }, (_, corner): Point => {
    const [turn, radiusMm] = [(2 * Math.PI * corner) / POINT_CORNERS, 0.62 * strokeMm]
    return [
      x - shear * y + 1.6 * strokeMm + radiusMm * Math.cos(turn),
      -y + radiusMm * Math.sin(turn),
    ]
  })
  return Object.fromEntries(
    SEGMENT_NAMES[count].map((name) => [
      name,
      name === 'dp' ? point : shapes[name].map(([px, py]): Point => [px + shear * py, py]),
    ]),
  )
}
