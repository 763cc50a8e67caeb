/** Puts a plate for printing on paper: a ruler to check the scale, and tiles where it is too big. */
import { caption, translateRegion, type Drawing } from '../../../core/drawing/drawing'
import { PAPERS, type PlateOptions } from '../../../core/drawing/options'
import { consecutivePairs, splitAtMarks } from '../../../core/drawing/split'
import { boundsOf, type Bounds } from '../../../core/geometry/geometry'
import { loadTypeface } from '../../../core/geometry/load-typeface'
import { boxContour, union, intersect, type Region } from '../../../core/geometry/regions'
import type { Typeface } from '../../../core/geometry/typeface'
import type { Front } from '../front-schema'

const RULER_MM = 50
const LINE_MM = 0.15
/** Most printers reach this close to the paper's edge. */
const BORDER_MM = 8
const FOOTER_MM = 16
const FOOTER_WIDTH_MM = 100
const TRIM_MARK_MM = 3

function footer(typeface: Typeface, note: string): Region {
  const ticks = Array.from({ length: RULER_MM + 1 }, (_, at) => {
    // The end ticks lie inside the bar, so that the ruler is 50 mm over all.
    const left = Math.min(Math.max(at - LINE_MM / 2, 0), RULER_MM - LINE_MM)
    const top = at % 10 === 0 ? 9.5 : at % 5 === 0 ? 8.3 : 7.3
    return boxContour({ left, right: left + LINE_MM, bottom: 5, top })
  })
  return union([
    boxContour({ left: 0, right: RULER_MM, bottom: 5, top: 5.6 }),
    ...ticks,
    ...union(caption(typeface, '50 mm. Print at actual size.', 2.2, { xMm: 53, yMm: 6.8 })),
    ...union(caption(typeface, note, 2.2, { yMm: 1.8 })),
  ])
}

const describeSide = ({ mirror }: PlateOptions): string =>
  mirror ? 'Mirrored: the ink faces the LEDs.' : 'Seen from the front.'

/** One sheet that holds the whole plate, with the ruler beneath it. */
export async function withRuler(plate: Drawing, options: PlateOptions): Promise<Drawing> {
  const regions = [
    translateRegion(plate.layers[0]!.regions[0]!, { yMm: FOOTER_MM }),
    footer(await loadTypeface(), describeSide(options)),
  ]
  return {
    title: plate.title,
    widthMm: Math.max(plate.widthMm, FOOTER_WIDTH_MM),
    heightMm: plate.heightMm + FOOTER_MM,
    layers: [{ name: 'print', regions }],
  }
}

/** Seams run between cells, and so through no letter, unless a cell is larger than the paper. */
function seams(lengthMm: number, marginMm: number, pitchMm: number, limitMm: number): number[] {
  const cells = Math.round((lengthMm - 2 * marginMm) / pitchMm)
  const borders = Array.from({ length: cells + 1 }, (_, at) => marginMm + at * pitchMm)
  const inner = borders.filter((mark) => mark > 0.001 && mark < lengthMm - 0.001)
  const marks = consecutivePairs([0, ...inner, lengthMm]).flatMap(([from, to]) => {
    const count = Math.ceil((to - from) / limitMm)
    return Array.from({ length: count }, (_, at) => from + ((to - from) * at) / count)
  })
  return splitAtMarks([...marks, lengthMm], limitMm)!
}

function trimMarks({ left, right, bottom, top }: Bounds): Region {
  const half = LINE_MM / 2
  return [left, right].flatMap((x) =>
    [bottom, top].flatMap((y) => {
      const outX = x === left ? x - 1 - TRIM_MARK_MM : x + 1
      const outY = y === bottom ? y - 1 - TRIM_MARK_MM : y + 1
      return [
        boxContour({ left: outX, right: outX + TRIM_MARK_MM, bottom: y - half, top: y + half }),
        boxContour({ left: x - half, right: x + half, bottom: outY, top: outY + TRIM_MARK_MM }),
      ]
    }),
  )
}

/**
 * Tiles the plate on portrait or landscape paper, whichever takes fewer pages. Rows run from the
 * top.
 */
export function tilingOf(plate: Drawing, front: Front, paper: PlateOptions['paper']) {
  const { widthMm: short, heightMm: long } = PAPERS[paper]
  const [upright, sideways] = [[short, long] as const, [long, short] as const].map(
    ([widthMm, heightMm]) => {
      const [roomAcross, roomDown] = [widthMm - 2 * BORDER_MM, heightMm - 2 * BORDER_MM - FOOTER_MM]
      const columns = seams(plate.widthMm, front.marginAcrossMm, front.pitchAcrossMm, roomAcross)
      const rows = seams(plate.heightMm, front.marginDownMm, front.pitchDownMm, roomDown)
      const tiles = consecutivePairs(rows)
        .reverse()
        .flatMap(([bottom, top], row) =>
          consecutivePairs(columns).map(([left, right], column) => ({
            left,
            right,
            bottom,
            top,
            row,
            column,
          })),
        )
      return { widthMm, heightMm, tiles }
    },
  )
  return sideways!.tiles.length < upright!.tiles.length ? sideways! : upright!
}

export async function printPages(
  plate: Drawing,
  front: Front,
  options: PlateOptions,
): Promise<Drawing[]> {
  const typeface = await loadTypeface()
  const ink = plate.layers[0]!.regions[0]!
  const inked = ink.map((contour) => ({ contour, ...boundsOf(contour) }))
  const { widthMm, heightMm, tiles } = tilingOf(plate, front, options.paper)
  return tiles.map((tile, index) => {
    const place = {
      xMm: (widthMm - tile.left - tile.right) / 2,
      yMm: (heightMm + FOOTER_MM - tile.bottom - tile.top) / 2,
    }
    const near = inked
      .filter(({ left, right }) => right > tile.left && left < tile.right)
      .filter(({ bottom, top }) => top > tile.bottom && bottom < tile.top)
      .map(({ contour }) => contour)
    const isTiled = tiles.length > 1
    const part = isTiled ? [intersect(near, [boxContour(tile)]), trimMarks(tile)] : [ink]
    const joining = ` Page ${index + 1} of ${tiles.length}: row ${tile.row + 1}, column ${tile.column + 1}. Trim at the marks and join edge to edge.`
    const note = footer(typeface, describeSide(options) + (isTiled ? joining : ''))
    const regions = [
      ...part.map((region) => translateRegion(region, place)),
      translateRegion(note, { xMm: BORDER_MM, yMm: BORDER_MM }),
    ]
    return { title: plate.title, widthMm, heightMm, layers: [{ name: 'print', regions }] }
  })
}
