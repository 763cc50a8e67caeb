/** Segment modules behind a filter. */
import type { Face, FaceWindow } from '../../../core/geometry/model'
import { circle, corners, inRow, rect, slab } from '../../../core/geometry/shapes'
import type { EmitterColour } from '../../../core/photometry/emitter-colours'
import { carrier, GOLD, type CarrierBoard } from './carrier'
import { segmentWindows } from './segments'

/** A filter's tint: the light's own hue, desaturated. */
function filterTint({ rgb }: EmitterColour): string {
  const bytes = rgb.map((linear) => Math.round(84 + 76 * Math.sqrt(linear)))
  return `#${bytes.map((byte) => byte.toString(16)).join('')}`
}

interface Modules {
  count: number
  widthMm: number
  heightMm: number
  pitchMm?: number
}

export const MODULE_DEPTH_MM = 7

/** Segment modules on their board, behind a tinted filter on four posts. */
export function filteredFace(
  board: CarrierBoard,
  modules: Modules,
  windows: FaceWindow[],
  emitterColour: EmitterColour,
): Face {
  const { parts, ...rest } = carrier(board)
  const { widthMm, heightMm } = board
  const filterMm = MODULE_DEPTH_MM + 2
  const bodies = inRow(modules.count, modules.pitchMm ?? modules.widthMm, {
    zMm: MODULE_DEPTH_MM,
  }).map((place) =>
    slab(
      rect(modules.widthMm - 0.15, modules.heightMm, 0.2),
      MODULE_DEPTH_MM,
      'plastic',
      '#1b1b1d',
      place,
    ),
  )
  const posts = corners(widthMm, heightMm, 2.6).flatMap((place) => [
    slab(circle(2.6), filterMm, 'metal', GOLD, { ...place, zMm: filterMm }),
    slab(circle(3.6), 0.8, 'metal', '#9a9ca1', { ...place, zMm: filterMm + 0.8 }),
  ])
  const filter = slab(rect(widthMm, heightMm, 2), 1.5, 'glass', filterTint(emitterColour), {
    zMm: filterMm,
  })
  return {
    ...rest,
    parts: [...parts, ...bodies, ...posts, filter],
    windows,
    optics: { unlit: '#47474a', haloMm: modules.heightMm / 32, transmission: 0.6 },
  }
}

/** The usual 0.54-inch character, which comes two to a module. */
export const ALPHANUMERIC = {
  size: { widthMm: 7.9, heightMm: 13.8, strokeMm: 1.05, slantDegrees: 6 },
  pitchMm: 12.7,
  module: { widthMm: 25.4, heightMm: 21.1 },
}

export function alphanumericFace(
  characters: number,
  colour: string,
  label: string,
  emitterColour: EmitterColour,
): Face {
  const { size, pitchMm, module } = ALPHANUMERIC
  const windows = segmentWindows(14, size, inRow(characters, pitchMm, { zMm: MODULE_DEPTH_MM }))
  const board = { widthMm: characters * pitchMm + 10, heightMm: 30, colour, label, padCount: 5 }
  return filteredFace(board, { count: characters / 2, ...module }, windows, emitterColour)
}
