import { z } from 'zod'
import type { BaseDesign, DesignOf } from '../../core/base-design'
import { STYLE_IDS } from './styles'

export const PULSE_MS = { min: 15, max: 60 }

export const movementSchema = z.strictObject({
  kind: z.literal('movement'),
  style: z.enum(STYLE_IDS).describe('The rhythm and the rate of the ticks.'),
  pulseMs: z.int().min(PULSE_MS.min).max(PULSE_MS.max).describe('How long a tick drives the coil.'),
})

export type Movement = z.infer<typeof movementSchema>
export type MovementDesign = DesignOf<Movement, BaseDesign>
