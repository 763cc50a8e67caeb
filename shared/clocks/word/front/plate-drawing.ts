import { UserError } from '../../../base/errors'
import {
  translateRegion,
  oneLine,
  type Drawing,
  type DrawingLayer,
} from '../../../core/drawing/drawing'
import type { PlateOptions } from '../../../core/drawing/options'
import { boundsOf } from '../../../core/geometry/geometry'
import { loadTypeface } from '../../../core/geometry/load-typeface'
import { boxContour, inflate, union, type Region } from '../../../core/geometry/regions'
import type { Front } from '../front-schema'
import type { WordClock } from '../schema'
import { buildPlate, listDistinct, placedOpenings, type Plate } from './plate'
import { findCuttingProblems, findLayoutProblems, type PlateProblem } from './plate-problems'

export interface PlateDrawing {
  drawing: Drawing
  /** The plate's problems, with their `places` in the drawing's coordinates. */
  problems: PlateProblem[]
}

const NAME_MM = 4

/** The design's name in the lower margin, or in the upper one if the minute dots are below. */
async function nameLabel(name: string, plate: Plate, front: Front): Promise<Region> {
  const text = oneLine(name)
  const heightMm = Math.min(NAME_MM, front.marginDownMm / 3)
  const typeface =
    plate.typeface.missingCharacters(text).length > 0 ? await loadTypeface() : plate.typeface
  const missing = typeface.missingCharacters(text)
  if (missing.length > 0) {
    throw new UserError(
      `"${plate.typeface.name}" lacks ${listDistinct(plate.typeface.missingCharacters(text))} of the design's name.`,
      {
        fix: 'Change the name or the typeface, or engrave nothing.',
      },
    )
  }
  if (heightMm < 1) {
    throw new UserError('The margin is too narrow for the name.', { fix: 'Make it 3 mm or more.' })
  }
  const maxWidthMm = 0.8 * (plate.widthMm - 2 * front.marginAcrossMm)
  const yMm = ((front.dots.place === 'below' ? 1 : -1) * (plate.heightMm - front.marginDownMm)) / 2
  return translateRegion(union(typeface.outline({ text, heightMm, maxWidthMm })), { yMm })
}

function printLayers({ edge, openings }: Plate): DrawingLayer[] {
  const clear = placedOpenings(openings).flatMap((region) => region.map((one) => one.toReversed()))
  return [{ name: 'print', regions: [[edge, ...clear]] }]
}

/** The edge comes last: once it is cut, the plate can shift. */
function cutLayers(
  plate: Plate,
  kerfMm: number,
  isStencil: boolean,
  label: Region,
): DrawingLayer[] {
  const cut = plate.openings.filter(({ kind }) => isStencil || kind === 'hole')
  const engraved = plate.openings.filter((opening) => !cut.includes(opening))
  return [
    { name: 'engrave', regions: [...placedOpenings(engraved), label] },
    { name: 'cut', regions: [...placedOpenings(cut, kerfMm), inflate([plate.edge], kerfMm / 2)] },
  ]
}

export async function drawPlate(
  name: string,
  clock: WordClock,
  { use, mirror, engrave }: PlateOptions,
): Promise<PlateDrawing> {
  const { front } = clock
  const isStencil = use === 'cut' && engrave !== 'letters'
  const plate = await buildPlate(clock, isStencil)
  const kerfMm = use === 'cut' ? front.cutting.kerfMm : 0
  const label = use === 'cut' && engrave === 'name' ? await nameLabel(name, plate, front) : []
  const layers = use === 'cut' ? cutLayers(plate, kerfMm, isStencil, label) : printLayers(plate)
  const problems = [
    ...findLayoutProblems(plate, clock),
    ...(isStencil ? findCuttingProblems(plate, front.cutting) : []),
  ]

  const [widthMm, heightMm] = [plate.widthMm + kerfMm, plate.heightMm + kerfMm]
  const onSheet = (region: Region): Region =>
    region.map((contour) =>
      mirror
        ? contour.map(([x, y]) => [widthMm / 2 - x, heightMm / 2 + y] as const).reverse()
        : contour.map(([x, y]) => [widthMm / 2 + x, heightMm / 2 + y] as const),
    )
  return {
    drawing: {
      title: name,
      widthMm,
      heightMm,
      layers: layers
        .map((layer) => ({
          ...layer,
          regions: layer.regions.filter((region) => region.length > 0).map(onSheet),
        }))
        .filter(({ regions }) => regions.length > 0),
    },
    problems: problems.map((problem) => ({
      ...problem,
      places: onSheet(problem.places.map(boxContour)).map(boundsOf),
    })),
  }
}
