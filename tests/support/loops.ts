/** Plane geometry for checking exports, kept apart from the code that makes them. */
import type { Loop } from './read-back'

type Point = Loop[number]

export function extentOf(loops: Loop[]) {
  const [xs, ys] = [0, 1].map((axis) =>
    loops
      .flat()
      .map((point) => point[axis]!)
      .sort((a, b) => a - b),
  )
  const [left, right, bottom, top] = [xs![0]!, xs!.at(-1)!, ys![0]!, ys!.at(-1)!]
  const [x, y] = [(left + right) / 2, (bottom + top) / 2]
  return { left, right, bottom, top, x, y, width: right - left, height: top - bottom }
}

const sidesOf = (loop: Loop) => loop.map((to, at) => [loop.at(at - 1)!, to] as const)

export const areaOf = (loop: Loop): number =>
  sidesOf(loop).reduce((sum, [a, b]) => sum + ((a[0] - b[0]) * (a[1] + b[1])) / 2, 0)

export function encloses(loop: Loop, [x, y]: Point): boolean {
  const crossed = sidesOf(loop).filter(
    ([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]),
  )
  return crossed.length % 2 === 1
}

/** The loops that lie wholly within that distance of a point, across and down. */
export const loopsNear = (loops: Loop[], [x, y]: Point, mm: number): Loop[] =>
  loops.filter((loop) => loop.every((p) => Math.abs(p[0] - x) < mm && Math.abs(p[1] - y) < mm))

/** Whether cutting along these frees a piece from within: one lies in another, or cuts meet. */
export function freesAnIsland(cuts: Loop[]): boolean {
  if (cuts.some((a) => cuts.some((b) => a !== b && encloses(a, b[0]!)))) return true
  const turn = (a: Point, b: Point, c: Point): number =>
    Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]))
  const sides = cuts.flatMap(sidesOf)
  const corners = new Set(cuts.flat().map(String))
  const meet = ([a, b]: readonly [Point, Point], [c, d]: readonly [Point, Point]): boolean =>
    turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0
  return (
    corners.size < sides.length ||
    sides.some((side, at) => sides.some((other, index) => index > at && meet(side, other)))
  )
}
