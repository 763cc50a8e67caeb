import {
  ExtrudeGeometry,
  LatheGeometry,
  Path,
  Shape,
  SphereGeometry,
  Vector2,
  type BufferGeometry,
} from 'three'
import { toCreasedNormals } from 'three/addons/utils/BufferGeometryUtils.js'
import { boundsOf, edgeOf, moved, outlineOf, signedArea, type Contour } from '@shared/face/geometry'
import type { Part, Slab } from '@shared/face/model'
import type { Typeface } from '@shared/face/typeface'

const CREASE_RADIANS = 0.5

const vectors = (contour: Contour): Vector2[] => contour.map(([x, y]) => new Vector2(x, y))

/** The slab, and then the islands that its holes leave, such as the middle of an O. */
function shapesOf({ shape, holes = [] }: Slab, typeface: Typeface | undefined): Shape[] {
  const body = new Shape(vectors(edgeOf(shape)))
  const islands: Shape[] = []
  for (const hole of holes) {
    const contours = outlineOf(hole.shape, typeface).map((contour) => moved(contour, hole))
    const winding = Math.sign(contours.reduce((sum, contour) => sum + signedArea(contour), 0))
    for (const contour of contours) {
      if (Math.sign(signedArea(contour)) === winding) body.holes.push(new Path(vectors(contour)))
      else islands.push(new Shape(vectors(contour)))
    }
  }
  return [body, ...islands]
}

/** Its edges have a fine chamfer, which catches the light as a real edge does. */
export function slabGeometry(slab: Slab, typeface: Typeface | undefined): BufferGeometry {
  const { left, right, bottom, top } = boundsOf(edgeOf(slab.shape))
  const isLettered = slab.holes?.some(({ shape }) => shape.kind === 'text')
  const narrowestMm = Math.min(right - left, top - bottom)
  const chamferMm = isLettered
    ? 0
    : Math.min(slab.depthMm / 6, narrowestMm / 12, 0.05 * Math.sqrt(narrowestMm))
  const geometry = new ExtrudeGeometry(shapesOf(slab, typeface), {
    depth: slab.depthMm - 2 * chamferMm,
    bevelEnabled: chamferMm > 0,
    bevelSegments: 1,
    bevelThickness: chamferMm,
    bevelSize: chamferMm,
    bevelOffset: -chamferMm,
  })
  return toCreasedNormals(geometry.translate(0, 0, chamferMm - slab.depthMm), CREASE_RADIANS)
}

/** A solid of revolution about y, from pairs of radius and height. */
export function turned(profile: Contour): BufferGeometry {
  return toCreasedNormals(new LatheGeometry(vectors(profile), 40), CREASE_RADIANS)
}

function tubeGeometry(diameterMm: number, heightMm: number, domed = false): BufferGeometry {
  const [radius, top] = [diameterMm / 2, heightMm / 2]
  const corner = domed ? Math.min(radius, heightMm) : Math.min(radius, heightMm) / 10
  const shoulder = Array.from({ length: 11 }, (_, step): [number, number] => {
    const angle = (step / 10) * (Math.PI / 2)
    return [radius - corner * (1 - Math.cos(angle)), top - corner * (1 - Math.sin(angle))]
  })
  return turned([[0, -top], [radius, -top], ...shoulder, [0, top]])
}

function lensGeometry(widthMm: number, heightMm: number, depthMm: number): BufferGeometry {
  return new SphereGeometry(1, 32, 12, 0, 2 * Math.PI, 0, Math.PI / 2)
    .rotateX(Math.PI / 2)
    .scale(widthMm / 2, heightMm / 2, depthMm)
    .toNonIndexed()
}

export function partGeometry(part: Part, typeface: Typeface | undefined): BufferGeometry {
  const geometry =
    part.form === 'slab'
      ? slabGeometry(part, typeface)
      : part.form === 'tube'
        ? tubeGeometry(part.diameterMm, part.heightMm, part.domed)
        : lensGeometry(part.widthMm, part.heightMm, part.depthMm)
  return geometry.translate(part.xMm ?? 0, part.yMm ?? 0, part.zMm ?? 0)
}
