import { UserError } from '../../../base/errors'
import { listOf } from '../../../base/text/prose'
import { translateRegion } from '../../../core/drawing/drawing'
import { edgeOf, outlineOf, type Contour } from '../../../core/geometry/geometry'
import { loadTypeface } from '../../../core/geometry/load-typeface'
import type { PlacedShape, Shape } from '../../../core/geometry/model'
import { inflate, union, type Region } from '../../../core/geometry/regions'
import type { Typeface } from '../../../core/geometry/typeface'
import { sizeOf } from '../letters/grid'
import type { WordClock } from '../schema'
import { plateSizeMm } from './dimensions'
import { plateOf, wordClockWindows } from './face'

export interface Opening {
  kind: 'letter' | 'dot' | 'hole'
  /** For messages: the letter itself, or "a minute dot". */
  name: string
  /**
   * The outline about its own centre. Equal openings share one object, which `memoiseByShape`
   * relies on.
   */
  shape: Region
  xMm: number
  yMm: number
}

/** The front plate as it is seen from the front, about its centre. */
export interface Plate {
  widthMm: number
  heightMm: number
  edge: Contour
  openings: Opening[]
  typeface: Typeface
}

const MAX_NAMED = 12

export const listDistinct = (names: string[]): string => listOf([...new Set(names)], MAX_NAMED)

function refuseMissingLetters(typeface: Typeface, { rows }: WordClock): void {
  const missing = rows.flat().flatMap((text) => typeface.missingCharacters(text.trim()))
  if (missing.length === 0) return
  throw new UserError(`The typeface "${typeface.name}" lacks ${listDistinct(missing)}.`, {
    fix: 'Choose another typeface, or load a TTF or OTF file that has every letter.',
    code: 'typeface-lacks',
  })
}

/** Builds the plate from the same windows that the preview draws, so that the two agree. */
export async function buildPlate(clock: WordClock, isStencil: boolean): Promise<Plate> {
  const typeface = await loadTypeface(clock.front.typeface)
  refuseMissingLetters(typeface, clock)
  const regions = new Map<string, Region>()
  function regionOf(shape: Shape): Region {
    const key = JSON.stringify(shape)
    if (!regions.has(key)) regions.set(key, union(outlineOf(shape, typeface)))
    return regions.get(key)!
  }
  const opening = (kind: Opening['kind'], name: string, placed: PlacedShape): Opening => ({
    kind,
    name,
    shape: regionOf(placed.shape),
    xMm: placed.xMm ?? 0,
    yMm: placed.yMm ?? 0,
  })

  const { shape, holes = [] } = plateOf(clock)
  const [widthMm, heightMm] = plateSizeMm(clock.front, sizeOf(clock.rows))
  const windows = wordClockWindows(clock, isStencil).flatMap((window) => {
    if (window.shape.kind !== 'text') return opening('dot', 'a minute dot', window)
    return window.shape.text.trim() ? opening('letter', window.shape.text, window) : []
  })
  const openings = [...windows, ...holes.map((hole) => opening('hole', 'a mounting hole', hole))]
  return { widthMm, heightMm, edge: edgeOf(shape), openings, typeface }
}

/** Does the work once for each distinct shape. */
export function memoiseByShape<Result>(
  compute: (shape: Region) => Result,
): (opening: Opening) => Result {
  const results = new Map<Region, Result>()
  return ({ shape }) => {
    if (!results.has(shape)) results.set(shape, compute(shape))
    return results.get(shape)!
  }
}

/** Where each opening is on the plate. With a kerf, the path that the middle of the beam takes. */
export function placedOpenings(openings: Opening[], kerfMm = 0): Region[] {
  const pathOf = memoiseByShape((shape) => inflate(shape, -kerfMm / 2))
  return openings.map((opening) => translateRegion(pathOf(opening), opening))
}
