import type { Face, FaceWindow, Position, Print } from '../../../core/geometry/model'
import { rect, slab, centredOffsets } from '../../../core/geometry/shapes'
import { carrier, type CarrierBoard } from './carrier'

export interface DotGrid {
  columns: number
  rows: number
  /** A character's size, from edge to edge of its outer dots. */
  widthMm: number
  heightMm: number
  dotMm: number
}

/** Bare LED dies in a clear package, on a dark substrate with the gold tracks of their rows. */
function dotPackage(
  body: [number, number, number],
  grid: DotGrid,
  places: Position[],
  tint: string,
) {
  const [widthMm, heightMm, depthMm] = body
  const { columns, rows, dotMm } = grid
  const zMm = 0.6 * depthMm
  const across = centredOffsets(columns, (grid.widthMm - dotMm) / (columns - 1))
  const down = centredOffsets(rows, (grid.heightMm - dotMm) / (rows - 1)).reverse()
  const windows = places.flatMap(({ xMm = 0, yMm = 0 }, pick) =>
    down.flatMap((y, row) =>
      across.map((x, column): FaceWindow => ({
        shape: rect(dotMm, dotMm),
        xMm: xMm + x,
        yMm: yMm + y,
        zMm: zMm + 0.1,
        emitters: [(pick * rows + row) * columns + column],
        pick,
      })),
    ),
  )
  const reach = grid.widthMm / 2 + 0.25
  const track = { kind: 'line', from: [-reach, 0], to: [reach, 0], widthMm: 0.07 } as const
  const prints = places.flatMap(({ xMm, yMm = 0 }) =>
    down.map((y): Print => ({ shape: track, colour: '#382d16', xMm, yMm: yMm + y - dotMm, zMm })),
  )
  const parts = [
    slab(rect(widthMm - 0.3, heightMm - 0.6, 0.2), zMm, 'plastic', '#0c0b0a', { zMm }),
    slab(rect(widthMm, heightMm, 0.5), depthMm, 'glass', tint, { zMm: depthMm }),
  ]
  return { parts, prints, windows }
}

export function dotFace(board: CarrierBoard, ...display: Parameters<typeof dotPackage>): Face {
  const { parts, prints, ...size } = carrier(board)
  const own = dotPackage(...display)
  return {
    ...size,
    parts: [...parts, ...own.parts],
    prints: [...prints, ...own.prints],
    windows: own.windows,
    optics: { unlit: '#2e2923', haloMm: 1.8 * display[1].dotMm, transmission: 1 },
  }
}
