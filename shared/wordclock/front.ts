import { z } from 'zod'

/** The physical face. */
export const frontSchema = z.strictObject({
  pitchAcrossMm: z.number().min(2).max(200),
  pitchDownMm: z.number().min(2).max(200),
  marginAcrossMm: z.number().min(0).max(500),
  marginDownMm: z.number().min(0).max(500),
  letterHeightMm: z.number().min(1).max(200).describe('The height of a capital.'),
  material: z.enum(['paper', 'acrylic', 'wood', 'steel']),
})

export type Front = z.infer<typeof frontSchema>
