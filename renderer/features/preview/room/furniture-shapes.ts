import {
  Box3,
  BoxGeometry,
  PlaneGeometry,
  SphereGeometry,
  Vector3,
  type BufferGeometry,
} from 'three'
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js'
import type { Finish } from '../shading/surface'

/** A range along one axis, in millimetres. */
export type Span = readonly [from: number, to: number]

export interface Piece {
  geometry: BufferGeometry
  finish: Finish
}

export function spanBox(x: Span, y: Span, z: Span): Box3 {
  return new Box3(new Vector3(x[0], y[0], z[0]), new Vector3(x[1], y[1], z[1]))
}

function placed(geometry: BufferGeometry, box: Box3): BufferGeometry {
  return geometry.translate(...box.getCenter(new Vector3()).toArray())
}

export function block(x: Span, y: Span, z: Span, radiusMm = 0): BufferGeometry {
  const box = spanBox(x, y, z)
  const size = box.getSize(new Vector3()).toArray()
  return placed(
    radiusMm ? new RoundedBoxGeometry(...size, 2, radiusMm) : new BoxGeometry(...size),
    box,
  )
}

function reshaped(geometry: BufferGeometry, move: (point: Vector3) => void): BufferGeometry {
  const positions = geometry.getAttribute('position')
  const point = new Vector3()
  for (let at = 0; at < positions.count; at++) {
    move(point.fromBufferAttribute(positions, at))
    positions.setXYZ(at, point.x, point.y, point.z)
  }
  geometry.computeVertexNormals()
  return geometry
}

/** A creased cushion that fills a box. The lower `roundness` is, the squarer it is. */
export function cushion(x: Span, y: Span, z: Span, roundness: number): BufferGeometry {
  const box = spanBox(x, y, z)
  const halves = box.getSize(new Vector3()).divideScalar(2)
  const square = (value: number, power: number): number =>
    Math.sign(value) * Math.abs(value) ** power
  const geometry = reshaped(new SphereGeometry(1, 56, 36).rotateZ(Math.PI / 2), (point) => {
    point
      .set(square(point.x, roundness), square(point.y, 2 * roundness), square(point.z, roundness))
      .multiply(halves)
    const crease =
      Math.sin(point.x / 75 + 2 * Math.sin(point.z / 170)) + Math.sin(point.z / 90 - point.x / 210)
    point.y *= 1 + 0.06 * crease
  })
  return placed(geometry, box)
}

/** A curtain that hangs in folds, facing +z. */
export function curtain(x: Span, y: Span, zMm: number): BufferGeometry {
  const sheet = new PlaneGeometry(x[1] - x[0], y[1] - y[0], 48, 1)
  reshaped(sheet, (point) => point.setZ(22 * Math.sin(point.x / 15 + Math.sin(point.x / 41))))
  return placed(sheet, spanBox(x, y, [zMm, zMm]))
}

/** A box seen from inside. From outside, the near walls are not drawn. */
export function insideOutBox(x: Span, y: Span, z: Span): BufferGeometry {
  const geometry = block(x, y, z)
  geometry.getIndex()!.array.reverse()
  geometry.computeVertexNormals()
  return geometry
}
