import { Vector3, type Box3 } from 'three'
import type { Point } from '@shared/core/geometry/model'
import { latheGeometry } from '../clock/solids'
import type { Finish } from '../shading/surface'
import {
  block,
  curtain,
  cushion,
  insideOutBox,
  spanBox,
  type Piece,
  type Span,
} from './furniture-shapes'

const PLASTER: Finish = { colour: '#c9c2b6' }
const PAINT: Finish = { colour: '#e6e3dc' }
const BOARDS: Finish = { colour: '#8a6a4a', roughness: 0.6, gloss: 0.3, grain: [0.002, 0.03, 0.25] }
const OAK: Finish = { colour: '#a67f58', roughness: 0.55, gloss: 0.35, grain: [0.006, 0.22, 0.2] }
const BRASS: Finish = { colour: '#c9a25e', roughness: 0.35, gloss: 1, metalness: 1 }
const CERAMIC: Finish = { colour: '#5d7a78', roughness: 0.15, gloss: 1 }
const LINEN: Finish = { colour: '#e4e0d8' }
const WOOL: Finish = { colour: '#66788c' }
const CLOTH: Finish = { colour: '#a99c88' }
const COVER: Finish = { colour: '#7d3b32', roughness: 0.6, gloss: 0.4 }

const FLOOR_MM = -540
const CEILING_MM = 1950
const BED_WIDTH_MM = 1400

/**
 * Where things are, with the nightstand's top at y = 0. The clock faces +z, across the bed. The
 * bed's head and the nightstand stand against one wall, which the clock's light grazes.
 */
interface FloorPlan {
  tableX: Span
  tableZ: Span
  wallX: number
  backZ: number
  bedZ: Span
}

const piece = (finish: Finish, ...geometries: Piece['geometry'][]): Piece[] =>
  geometries.map((geometry) => ({ geometry, finish }))

function nightstand({ tableX: [left, right], tableZ: [back, front] }: FloorPlan): Piece[] {
  const legs = [left + 20, right - 52].flatMap((x) =>
    [back + 20, front - 52].map((z) => block([x, x + 32], [FLOOR_MM, -200], [z, z + 32], 5)),
  )
  const knob = latheGeometry([
    [0, 0],
    [6, 0],
    [6, 14],
    [13, 20],
    [11, 27],
    [0, 29],
  ])
  return [
    ...piece(
      OAK,
      block([left, right], [-22, 0], [back, front], 4),
      block([left + 12, right - 18], [-210, -22], [back + 12, front - 12], 3),
      block([right - 18, right - 6], [-195, -38], [back + 30, front - 30], 3),
      ...legs,
    ),
    ...piece(BRASS, knob.rotateZ(-Math.PI / 2).translate(right - 6, -115, (back + front) / 2)),
  ]
}

function lamp({ tableX: [left], tableZ: [back] }: FloorPlan): Piece[] {
  const belly = Array.from({ length: 25 }, (_, step): Point => {
    const share = step / 24
    return [14 + 16 * (1 - share) ** 2 + 27 * Math.sin(Math.PI * share ** 0.7) ** 1.4, 160 * share]
  })
  const foot = latheGeometry([[0, 0], ...belly, [0, 160]])
  const stem = latheGeometry([
    [8, 160],
    [8, 215],
  ])
  const shade = latheGeometry([
    [58, 330],
    [84, 200],
    [86, 200],
    [60, 330],
    [58, 330],
  ])
  const pieces = [...piece(CERAMIC, foot), ...piece(BRASS, stem), ...piece(LINEN, shade)]
  for (const { geometry } of pieces) geometry.translate(left + 80, 0, back + 85)
  return pieces
}

const bookAt = ({ tableX: [, right], tableZ: [back] }: FloorPlan): [Span, Span, Span] => [
  [right - 140, right - 15],
  [0, 26],
  [back + 25, back + 215],
]

function book(plan: FloorPlan): Piece[] {
  const [x, , z] = bookAt(plan)
  return [
    ...piece(
      COVER,
      block(x, [0, 3], z),
      block(x, [23, 26], z),
      block([x[0], x[0] + 3], [3, 23], z),
    ),
    ...piece(PAINT, block([x[0] + 3, x[1] - 3], [3, 23], [z[0] + 3, z[1] - 3])),
  ]
}

