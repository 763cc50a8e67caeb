import { Box3, Triangle, Vector3 } from 'three'
import { STLLoader } from 'three/addons/loaders/STLLoader.js'

export interface Solid {
  size: number[]
  volume: number
  /** How many holes go right through it. */
  genus: number
}

/**
 * The separate solids of an STL file, as three.js reads it. It throws unless each is manifold:
 * every edge is used once each way, and the triangles round every corner form one fan.
 */
export function readSolids(bytes: Uint8Array): Solid[] {
  const { position } = new STLLoader().parse(new Uint8Array(bytes).buffer).attributes
  const ids = new Map<string, number>()
  const points: Vector3[] = []
  const corners = Array.from({ length: position!.count }, (_, at) => {
    const point = new Vector3().fromBufferAttribute(position!, at)
    const key = point.toArray().join()
    if (!ids.has(key)) ids.set(key, points.push(point) - 1)
    return ids.get(key)!
  })
  /** At each point, the neighbour that follows each neighbour, going round. */
  const fans = points.map(() => new Map<number, number>())
  corners.forEach((id, at) => {
    const first = at - (at % 3)
    const [next, last] = [corners[first + ((at + 1) % 3)]!, corners[first + ((at + 2) % 3)]!]
    if (fans[id]!.has(next)) throw new Error('An edge is used twice the same way.')
    if (new Triangle(points[id], points[next], points[last]).getArea() === 0) {
      throw new Error('A triangle has no area.')
    }
    fans[id]!.set(next, last)
  })
  for (const fan of fans) {
    const round = new Set([fan.keys().next().value])
    for (const id of round) round.add(fan.get(id!))
    if (round.has(undefined)) throw new Error('An edge is open.')
    if (round.size !== fan.size) throw new Error('Two surfaces touch at a point.')
  }

  const left = new Set(points.keys())
  const solids: Solid[] = []
  for (const seed of left) {
    const shell = new Set([seed])
    let [volume, uses] = [0, 0]
    for (const id of shell) {
      left.delete(id)
      for (const [next, last] of fans[id]!) {
        shell.add(next)
        volume += points[id]!.dot(points[next]!.clone().cross(points[last]!)) / 18
        uses++
      }
    }
    const box = new Box3().setFromPoints([...shell].map((id) => points[id]!))
    const euler = shell.size - uses / 2 + uses / 3
    solids.push({ size: box.getSize(new Vector3()).toArray(), volume, genus: 1 - euler / 2 })
  }
  return solids
}
