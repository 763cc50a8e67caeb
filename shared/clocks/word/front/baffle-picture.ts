import { translateRegion } from '../../../core/drawing/drawing'
import { pathData } from '../../../core/drawing/drawing-svg'
import { consecutivePairs } from '../../../core/drawing/split'
import { boundsOf, translate, type Contour } from '../../../core/geometry/geometry'
import { boxContour } from '../../../core/geometry/regions'
import type { WordClock } from '../schema'
import { bafflePieces, pieceOffset, type BafflePiece } from './baffle'
import { drawStrips } from './baffle-strips'
import { describeSize } from './dimensions'

export interface BafflePicture {
  widthMm: number
  heightMm: number
  /** SVG path data, to fill by the even-odd rule. */
  path: string
  summary: string
  pieceCount: number
}

function topView(piece: BafflePiece, wallMm: number): Contour[] {
  const gaps = (walls: number[], start: number, end: number) =>
    consecutivePairs(walls)
      .map(([from, to]) => [from + wallMm / 2, to - wallMm / 2] as const)
      .filter(([from, to]) => from > start && to < end)
  const cells = gaps(piece.wallsAcross, piece.left, piece.right).flatMap(([left, right]) =>
    gaps(piece.wallsDown, piece.bottom, piece.top).map(([bottom, top]) =>
      boxContour({ left, right, bottom, top }),
    ),
  )
  return [boxContour(piece), ...cells]
}

/** The baffle from above, with its pieces laid out as in the STL file. */
export function printedBafflePicture(clock: WordClock): BafflePicture {
  const { grid, wells } = bafflePieces(clock)
  const pieces = [...grid, ...wells]
  const contours = pieces.flatMap((piece) => {
    const [xMm, yMm] = pieceOffset(pieces, piece)
    return topView(piece, clock.front.baffle.wallMm).map((contour) =>
      translate(contour, { xMm, yMm }),
    )
  })
  const { right, bottom, top } = boundsOf(contours.flat())
  const whole = boundsOf(grid.flatMap(boxContour))
  const split = grid.length > 1 ? `${grid.length} pieces` : 'one piece'
  return {
    widthMm: right,
    heightMm: top - bottom,
    path: pathData(translateRegion(contours, { yMm: -bottom }), top - bottom),
    summary: `${describeSize(whole.right, whole.top)}, in ${split}${wells.length > 0 ? ', and four wells' : ''}`,
    pieceCount: pieces.length,
  }
}

export function stripsPicture(clock: WordClock): BafflePicture {
  const { widthMm, heightMm, layers } = drawStrips('', clock)
  const { regions } = layers[0]!
  return {
    widthMm,
    heightMm,
    path: pathData(regions.flat(), heightMm),
    summary: `${regions.length} strips, on a sheet of ${describeSize(widthMm, heightMm)}`,
    pieceCount: regions.length,
  }
}