function bed({ wallX, bedZ: [near, far] }: FloorPlan): Piece[] {
  const pillows = [near + 40, far - 680].map((z) =>
    cushion([wallX + 60, wallX + 520], [-70, 60], [z, z + 640], 0.42),
  )
  return [
    ...piece(
      OAK,
      block([wallX, wallX + 40], [FLOOR_MM, 330], [near, far], 12),
      block([wallX + 40, wallX + 2080], [FLOOR_MM + 110, -250], [near, far], 10),
    ),
    ...piece(
      LINEN,
      block([wallX + 40, wallX + 2060], [-250, -50], [near + 10, far - 10], 45),
      ...pillows,
    ),
    ...piece(WOOL, cushion([wallX + 620, wallX + 2110], [-290, 30], [near - 45, far + 45], 0.16)),
  ]
}

const paneAt = ({ wallX }: FloorPlan): [Span, Span] => [
  [wallX + 560, wallX + 1560],
  [110, 1450],
]

function walls(plan: FloorPlan): Piece[] {
  const { wallX, backZ, bedZ } = plan
  const across: Span = [wallX, wallX + 3400]
  const along: Span = [backZ, bedZ[1] + 800]
  const [[left, right], [sill, lintel]] = paneAt(plan)
  const bar: Span = [backZ, backZ + 30]
  const drop: Span = [FLOOR_MM + 30, lintel + 200]
  return [
    ...piece(BOARDS, block(across, [FLOOR_MM - 10, FLOOR_MM], along)),
    ...piece(
      PAINT,
      block(across, [FLOOR_MM, FLOOR_MM + 90], [backZ, backZ + 14]),
      block([wallX, wallX + 14], [FLOOR_MM, FLOOR_MM + 90], along),
      block([left - 60, right + 60], [sill - 35, sill], [backZ, backZ + 70], 5),
      ...[left, (left + right) / 2, right].map((x) => block([x - 20, x + 20], [sill, lintel], bar)),
      ...[sill + 20, sill + 520, lintel].map((y) =>
        block([left, right], [y - 16, y + 16], [backZ, backZ + 26]),
      ),
    ),
    ...piece(
      CLOTH,
      curtain([left - 300, left + 30], drop, backZ + 110),
      curtain([right - 30, right + 300], drop, backZ + 110),
    ),
    ...piece(PLASTER, insideOutBox(across, [FLOOR_MM - 20, CEILING_MM], along)),
  ]
}

/** A bedroom that fits round a clock, with the pillow `distanceMm` in front of it. */
export function buildBedroom(clock: Box3, distanceMm: number) {
  const halfMm = Math.max(220, clock.max.x + 160)
  const tableZ: Span = [clock.min.z - 190, clock.max.z + 190]
  const nearZ = Math.max(tableZ[1] + 50, distanceMm - 330)
  const plan: FloorPlan = {
    tableX: [-halfMm, halfMm],
    tableZ,
    wallX: -halfMm - 20,
    backZ: tableZ[0] - 1000,
    bedZ: [nearZ, nearZ + BED_WIDTH_MM],
  }
  const { tableX, wallX, backZ, bedZ } = plan
  const lampX = tableX[0] + 80
  const lampZ = tableZ[0] + 85
  return {
    /** Roughly from near to far, as seen from the pillow. */
    pieces: [lamp, book, nightstand, bed, walls].flatMap((make) => make(plan)),
    pane: spanBox(...paneAt(plan), [backZ, backZ + 4]),
    corner: new Vector3(wallX, FLOOR_MM, backZ),
    occluders: [
      spanBox(tableX, [-210, 0], tableZ),
      spanBox([wallX, wallX + 2080], [FLOOR_MM + 110, -50], bedZ),
      spanBox(...bookAt(plan)),
      spanBox([lampX - 24, lampX + 24], [0, 110], [lampZ - 24, lampZ + 24]),
    ],
  }
}
