import type { Face, FacePart } from '../../../core/geometry/model'
import { inRow, rect, slab, centredOffsets } from '../../../core/geometry/shapes'
import { carrier, PIN_PITCH_MM, type CarrierBoard } from './carrier'
import { segmentWindows } from './segments'

const BUBBLE = { pitchMm: 3.81, heightMm: 6.4, depthMm: 3 }

/** QDSP-6064 side by side: four digits each, in red plastic, with a lens over every digit. */
export function bubbleFace(packages: number, board: CarrierBoard): Face {
  const { pitchMm, heightMm, depthMm } = BUBBLE
  const { parts, prints, ...size } = carrier(board)
  const widthMm = 4 * pitchMm
  const bodies = centredOffsets(packages, widthMm).flatMap((xMm) => [
    slab(rect(widthMm - 0.8, heightMm - 0.8, 0.2), 1.6, 'plastic', '#2a0c0a', { xMm, zMm: 1.6 }),
    slab(rect(widthMm - 0.15, heightMm, 0.4), depthMm, 'glass', '#c4352c', { xMm, zMm: depthMm }),
    ...centredOffsets(6, PIN_PITCH_MM).map((x) =>
      slab(rect(0.5, heightMm + 1.7), 1.2, 'metal', '#b9bbbf', { xMm: xMm + x, zMm: 1.2 }),
    ),
  ])
  const lenses = inRow(4 * packages, pitchMm, { zMm: depthMm }).map((place): FacePart => ({
    form: 'lens',
    widthMm: pitchMm - 0.1,
    heightMm: 4.6,
    depthMm: 1.3,
    material: 'glass',
    colour: '#e8776c',
    ...place,
  }))
  const digit = { widthMm: 1.6, heightMm: 2.7, strokeMm: 0.26, slantDegrees: 5 }
  return {
    ...size,
    prints,
    parts: [...parts, ...bodies, ...lenses],
    windows: segmentWindows(7, digit, inRow(4 * packages, pitchMm, { zMm: depthMm - 0.3 })),
    optics: { unlit: '#5a3a2c', haloMm: 0.28, transmission: 1 },
  }
}
