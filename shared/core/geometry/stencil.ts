/** Turns any letter into a stencil, by leaving bridges of material across its strokes. */
import { boundsOf, signedArea, type Contour } from './geometry'
import { boxContour, inflate, union, intersect, subtract, type Region } from './regions'

/** Strokes this close are joined, so that a counter held only at a point counts as an island. */
const JOIN_MM = 0.003
/** The result is inset by this much, so that no two edges touch. */
const CLEARANCE_MM = 0.005
/** A second bridge is left out where it would be this many times longer: the apex of an A. */
const MAX_SECOND_BRIDGE_RATIO = 1.7
/** Where across an island to try a bridge, as shares of its width from the middle. */
const BRIDGE_OFFSETS = [0, -0.12, 0.12, -0.25, 0.25]

interface Bridge {
  shape: Contour
  /** The area of stroke that the bridge removes. */
  areaMm2: number
}

const islandsOf = (strokes: Region): Contour[] =>
  strokes.filter((contour) => signedArea(contour) < 0)

const edgesOf = (contour: Contour) =>
  contour.map((from, at) => [from, contour[(at + 1) % contour.length]!] as const)

/** The heights at which a contour crosses a vertical line, from the bottom up. */
function crossings(contour: Contour, x: number): number[] {
  return edgesOf(contour)
    .filter(([from, to]) => from[0] <= x !== to[0] <= x)
    .map(([[x0, y0], [x1, y1]]) => y0 + ((y1 - y0) * (x - x0)) / (x1 - x0))
    .sort((a, b) => a - b)
}

/** The bridge from an island through the stroke above it (`sign` 1) or below it (-1). */
function bridgeAt(strokes: Region, island: Contour, x: number, widthMm: number, sign: number) {
  const heights = sign > 0 ? crossings(island, x).reverse() : crossings(island, x)
  const [nearEdge, farEdge] = heights
  if (nearEdge === undefined || farEdge === undefined) return undefined
  const whole = boundsOf(strokes.flat())
  const start = (nearEdge + farEdge) / 2
  const lane = { left: x - widthMm / 2, right: x + widthMm / 2 }
  const reach = sign > 0 ? { bottom: start, top: whole.top } : { bottom: whole.bottom, top: start }
  const stroke = intersect(strokes, [boxContour({ ...lane, ...reach })]).find(
    (piece) =>
      signedArea(piece) > 0 && crossings(piece, x).some((y) => Math.abs(y - nearEdge) < 0.01),
  )
  if (!stroke) return undefined
  const { bottom, top } = boundsOf(stroke)
  const shape = boxContour({ ...lane, bottom: bottom - JOIN_MM, top: top + JOIN_MM })
  return { shape, areaMm2: signedArea(stroke) } satisfies Bridge
}

/** The x of a bridge beside the stem of a B, a D or a Ф, where a signwriter would put it. */
function besideStem(island: Contour, widthMm: number): number | undefined {
  const { left, right, bottom, top } = boundsOf(island)
  const stems = edgesOf(island)
    .filter(([from, to]) => Math.abs(from[0] - to[0]) < JOIN_MM)
    .filter(([from, to]) => Math.abs(from[1] - to[1]) > 0.8 * (top - bottom))
  if (stems.length !== 1 || right - left < widthMm) return undefined
  const x = stems[0]![0][0]
  return x < (left + right) / 2 ? x + widthMm / 2 : x - widthMm / 2
}

/** Prefers the central bridge, unless one beside it is much shorter, as by the tail of a Q. */
const preferred = (best: Bridge, next: Bridge): Bridge =>
  best.areaMm2 < 1.25 * next.areaMm2 ? best : next

function bridgesFor(strokes: Region, island: Contour, widthMm: number): Contour[] {
  const { left, right } = boundsOf(island)
  const stem = besideStem(island, widthMm)
  const places =
    stem === undefined
      ? BRIDGE_OFFSETS.map((share) => left + (0.5 + share) * (right - left))
      : [stem]
  const [first, second] = [1, -1]
    .flatMap((sign) => {
      const bridges = places.flatMap((x) => bridgeAt(strokes, island, x, widthMm, sign) ?? [])
      return bridges.length > 0 ? bridges.reduce(preferred) : []
    })
    .sort((a, b) => a.areaMm2 - b.areaMm2)
  if (!first) return []
  const both = second && second.areaMm2 < MAX_SECOND_BRIDGE_RATIO * first.areaMm2
  return both ? [first.shape, second.shape] : [first.shape]
}

/** A letter's openings, bridged so that no island falls out. Every contour is an outer edge. */
export function stencilOf(letter: Region, bridgeMm: number): Region {
  let strokes = inflate(union(letter), JOIN_MM)
  // Islands may at first be bridged only to each other, as in an 8.
  for (let islands = islandsOf(strokes); islands.length > 0;) {
    const before = strokes
    const bridges = islands.flatMap((island) =>
      bridgesFor(before, island, bridgeMm - 2 * CLEARANCE_MM),
    )
    strokes = subtract(strokes, bridges)
    const left = islandsOf(strokes)
    if (left.length >= islands.length) break
    islands = left
  }
  // An island too small to land a bridge on is cut away with its letter.
  const outer = union(strokes.filter((contour) => signedArea(contour) > 0))
  return inflate(outer, -CLEARANCE_MM).filter(
    (contour) => signedArea(contour) > bridgeMm * CLEARANCE_MM * 4,
  )
}
