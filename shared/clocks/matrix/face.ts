import type { Face, FaceWindow, FacePart } from '../../core/geometry/model'
import { circle, rect } from '../../core/geometry/shapes'
import { MATRIX_SIDE } from './layouts'
import { layoutOf, type MatrixDesign } from './schema'

/** A 1.2 inch matrix, whose dots are 3 mm across. */
const [PITCH_MM, DOT_MM, BLOCK_DEPTH_MM] = [4, 3, 8]
const BLOCK_MM = MATRIX_SIDE * PITCH_MM
/** The board stands out on either side, with its holes and its header. */
const BOARD_WIDTH_MM = 42
const BOARD_Z_MM = -BLOCK_DEPTH_MM - 1
const EDGE_MM = (BLOCK_MM + BOARD_WIDTH_MM) / 4
const FOOT_MM = 5

function backpackAt(yMm: number): FacePart[] {
  const slab = { form: 'slab', yMm } as const
  const holes = [-1, 1].flatMap((x) =>
    [-1, 1].map((y) => ({ shape: circle(2.2), xMm: x * EDGE_MM, yMm: y * 13 })),
  )
  const pins = [-1.5, -0.5, 0.5, 1.5].map((pin): FacePart => ({
    form: 'slab',
    material: 'metal',
    shape: circle(1.7),
    depthMm: 0.6,
    xMm: EDGE_MM,
    yMm: yMm + pin * 2.54,
    zMm: BOARD_Z_MM + 0.6,
  }))
  const inner = BLOCK_MM - 0.2
  return [
    { ...slab, material: 'plastic', colour: '#111113', shape: rect(inner, inner), depthMm: 0.3 },
    {
      ...slab,
      material: 'plastic',
      colour: '#d8d5cc',
      shape: rect(inner, inner),
      zMm: -0.3,
      depthMm: BLOCK_DEPTH_MM,
    },
    {
      ...slab,
      material: 'board',
      colour: '#173f7a',
      shape: rect(BOARD_WIDTH_MM, inner, 2),
      holes,
      zMm: BOARD_Z_MM,
      depthMm: 1.6,
    },
    ...pins,
  ]
}

export function matrixFace({ display }: MatrixDesign): Face {
  const { backpacks } = layoutOf(display)
  const heightMm = backpacks * BLOCK_MM + FOOT_MM
  const topMm = heightMm / 2
  const windows = Array.from(
    { length: backpacks * MATRIX_SIDE * MATRIX_SIDE },
    (_, dot): FaceWindow => ({
      shape: circle(DOT_MM),
      xMm: ((dot % MATRIX_SIDE) + 0.5) * PITCH_MM - BLOCK_MM / 2,
      yMm: topMm - (Math.floor(dot / MATRIX_SIDE) + 0.5) * PITCH_MM,
      emitters: [dot],
      pick: dot,
    }),
  )
  const foot: FacePart = {
    form: 'slab',
    material: 'wood',
    shape: rect(BOARD_WIDTH_MM + 6, FOOT_MM, 0.8),
    yMm: FOOT_MM / 2 - topMm,
    zMm: 4,
    depthMm: 24,
  }
  const blocks = Array.from({ length: backpacks }, (_, at) => topMm - (at + 0.5) * BLOCK_MM)
  return {
    widthMm: BOARD_WIDTH_MM + 6,
    heightMm,
    parts: [...blocks.flatMap(backpackAt), foot],
    windows,
    optics: { unlit: '#4a4a48', haloMm: 1, transmission: 1 },
  }
}
