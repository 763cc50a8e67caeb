import { z } from 'zod'
import type { DesignOf, DimmedDesign } from '../../core/base-design'

export const dimmerSchema = z.strictObject({ kind: z.literal('dimmer') })

export type DimmerDesign = DesignOf<z.infer<typeof dimmerSchema>, DimmedDesign>
