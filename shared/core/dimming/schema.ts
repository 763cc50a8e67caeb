import { z } from 'zod'
import { timeOfDaySchema } from '../../base/time/time-of-day'

export const MAX_LUX = 200_000
export const MAX_CURVE_POINTS = 64
export const MAX_SCHEDULE_POINTS = 48

const lux = z.number().min(0).max(MAX_LUX)

export const dimmingSchema = z.strictObject({
  curve: z
    .array(z.strictObject({ lux, percent: z.number().min(0).max(100) }))
    .min(1)
    .max(MAX_CURVE_POINTS)
    .describe("Room light against the linear share of the display's full output."),
  source: z.enum(['schedule', 'sensor']).describe('Where the room light comes from.'),
  schedule: z
    .array(z.strictObject({ time: timeOfDaySchema, lux }))
    .min(1)
    .max(MAX_SCHEDULE_POINTS)
    .optional()
    .describe(
      'The room light to assume by local time, given an RTC. It glides from each point to the next.',
    ),
  sensor: z.strictObject({
    ohmsAt10Lux: z.number().min(100).max(10_000_000),
    gamma: z.number().min(0.2).max(1.5),
    dividerOhms: z.number().min(100).max(10_000_000),
    connectedTo: z.enum(['vcc', 'ground']).describe("The sensor's other leg."),
  }),
  smoothing: z.strictObject({
    brighterSeconds: z.number().min(0).max(120).describe('Time constant while the room brightens.'),
    darkerSeconds: z.number().min(0).max(120).describe('Time constant while the room darkens.'),
    guardCounts: z.int().min(0).max(32).describe('ADC counts of reversal to ignore for 3 s.'),
  }),
})

export type Dimming = z.infer<typeof dimmingSchema>
export type Curve = Dimming['curve']
export type Schedule = NonNullable<Dimming['schedule']>
export type Sensor = Dimming['sensor']
