import { z } from 'zod'
import type { DesignOf } from '../../core/base-design'
import { dotFontSchema } from '../../core/fonts/schema'
import { DIGIT_HEIGHT, DIGIT_WIDTH, LAYOUT_IDS, LAYOUTS, type MatrixLayout } from './layouts'

export const ROTATIONS = [0, 90, 180, 270] as const

const rotation = z.literal(ROTATIONS)

export const matrixSchema = z.strictObject({
  kind: z.literal('matrix-clock'),
  layout: z.enum(LAYOUT_IDS),
  hours: z.literal([12, 24]),
  rotations: z
    .tuple([rotation, rotation])
    .describe('Degrees clockwise that the picture is turned on the backpacks at 70 and 71.'),
  font: dotFontSchema.refine(
    ({ width, height }) => width === DIGIT_WIDTH && height === DIGIT_HEIGHT,
    `expected a font of ${DIGIT_WIDTH}×${DIGIT_HEIGHT} dots`,
  ),
})

export type MatrixClock = z.infer<typeof matrixSchema>
export type MatrixDesign = DesignOf<MatrixClock>

export const layoutOf = ({ layout }: MatrixClock): MatrixLayout => LAYOUTS[layout]

/** The rotation of each backpack that the layout has, in quarter turns. */
export const quarterTurnsOf = (clock: MatrixClock): number[] =>
  clock.rotations.slice(0, layoutOf(clock).backpacks).map((degrees) => degrees / 90)
