import type { Point } from '../../../core/geometry/model'
import { centredOffsets } from '../../../core/geometry/shapes'
import type { Front } from '../front-schema'
import { MINUTE_DOT_COUNT } from '../leds/panel'
import type { GridSize } from '../letters/grid'

export function plateSizeMm(front: Front, { width, height }: GridSize): Point {
  return [
    width * front.pitchAcrossMm + 2 * front.marginAcrossMm,
    height * front.pitchDownMm + 2 * front.marginDownMm,
  ]
}

/** Four corners, clockwise from the top left. */
const corners = (x: number, y: number): Point[] => [
  [-x, y],
  [x, y],
  [x, -y],
  [-x, -y],
]

export function holeCentres(front: Front, size: GridSize): Point[] {
  const { diameterMm, insetMm } = front.holes
  const [widthMm, heightMm] = plateSizeMm(front, size)
  return diameterMm > 0 ? corners(widthMm / 2 - insetMm, heightMm / 2 - insetMm) : []
}

/** The minute dots' centres, in the middle of the margin and in the order in which they light. */
export function dotCentres(front: Front, { width, height }: GridSize): Point[] {
  const x = (width * front.pitchAcrossMm + front.marginAcrossMm) / 2
  const y = (height * front.pitchDownMm + front.marginDownMm) / 2
  if (front.dots.place === 'corners') return corners(x, y)
  return centredOffsets(MINUTE_DOT_COUNT, front.pitchAcrossMm).map((xMm) => [xMm, -y])
}

/** Formats a size, such as "88.8 × 90.4 mm". */
export function describeSize(widthMm: number, heightMm: number): string {
  return `${Number(widthMm.toFixed(2))} × ${Number(heightMm.toFixed(2))} mm`
}
