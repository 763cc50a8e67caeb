import type { DrawingLayer } from '../../../core/drawing/drawing'
import { pathData } from '../../../core/drawing/drawing-svg'
import type { PlateOptions } from '../../../core/drawing/options'
import type { Bounds } from '../../../core/geometry/geometry'
import type { WordClock } from '../schema'
import { drawPlate } from './plate-drawing'
import type { PlateProblem } from './plate-problems'
import { tilingOf } from './print-pages'

/** What an export of the plate will hold, light enough to send from a worker. */
export interface PlatePicture {
  widthMm: number
  heightMm: number
  /** SVG path data. */
  paths: Partial<Record<DrawingLayer['name'], string>>
  /** The part of a printed plate that each page takes. */
  tiles: Bounds[]
  problems: PlateProblem[]
}

export async function platePicture(
  name: string,
  clock: WordClock,
  options: PlateOptions,
): Promise<PlatePicture> {
  const { drawing, problems } = await drawPlate(name, clock, options)
  const { widthMm, heightMm, layers } = drawing
  const paths = layers.map((layer) => [layer.name, pathData(layer.regions.flat(), heightMm)])
  const tiles = options.use === 'print' ? tilingOf(drawing, clock.front, options.paper).tiles : []
  return { widthMm, heightMm, paths: Object.fromEntries(paths), tiles, problems }
}
