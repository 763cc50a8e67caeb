import { z } from 'zod'
import { dimmingSchema } from '../dimming/schema'
import { BOARD_IDS } from '../hardware/boards'
import { isKnownZone } from '../time/zones'

export const FORMAT = 1

/** What every design holds, whatever its display. */
export const baseSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(FORMAT),
  name: z.string().max(200),
  board: z.enum(BOARD_IDS),
  pins: z
    .record(z.string().max(40), z.string().max(8))
    .describe('The pin for each role. A part that is not fitted is left out.'),
  timezone: z.string().max(64).refine(isKnownZone, 'expected an IANA zone such as Europe/Berlin'),
  rtc: z.strictObject({
    chip: z.enum(['ds3231', 'ds1307']),
    battery: z.enum(['cr2032', 'lir2032']),
    moduleCharges: z.boolean().describe('Whether the module charges its cell, as a ZS-042 does.'),
  }),
  dimming: dimmingSchema,
})

export type BaseDesign = z.infer<typeof baseSchema>

export type DesignOf<Display> = BaseDesign & { display: Display }
