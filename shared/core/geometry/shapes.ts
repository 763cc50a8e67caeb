/** Short ways to write the shapes and places of a face. */
import type { Part, Place, SimpleShape } from './model'

export const rect = (widthMm: number, heightMm: number, radiusMm = 0): SimpleShape => ({
  kind: 'rect',
  widthMm,
  heightMm,
  radiusMm,
})

export const circle = (diameterMm: number): SimpleShape => ({ kind: 'circle', diameterMm })

/** The middles of so many things in a row about 0. */
export const spaced = (count: number, pitchMm: number): number[] =>
  Array.from({ length: count }, (_, at) => (at - (count - 1) / 2) * pitchMm)

export const inRow = (count: number, pitchMm: number, place: Place = {}): Place[] =>
  spaced(count, pitchMm).map((xMm) => ({ ...place, xMm }))

export function slab(
  shape: SimpleShape,
  depthMm: number,
  material: Part['material'],
  colour: string,
  place: Place,
): Part {
  return { form: 'slab', shape, depthMm, material, colour, ...place }
}

export const corners = (widthMm: number, heightMm: number, insetMm: number): Place[] =>
  [-1, 1].flatMap((across) =>
    [-1, 1].map((up) => ({
      xMm: across * (widthMm / 2 - insetMm),
      yMm: up * (heightMm / 2 - insetMm),
    })),
  )
