/** Shorthands for the shapes and positions of a face. */
import type { FacePart, Position, SimpleShape } from './model'

export const rect = (widthMm: number, heightMm: number, radiusMm = 0): SimpleShape => ({
  kind: 'rect',
  widthMm,
  heightMm,
  radiusMm,
})

export const circle = (diameterMm: number): SimpleShape => ({ kind: 'circle', diameterMm })

/** `count` coordinates, `pitchMm` apart and centred on 0. */
export const centredOffsets = (count: number, pitchMm: number): number[] =>
  Array.from({ length: count }, (_, at) => (at - (count - 1) / 2) * pitchMm)

export const inRow = (count: number, pitchMm: number, position: Position = {}): Position[] =>
  centredOffsets(count, pitchMm).map((xMm) => ({ ...position, xMm }))

export function slab(
  shape: SimpleShape,
  depthMm: number,
  material: FacePart['material'],
  colour: string,
  position: Position,
): FacePart {
  return { form: 'slab', shape, depthMm, material, colour, ...position }
}

export const corners = (widthMm: number, heightMm: number, insetMm: number): Position[] =>
  [-1, 1].flatMap((across) =>
    [-1, 1].map((up) => ({
      xMm: across * (widthMm / 2 - insetMm),
      yMm: up * (heightMm / 2 - insetMm),
    })),
  )
