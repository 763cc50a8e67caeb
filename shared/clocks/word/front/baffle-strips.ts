/** The baffle as flat strips, each slotted half way, that slide together like an egg crate. */
import { UserError } from '../../../base/errors'
import { translateRegion, type Drawing } from '../../../core/drawing/drawing'
import { boxContour, inflate, subtract, type Region } from '../../../core/geometry/regions'
import { sizeOf } from '../letters/grid'
import type { WordClock } from '../schema'
import { notchOf, refuseThickWalls } from './baffle'

const GAP_MM = 3
/** How far a strip reaches beyond its last slot, to hold the outer wall. */
const OVERHANG_MM = 2

/** The LEDs' side is at the bottom. A strip that crosses the LED strips is slotted from the top. */
function strip(clock: WordClock, cells: number, pitchMm: number, crossesLeds: boolean) {
  const { sheetMm, depthMm } = clock.front.baffle
  const notch = notchOf(clock, sheetMm)
  const firstMm = Math.max(OVERHANG_MM, sheetMm) + sheetMm / 2
  const lengthMm = cells * pitchMm + 2 * firstMm
  const cutOut = (at: number, widthMm: number, bottom: number, top: number) => {
    const middle = firstMm + at * pitchMm
    return boxContour({ left: middle - widthMm / 2, right: middle + widthMm / 2, bottom, top })
  }
  const [slotBottom, slotTop] = crossesLeds ? [depthMm / 2, depthMm + 1] : [-1, depthMm / 2]
  const slots = Array.from({ length: cells + 1 }, (_, at) =>
    cutOut(at, sheetMm, slotBottom, slotTop),
  )
  const notches = Array.from({ length: crossesLeds && notch.widthMm > 0 ? cells : 0 }, (_, at) =>
    cutOut(at + 0.5, notch.widthMm, -1, notch.depthMm),
  )
  const blank = boxContour({ left: 0, right: lengthMm, bottom: 0, top: depthMm })
  return { lengthMm, shape: subtract([blank], [...slots, ...notches]) }
}

export function drawStrips(name: string, clock: WordClock): Drawing {
  const { pitchAcrossMm, pitchDownMm, baffle, cutting } = clock.front
  const { kerfMm } = cutting
  refuseThickWalls(clock, baffle.sheetMm)
  if (kerfMm >= baffle.sheetMm) {
    throw new UserError(`A kerf of ${kerfMm} mm cannot cut a slot of ${baffle.sheetMm} mm.`, {
      fix: 'Use a thicker sheet, or check the kerf.',
    })
  }
  const { width, height } = sizeOf(clock.rows)
  const horizontal = strip(clock, width, pitchAcrossMm, clock.panel.runs === 'columns')
  const vertical = strip(clock, height, pitchDownMm, clock.panel.runs === 'rows')
  const copies = (count: number, shape: Region) =>
    Array<Region>(count).fill(inflate(shape, kerfMm / 2))
  const shapes = [...copies(width + 1, vertical.shape), ...copies(height + 1, horizontal.shape)]
  const stepMm = baffle.depthMm + kerfMm + GAP_MM
  const regions = shapes.map((shape, at) =>
    translateRegion(shape, { xMm: kerfMm / 2, yMm: kerfMm / 2 + at * stepMm }),
  )
  return {
    title: name,
    widthMm: Math.max(horizontal.lengthMm, vertical.lengthMm) + kerfMm,
    heightMm: shapes.length * stepMm - GAP_MM,
    layers: [{ name: 'cut', regions }],
  }
}
