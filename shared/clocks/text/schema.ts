import { z } from 'zod'
import type { DesignOf } from '../../core/base-design'
import { fontSchema, wiringSchema } from '../../core/fonts/schema'

export const MAX_MESSAGE_LENGTH = 80
export const MAX_FORMAT_LENGTH = 32
export const MAX_NAME_LENGTH = 16
export const STEPS_PER_SECOND = { min: 3, max: 6 }
export const INTERVAL_MINUTES = [0, 1, 2, 5, 10, 15, 30, 60] as const

const format = z.string().max(MAX_FORMAT_LENGTH)
const names = (count: number) => z.array(z.string().max(MAX_NAME_LENGTH)).length(count)
const everyMinutes = z.literal(INTERVAL_MINUTES).describe('How often it has a turn. 0 is never.')

/** What every text clock has. */
export const COMMON_FIELDS = {
  time: z.strictObject({
    format: format.describe('With fields as in strftime, such as %H:%M.'),
    blinks: z.boolean().describe('Whether its separators go dark in odd seconds.'),
  }),
  names: z.strictObject({
    language: z.string().max(35).describe('Where the names came from. They can be edited.'),
    halves: names(2),
    shortDays: names(7).describe('From Monday.'),
    days: names(7),
    shortMonths: names(12),
    months: names(12),
  }),
}

/** The fields of a display with a row of characters. */
export const ROW_FIELDS = {
  date: z.strictObject({ format, everyMinutes }),
  message: z.strictObject({ text: z.string().max(MAX_MESSAGE_LENGTH), everyMinutes }),
  stepsPerSecond: z.int().min(STEPS_PER_SECOND.min).max(STEPS_PER_SECOND.max),
}

/** The fields of a one-character display. */
export const SINGLE_FIELDS = {
  repeats: z.boolean().describe('Whether it spells the time over and over, without a press.'),
}

/** The fields that any text clock may have. Each kind's own schema says which it has. */
export const textSchemaOf = <Kind extends string>(kind: Kind) =>
  z
    .strictObject({ ...ROW_FIELDS, ...SINGLE_FIELDS, font: fontSchema, wiring: wiringSchema })
    .partial()
    .extend({ kind: z.literal(kind), variant: z.string(), colour: z.string(), ...COMMON_FIELDS })

export type TextSchema<Kind extends string> = ReturnType<typeof textSchemaOf<Kind>>
export type TextClock = z.infer<TextSchema<string>>
export type TextDesign = DesignOf<TextClock>
export type Names = TextClock['names']
