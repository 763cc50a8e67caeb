import { z } from 'zod'
import { sortedRecord } from '../base/sorted-record'
import { isKnownZone } from '../base/time/zones'
import { dimmingSchema } from './dimming/schema'
import { fontSchema, wiringSchema } from './fonts/schema'
import { BOARD_IDS, WATCH_CRYSTAL_HZ } from './hardware/boards'

export const FORMAT = 1

/** The RTC itself. A design file's `rtc` also holds the fields of the timekeeping options. */
export const rtcSchema = z.strictObject({
  chip: z.enum(['ds3231', 'ds1307']),
  battery: z.enum(['cr2032', 'lir2032']),
  moduleCharges: z.boolean().describe('Whether the module charges its cell, as a ZS-042 does.'),
})

/** What a design holds besides its display. Its kind of display settles the optional fields. */
export const baseSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(FORMAT),
  name: z.string().max(200),
  board: z.enum(BOARD_IDS),
  crystalHz: z
    .literal(WATCH_CRYSTAL_HZ)
    .optional()
    .describe('Only for a clock whose ATtiny runs on a watch crystal.'),
  pins: sortedRecord(z.string().max(40), z.string().max(8)).describe(
    'The pin for each role. A part that is not fitted is left out.',
  ),
  timezone: z
    .string()
    .max(64)
    .refine(isKnownZone, 'expected an IANA zone such as Europe/Berlin')
    .optional()
    .describe('Only for a clock with an RTC.'),
  rtc: rtcSchema.optional(),
  dimming: dimmingSchema.optional().describe('Only for a clock that gives light.'),
  spareFont: fontSchema.optional().describe('A font of any shape that the clock does not use.'),
  ownWiring: wiringSchema.optional().describe("The builder's own order of a font's bits."),
})

export type BaseDesign = z.infer<typeof baseSchema>

export type DimmedDesign = BaseDesign & Required<Pick<BaseDesign, 'dimming'>>
export type RtcDesign = Required<Pick<BaseDesign, 'timezone' | 'rtc'>> & DimmedDesign

export type DesignOf<Display, Base extends BaseDesign = RtcDesign> = Base & { display: Display }

export function hasRtc<Design extends BaseDesign>(design: Design): design is Design & RtcDesign {
  return design.rtc !== undefined
}
