import type { FacePart, Position } from '../../../core/geometry/model'
import { rect, slab, centredOffsets } from '../../../core/geometry/shapes'
import { BOARD_MM } from './carrier'

export interface Tube {
  diameterMm: number
  heightMm: number
  /** The dark plate that carries the character. */
  plate: [widthMm: number, heightMm: number]
  plateColour: string
}

const [PLINTH_MM, LEADS_MM, TUBE_LEADS] = [7, 3, 9]

/** Upright tubes on a board over a wooden plinth. `yMm` is the height of their characters. */
export function tubeStand(tube: Tube, count: number, pitchMm: number) {
  const { diameterMm, plate } = tube
  const [widthMm, depthMm] = [count * pitchMm + 12, diameterMm + 12]
  const heightMm = PLINTH_MM + BOARD_MM + LEADS_MM + tube.heightMm
  const boardTopMm = PLINTH_MM + BOARD_MM - heightMm / 2
  const middleMm = (heightMm - tube.heightMm) / 2
  const yMm = middleMm - 0.02 * tube.heightMm
  const leadMm = yMm - plate[1] / 2 - boardTopMm
  const rod = (
    rodMm: number,
    lengthMm: number,
    material: FacePart['material'],
    colour: string,
    place: Position,
  ): FacePart => ({
    form: 'tube',
    diameterMm: rodMm,
    heightMm: lengthMm,
    material,
    colour,
    ...place,
  })
  const tubes = centredOffsets(count, pitchMm).flatMap((xMm): FacePart[] => [
    {
      form: 'tube',
      diameterMm,
      heightMm: tube.heightMm,
      domed: true,
      material: 'glass',
      xMm,
      yMm: middleMm,
    },
    slab(rect(...plate, 0.6), 0.8, 'plastic', tube.plateColour, { xMm, yMm, zMm: -1 }),
    ...[-1, 1].map((side) =>
      rod(diameterMm - 2, 0.25, 'steel', '#8d8f8a', {
        xMm,
        yMm: yMm + side * (plate[1] / 2 + 0.3),
      }),
    ),
    rod(diameterMm - 1.5, 1.4, 'plastic', '#cfcabd', { xMm, yMm: boardTopMm + 0.7 }),
    ...Array.from({ length: TUBE_LEADS }, (_, lead) => {
      const [turn, radiusMm] = [(2 * Math.PI * lead) / TUBE_LEADS, 0.3 * diameterMm]
      const place = { xMm: xMm + radiusMm * Math.sin(turn), zMm: -radiusMm * Math.cos(turn) }
      return rod(0.4, leadMm, 'metal', '#b7a98f', { ...place, yMm: boardTopMm + leadMm / 2 })
    }),
  ])
  const base = [
    slab(rect(widthMm, PLINTH_MM, 1), depthMm, 'wood', '#4a3020', {
      yMm: (PLINTH_MM - heightMm) / 2,
      zMm: depthMm / 2,
    }),
    slab(rect(widthMm - 4, BOARD_MM, 0.2), depthMm - 4, 'board', '#15171a', {
      yMm: boardTopMm - BOARD_MM / 2,
      zMm: depthMm / 2 - 2,
    }),
  ]
  return { stand: { widthMm, heightMm, parts: [...base, ...tubes] }, yMm }
}
