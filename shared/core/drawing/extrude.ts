import Constrainautor from '@kninnug/constrainautor'
import Delaunator from 'delaunator'
import type { Point } from '../geometry/model'
import type { Region } from '../geometry/regions'
import { quad, type Triangle, type Vertex } from './stl'

type Edge = readonly [from: number, to: number]

/** Triangulation uses integer coordinates, so that collinear points stay exactly collinear. */
const UNITS_PER_MM = 10_000

const nextHalfEdge = (at: number): number => (at % 3 === 2 ? at - 2 : at + 1)

/**
 * The vertex indices of the triangles to the left of the edges, anticlockwise. Ear clipping will
 * not do: it skips collinear points, such as a row's baseline, and leaves cracks there.
 */
function triangulate(points: Point[], edges: Edge[]): number[][] {
  const mesh = Delaunator.from(points.map((p) => p.map((mm) => Math.round(mm * UNITS_PER_MM))))
  const constraints = new Constrainautor(mesh, edges)
  const { triangles, halfedges } = mesh
  const following = new Map(edges)
  // Delaunator's triangles run clockwise where y is up, so those inside run against the edges.
  const seeds = [...triangles.keys()]
    .filter((at) => following.get(triangles[nextHalfEdge(at)]!) === triangles[at])
    .map((at) => at - (at % 3))
  const inside = new Set(seeds)
  for (const first of inside) {
    for (let at = first; at < first + 3; at++) {
      const twin = halfedges[at]!
      if (twin >= 0 && !constraints.isConstrained(at)) inside.add(twin - (twin % 3))
    }
  }
  return [...inside].map((first) => [2, 1, 0].map((corner) => triangles[first + corner]!))
}

/** A closed solid from z = 0 up. Holes run clockwise, and no two contours touch. */
export function extrude(region: Region, heightMm: number): Triangle[] {
  const points = region.flat()
  const edges: Edge[] = []
  for (const { length } of region) {
    const first = edges.length
    for (let at = 0; at < length; at++) edges.push([first + at, first + ((at + 1) % length)])
  }
  const low = (at: number): Vertex => [...points[at]!, 0]
  const high = (at: number): Vertex => [...points[at]!, heightMm]
  return [
    ...triangulate(points, edges).flatMap(([a, b, c]): Triangle[] => [
      [high(a!), high(b!), high(c!)],
      [low(c!), low(b!), low(a!)],
    ]),
    ...edges.flatMap(([from, to]) => quad(low(from), low(to), high(to), high(from))),
  ]
}
