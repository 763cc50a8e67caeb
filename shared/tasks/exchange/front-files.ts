/** The files of the plate and the baffle. Each format's library is loaded when it is asked for. */
import { UserError } from '../../base/errors'
import { isError, type Problem } from '../../base/problems'
import { bafflePieces, pieceMesh, pieceOffset } from '../../clocks/word/front/baffle'
import { drawStrips } from '../../clocks/word/front/baffle-strips'
import { describeSize } from '../../clocks/word/front/dimensions'
import { buildPlate, placedOpenings } from '../../clocks/word/front/plate'
import { drawPlate } from '../../clocks/word/front/plate-drawing'
import { findCuttingProblems, findLayoutProblems } from '../../clocks/word/front/plate-problems'
import { printPages, withRuler } from '../../clocks/word/front/print-pages'
import type { WordClock } from '../../clocks/word/schema'
import { translateRegion, type Drawing } from '../../core/drawing/drawing'
import { drawingSvg } from '../../core/drawing/drawing-svg'
import type { PlateOptions } from '../../core/drawing/options'
import { writeStl } from '../../core/drawing/stl'
import type { Exported, Warn } from './format'

export type FlatFormat = 'svg' | 'dxf' | 'pdf'

function report(problems: Problem[], warn: Warn): void {
  const error = problems.find(isError)
  if (error) throw new UserError(error.message, error)
  for (const { message, fix } of problems) warn(`${message} ${fix}`)
}

async function writeFlat(format: FlatFormat, pages: Drawing[]): Promise<Exported> {
  if (format === 'pdf') return (await import('../../core/drawing/pdf')).drawingPdf(pages)
  if (format === 'dxf') return (await import('../../core/drawing/dxf')).drawingDxf(pages[0]!)
  return drawingSvg(pages[0]!)
}

export async function plateFile(
  name: string,
  clock: WordClock,
  format: FlatFormat,
  options: PlateOptions,
  warn: Warn,
): Promise<Exported> {
  if (options.use === 'print' && options.engrave !== 'none') {
    throw new UserError('A plate for printing has no engraving.', { fix: 'Add --for cut.' })
  }
  const { drawing, problems } = await drawPlate(name, clock, options)
  report(problems, warn)
  if (options.use === 'cut') return writeFlat(format, [drawing])
  if (format === 'pdf') return writeFlat(format, await printPages(drawing, clock.front, options))
  return writeFlat(format, [await withRuler(drawing, options)])
}

/** The plate as a solid, with its front on top. */
export async function plateStl(clock: WordClock, warn: Warn): Promise<Exported> {
  const { front } = clock
  const plate = await buildPlate(clock, true)
  const cutting = { ...front.cutting, kerfMm: 0 }
  report([...findLayoutProblems(plate, clock), ...findCuttingProblems(plate, cutting)], warn)
  const { widthMm, heightMm } = plate
  const { bedWidthMm, bedDepthMm } = front.baffle
  const fits = (across: number, down: number) => widthMm <= across && heightMm <= down
  if (!fits(bedWidthMm, bedDepthMm) && !fits(bedDepthMm, bedWidthMm)) {
    warn(
      `The plate, ${describeSize(widthMm, heightMm)}, is larger than the bed of ${describeSize(bedWidthMm, bedDepthMm)}. Narrow the margins, or cut it in the slicer.`,
    )
  }
  const { extrude } = await import('../../core/drawing/extrude')
  const holes = placedOpenings(plate.openings).flatMap((all) => all.map((one) => one.toReversed()))
  const region = translateRegion([plate.edge, ...holes], { xMm: widthMm / 2, yMm: heightMm / 2 })
  return writeStl(extrude(region, cutting.thicknessMm))
}

/** The baffle's pieces side by side in one file, or a folder with a file for each. */
export function baffleStl(clock: WordClock, separate: boolean, warn: Warn): Exported {
  const { grid, wells } = bafflePieces(clock)
  const pieces = [...grid, ...wells]
  if (separate) {
    const files = pieces.map((piece, at) => [
      at < grid.length ? `piece-${at + 1}.stl` : `dot-${at - grid.length + 1}.stl`,
      writeStl(pieceMesh(clock, piece, [-piece.left, -piece.bottom])),
    ])
    return { files: Object.fromEntries(files) }
  }
  if (grid.length > 1) {
    warn(
      `The baffle is larger than the bed, so the file holds ${grid.length} pieces. Split it into objects in the slicer, or use --separate.`,
    )
  }
  return writeStl(pieces.flatMap((piece) => pieceMesh(clock, piece, pieceOffset(pieces, piece))))
}

export function stripsFile(name: string, clock: WordClock, format: FlatFormat): Promise<Exported> {
  return writeFlat(format, [drawStrips(name, clock)])
}
