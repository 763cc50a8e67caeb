/** The board that a text display stands on. Its front is at z = 0. */
import type { FacePart, Position, Print } from '../../../core/geometry/model'
import { circle, corners, inRow, rect, slab } from '../../../core/geometry/shapes'

export const PIN_PITCH_MM = 2.54
export const BOARD_MM = 1.6
export const GOLD = '#c9a548'
const SILKSCREEN_COLOUR = '#d9dbd6'

const silkscreen = (text: string, heightMm: number, position: Position): Print => ({
  shape: { kind: 'text', text, heightMm },
  colour: SILKSCREEN_COLOUR,
  ...position,
})

/** A row of solder pads. */
const pads = (count: number, yMm: number): Print[] =>
  inRow(count, PIN_PITCH_MM, { yMm }).flatMap((position) => [
    { shape: circle(1.6), colour: GOLD, ...position },
    { shape: circle(0.8), colour: '#141414', ...position },
  ])

export interface CarrierBoard {
  widthMm: number
  heightMm: number
  colour: string
  label: string
  padCount: number
}

/** An upright circuit board, with its holes, a header along the top and a name along the bottom. */
export function carrier({ widthMm, heightMm, colour, label, padCount }: CarrierBoard) {
  const holes = corners(widthMm, heightMm, 2.6)
  const board = slab(rect(widthMm, heightMm, 2), BOARD_MM, 'board', colour, {})
  const foot = slab(rect(0.6 * widthMm, 2.4, 0.5), 0.5 * heightMm, 'plastic', '#17181a', {
    yMm: 1.2 - heightMm / 2,
    zMm: -BOARD_MM,
  })
  const drilled = {
    ...board,
    holes: holes.map((position) => ({ shape: circle(2.2), ...position })),
  }
  const rings = holes.map((position) => ({
    ...slab(circle(3.8), 0.06, 'metal', GOLD, { ...position, zMm: 0.06 }),
    holes: [{ shape: circle(2.2) }],
  }))
  return {
    widthMm,
    heightMm,
    parts: [drilled, foot, ...rings] as FacePart[],
    prints: [
      ...pads(padCount, heightMm / 2 - 2.2),
      silkscreen(label, 1.2, { yMm: 2.2 - heightMm / 2 }),
    ],
  }
}
