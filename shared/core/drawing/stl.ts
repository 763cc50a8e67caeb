export type Vertex = readonly [xMm: number, yMm: number, zMm: number]

/** The vertices run anticlockwise, as seen from outside. */
export type Triangle = readonly [Vertex, Vertex, Vertex]

const HEADER_BYTES = 80
const TRIANGLE_BYTES = 50
/** A binary STL header must not start with "solid", which marks ASCII STL. */
const HEADER = 'Clockwright, in millimetres'

export function quad(a: Vertex, b: Vertex, c: Vertex, d: Vertex): Triangle[] {
  return [
    [a, b, c],
    [a, c, d],
  ]
}

function normalOf([a, b, c]: Triangle): number[] {
  const [ux, uy, uz] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]]
  const [vx, vy, vz] = [c[0] - a[0], c[1] - a[1], c[2] - a[2]]
  const normal = [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx]
  const length = Math.hypot(...normal) || 1
  return normal.map((part) => part / length)
}

export function writeStl(triangles: readonly Triangle[]): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + 4 + triangles.length * TRIANGLE_BYTES)
  const view = new DataView(bytes.buffer)
  bytes.set(new TextEncoder().encode(HEADER.padEnd(HEADER_BYTES)))
  view.setUint32(HEADER_BYTES, triangles.length, true)
  triangles.forEach((triangle, index) => {
    let at = HEADER_BYTES + 4 + index * TRIANGLE_BYTES
    for (const vector of [normalOf(triangle), ...triangle]) {
      for (const value of vector) {
        view.setFloat32(at, value, true)
        at += 4
      }
    }
  })
  return bytes
}
