import { quad, type Triangle, type Vertex } from './stl'

type Three<Item> = [Item, Item, Item]

/**
 * The surface mesh of a solid made of boxes. `planes` lists the boxes' boundaries along x, y and z,
 * and `isSolid` is called with the centre of each box. All faces share whole edges.
 */
export function meshOfBlocks(
  planes: Three<number[]>,
  isSolid: (...middle: Vertex) => boolean,
): Triangle[] {
  const cuts = planes.map((list) =>
    [...new Set(list.map((mm) => Math.round(mm * 1e4) / 1e4))].sort((a, b) => a - b),
  )
  const vertexAt = (index: number[]) => index.map((at, axis) => cuts[axis]![at]!) as Three<number>
  const isFilled = (index: number[]): boolean => {
    const middle = index.map((at, axis) => (cuts[axis]![at]! + cuts[axis]![at + 1]!) / 2)
    return !middle.some(Number.isNaN) && isSolid(...(middle as Three<number>))
  }
  const neighbour = (index: number[], axis: number, by = 1): number[] =>
    index.with(axis, index[axis]! + by)

  function facesOf(index: number[]): Triangle[] {
    return [0, 1, 2].flatMap((axis) =>
      [-1, 1].flatMap((side) => {
        if (isFilled(neighbour(index, axis, side))) return []
        const start = side > 0 ? neighbour(index, axis) : index
        const [u, v] = [(axis + 3 + side) % 3, (axis + 3 - side) % 3]
        const [alongU, alongV] = [neighbour(start, u), neighbour(start, v)]
        return quad(
          vertexAt(start),
          vertexAt(alongU),
          vertexAt(neighbour(alongU, v)),
          vertexAt(alongV),
        )
      }),
    )
  }

  const [xs, ys, zs] = cuts.map((list) => [...list.keys()].slice(0, -1)) as Three<number[]>
  const boxes = xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => [x, y, z])))
  return boxes.filter(isFilled).flatMap(facesOf)
}
