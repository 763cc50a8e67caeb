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
import { boundsOf, slabContours, type Contour } from '@shared/core/geometry/geometry'
import type { FacePart, Slab } from '@shared/core/geometry/model'

const CREASE_RADIANS = 0.5

const vectors = (contour: Contour): Vector2[] => contour.map(([x, y]) => new Vector2(x, y))

/** Extrudes a slab with a fine chamfer, which catches the light as a real edge does. */
export function slabGeometry(slab: Slab): BufferGeometry {
  const [edge, ...holes] = slabContours(slab)
  const { left, right, bottom, top } = boundsOf(edge!)
  const narrowestMm = Math.min(right - left, top - bottom)
  const chamferMm = Math.min(slab.depthMm / 6, narrowestMm / 12, 0.05 * Math.sqrt(narrowestMm))
  const shape = new Shape(vectors(edge!))
  shape.holes = holes.map((hole) => new Path(vectors(hole)))
  const geometry = new ExtrudeGeometry(shape, {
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
export function latheGeometry(profile: Contour): BufferGeometry {
  return toCreasedNormals(new LatheGeometry(vectors(profile), 40), CREASE_RADIANS)
}

function tubeGeometry(diameterMm: number, heightMm: number, domed = false): BufferGeometry {
  const [radius, top] = [diameterMm / 2, heightMm / 2]
  const corner = domed ? Math.min(radius, heightMm) : Math.min(radius, heightMm) / 10
  const shoulder = Array.from({ length: 11 }, (_, step): [number, number] => {
    const angle = (step / 10) * (Math.PI / 2)
    return [radius - corner * (1 - Math.cos(angle)), top - corner * (1 - Math.sin(angle))]
  })
  return latheGeometry([[0, -top], [radius, -top], ...shoulder, [0, top]])
}

function lensGeometry(widthMm: number, heightMm: number, depthMm: number): BufferGeometry {
  return new SphereGeometry(1, 32, 12, 0, 2 * Math.PI, 0, Math.PI / 2)
    .rotateX(Math.PI / 2)
    .scale(widthMm / 2, heightMm / 2, depthMm)
    .toNonIndexed()
}

export function partGeometry(part: FacePart): BufferGeometry {
  const geometry =
    part.form === 'slab'
      ? slabGeometry(part)
      : part.form === 'tube'
        ? tubeGeometry(part.diameterMm, part.heightMm, part.domed)
        : lensGeometry(part.widthMm, part.heightMm, part.depthMm)
  return geometry.translate(part.xMm ?? 0, part.yMm ?? 0, part.zMm ?? 0)
}
