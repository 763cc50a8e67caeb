// tsconfig.json maps the package to this file: its own types are its source, which fails our
// checks.
import type Delaunator from 'delaunator'

export default class Constrainautor {
  /** Changes the triangulation in place, so that it holds the edges between these points. */
  constructor(triangulation: Delaunator<unknown>, edges: readonly (readonly [number, number])[])
  isConstrained(halfEdge: number): boolean
}
