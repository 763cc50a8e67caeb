import { z } from 'zod'

/** One text for all hours, or one for each of 12 or 24, from midnight. */
const partSchema = z.union([
  z.string(),
  z.array(z.string()).length(12),
  z.array(z.string()).length(24),
])

/** `:00` to `:55` are the phrases. `{name}` in a part stands for another, `{name+1}` an hour on. */
const partsSchema = z.record(z.string(), partSchema)

const choiceSchema = z.strictObject({
  id: z.string(),
  label: z.string(),
  parts: partsSchema.optional().describe("These take the place of the language's own."),
  spelling: z.record(z.string(), z.string()).optional().describe('Letters to write differently.'),
})

const optionSchema = z.strictObject({
  id: z.string(),
  label: z.string(),
  choices: z.array(choiceSchema).min(2).describe('The first is the default.'),
})

const chosenSchema = z.record(z.string(), z.string())

export const languageSchema = z.strictObject({
  id: z.string(),
  name: z.string(),
  nativeName: z.string(),
  parts: partsSchema,
  options: z.array(optionSchema),
  wordings: z
    .strictObject({ short: chosenSchema, full: chosenSchema })
    .describe('The options for the fewest letters, and for whole sentences.'),
})

export type Language = z.infer<typeof languageSchema>
export type LanguageOption = z.infer<typeof optionSchema>
export type Parts = z.infer<typeof partsSchema>

/** The id of a choice, by the id of its option. */
export type ChosenOptions = z.infer<typeof chosenSchema>
