import { Box3, Vector3 } from 'three'
import { areaMm2, boundsOf, depthOf, edgeOf } from '@shared/core/geometry/geometry'
import type { Face, FacePart } from '@shared/core/geometry/model'
import type { Occluder } from '../shading/lighting'

/** Parts that are closer than this, from front to back, cast one shadow. */
const TOUCHING_MM = 2

/** The opening of a part that is a picture frame: an opaque slab with one large hole. */
export function openingOf(part: FacePart) {
  if (part.form !== 'slab' || part.material === 'glass' || part.holes?.length !== 1)
    return undefined
  const hole = part.holes[0]!
  if (areaMm2(hole.shape) < 0.3 * areaMm2(part.shape)) return undefined
  const { right, top } = boundsOf(edgeOf(hole.shape))
  const centre = new Vector3(
    (part.xMm ?? 0) + (hole.xMm ?? 0),
    (part.yMm ?? 0) + (hole.yMm ?? 0),
    part.zMm ?? 0,
  )
  const isRound = hole.shape.kind === 'circle'
  return { centre, shape: new Vector3(right, top, isRound ? right : 0), isRound }
}

function boxOf(part: FacePart): Box3 {
  const { left, right, bottom, top } = boundsOf(
    edgeOf(
      part.form === 'slab'
        ? part.shape
        : {
            kind: 'rect',
            heightMm: part.heightMm,
            widthMm: part.form === 'tube' ? part.diameterMm : part.widthMm,
          },
    ),
  )
  const { frontMm, backMm } = depthOf(part)
  const box = new Box3(new Vector3(left, bottom, backMm), new Vector3(right, top, frontMm))
  return box.translate(new Vector3(part.xMm ?? 0, part.yMm ?? 0, 0))
}

function cornerRadiusMm(part: FacePart): number {
  if (part.form !== 'slab') return 0
  if (part.shape.kind === 'circle') return part.shape.diameterMm / 2
  return part.shape.kind === 'rect' ? (part.shape.radiusMm ?? 0) : 0
}

/** The bounding boxes of the opaque parts, from front to back. */
export function occludersOf({ parts }: Face): Occluder[] {
  const pieces = parts
    .filter(({ material }) => material !== 'glass')
    .map((part) => ({ box: boxOf(part), radiusMm: cornerRadiusMm(part) }))
    .sort((a, b) => b.box.max.z - a.box.max.z)
  const occluders: typeof pieces = []
  for (const piece of pieces) {
    const last = occluders.at(-1)
    if (last && last.box.min.z - piece.box.max.z < TOUCHING_MM) {
      if (piece.box.max.y > last.box.max.y) last.radiusMm = piece.radiusMm
      last.box.union(piece.box)
    } else {
      occluders.push(piece)
    }
  }
  return occluders
}
