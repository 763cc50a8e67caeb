import type { Face, FacePart, Position, PlacedShape, Point, Print, Shape, Slab } from './model'

/** A closed polygon. Its last point joins its first. */
export type Contour = readonly Point[]

export type TextShape = Extract<Shape, { kind: 'text' }>

/** What a shape needs of a `Typeface`. */
interface TextOutliner {
  outline(shape: TextShape): readonly Contour[]
}

export interface Bounds {
  left: number
  right: number
  bottom: number
  top: number
}

/** Inter's capitals are on average this wide, and cover this area, at a height of 1. */
export const CAPITAL_WIDTH = 0.81
export const CAPITAL_AREA = 0.405

export function boundsOf(points: readonly Point[]): Bounds {
  const [x, y] = points[0] ?? [0, 0]
  return points.reduce(
    ({ left, right, bottom, top }, [x, y]) => ({
      left: Math.min(left, x),
      right: Math.max(right, x),
      bottom: Math.min(bottom, y),
      top: Math.max(top, y),
    }),
    { left: x, right: x, bottom: y, top: y },
  )
}

export function translate(contour: Contour, { xMm = 0, yMm = 0 }: Position): Contour {
  return contour.map(([x, y]) => [x + xMm, y + yMm])
}

/** Positive for a contour that runs anticlockwise. */
export function signedArea(contour: Contour): number {
  return contour.reduce((sum, [x, y], at) => {
    const [nextX, nextY] = contour[(at + 1) % contour.length]!
    return sum + (x * nextY - nextX * y) / 2
  }, 0)
}

function arc([x, y]: Point, radius: number, from: number, sweep: number, steps: number): Point[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = from + (sweep * step) / steps
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]
  })
}

function roundedRect(widthMm: number, heightMm: number, wantedRadiusMm = 0): Contour {
  const radiusMm = Math.min(wantedRadiusMm, 0.499 * widthMm, 0.499 * heightMm)
  const [x, y] = [widthMm / 2 - radiusMm, heightMm / 2 - radiusMm]
  const centres: Point[] = [
    [x, y],
    [-x, y],
    [-x, -y],
    [x, -y],
  ]
  if (radiusMm === 0) return centres
  // With this many steps, a chord is within about 0.01 mm of its arc.
  const steps = Math.max(8, Math.ceil(5.6 * Math.sqrt(radiusMm)))
  return centres.flatMap((centre, at) =>
    arc(centre, radiusMm, (at * Math.PI) / 2, Math.PI / 2, steps),
  )
}

/** A shape's edge. For text and outlines it is a box of about their size. */
export function edgeOf(shape: Shape): Contour {
  switch (shape.kind) {
    case 'rect':
      return roundedRect(shape.widthMm, shape.heightMm, shape.radiusMm)
    case 'circle':
      return arc([0, 0], shape.diameterMm / 2, 0, 2 * Math.PI, 96).slice(1)
    case 'polygon':
      return shape.points
    case 'outline': {
      const { left, right, bottom, top } = boundsOf(shape.contours.flat())
      const centre = { xMm: (left + right) / 2, yMm: (bottom + top) / 2 }
      return translate(roundedRect(right - left, top - bottom), centre)
    }
    case 'line': {
      const { from, to, widthMm } = shape
      const across = Math.atan2(to[1] - from[1], to[0] - from[0]) + Math.PI / 2
      return [
        ...arc(from, widthMm / 2, across, Math.PI, 6),
        ...arc(to, widthMm / 2, across + Math.PI, Math.PI, 6),
      ]
    }
    case 'text': {
      const widthMm = Math.max(1, [...shape.text].length) * CAPITAL_WIDTH * shape.heightMm
      return roundedRect(Math.min(widthMm, shape.maxWidthMm ?? Infinity), shape.heightMm)
    }
  }
}

/** Any shape as contours, to be filled by the non-zero rule. */
export function outlineOf(shape: Shape, typeface: TextOutliner | undefined): readonly Contour[] {
  if (shape.kind === 'outline') return shape.contours
  return shape.kind === 'text' ? (typeface?.outline(shape) ?? []) : [edgeOf(shape)]
}

export function areaMm2(shape: Shape): number {
  const contours = shape.kind === 'outline' ? shape.contours : [edgeOf(shape)]
  const area = Math.abs(contours.reduce((sum, contour) => sum + signedArea(contour), 0))
  return shape.kind === 'text' ? (area * CAPITAL_AREA) / CAPITAL_WIDTH : area
}

export function placedEdge(placed: PlacedShape): Contour {
  return translate(edgeOf(placed.shape), placed)
}

/** The z of a part's front and of its back. */
export function depthOf(part: FacePart): { frontMm: number; backMm: number } {
  const zMm = part.zMm ?? 0
  switch (part.form) {
    case 'slab':
      return { frontMm: zMm, backMm: zMm - part.depthMm }
    case 'tube':
      return { frontMm: zMm + part.diameterMm / 2, backMm: zMm - part.diameterMm / 2 }
    case 'lens':
      return { frontMm: zMm + part.depthMm, backMm: zMm }
  }
}

/** A slab's edge, and then its holes. */
export function slabContours({ shape, holes = [] }: Slab): Contour[] {
  return [edgeOf(shape), ...holes.map(placedEdge)]
}

/** All that is drawn flat on a surface: the prints, and the windows that show while dark. */
export function flatPrintsOf({ windows, prints = [], optics }: Face): Print[] {
  const dark = windows.flatMap(({ unlit: colour = optics.unlit, ...placed }) =>
    colour ? [{ ...placed, colour }] : [],
  )
  return [...prints, ...dark]
}

export function hasText({ windows, prints = [] }: Face): boolean {
  return [...windows, ...prints].some(({ shape }) => shape.kind === 'text')
}
