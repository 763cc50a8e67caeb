import { z } from 'zod'
import { sortedRecord } from '../../base/sorted-record'
import { MINUTES_PER_DAY, timeOfDaySchema } from '../../base/time/time-of-day'
import type { BaseDesign, DesignOf } from '../../core/base-design'
import { frontSchema } from './front-schema'

export const MIN_SIDE = 4
export const MAX_SIDE = 24
export const MAX_CELL_LENGTH = 8
export const MAX_WORD_LENGTH = 64
export const MAX_PHRASE_WORDS = 32
export const MAX_WORDS = 1000
export const MAX_LEDS_PER_CELL = 4
export const MAX_SPARES_BETWEEN_CELLS = 3
export const MAX_SPARES = 16
export const COLOUR_COUNT = 12

const colourSchema = z.string().regex(/^#[0-9a-fA-F]{6}$/, 'expected a colour such as #ffb060')

const wordSchema = z.strictObject({
  id: z.string().min(1).max(80).describe('Unique. A word that stands twice has two ids.'),
  text: z.string().min(1).max(MAX_WORD_LENGTH),
  cells: z
    .array(z.int().min(0))
    .max(MAX_WORD_LENGTH)
    .describe('In reading order; counted row by row from the top left, seen from the front.'),
  colour: colourSchema.optional().describe("Its own colour, in place of the face's."),
})

const phraseSchema = z.strictObject({
  time: timeOfDaySchema,
  words: z
    .array(z.string())
    .max(MAX_PHRASE_WORDS)
    .describe('Word ids, in the order in which they are read.'),
})

const panelSchema = z.strictObject({
  firstLed: z.enum(['top-left', 'top-right', 'bottom-left', 'bottom-right']),
  runs: z.enum(['rows', 'columns']),
  zigzag: z.boolean(),
  ledsPerCell: z.int().min(1).max(MAX_LEDS_PER_CELL),
  sparesBetweenCells: z
    .int()
    .min(0)
    .max(MAX_SPARES_BETWEEN_CELLS)
    .describe('1 uses every second LED.'),
  sparesBetweenLines: z.int().min(0).max(MAX_SPARES),
  sparesAtStart: z.int().min(0).max(MAX_SPARES),
  minuteDots: z.enum(['none', 'before', 'after']).describe('Four LEDs before or after the grid.'),
  channels: z.enum(['GRB', 'RGB', 'GRBW', 'RGBW']).describe('The order of the bytes on the wire.'),
})

const fieldsSchema = z.strictObject({
  kind: z.literal('word-clock'),
  rows: z
    .array(z.array(z.string().max(MAX_CELL_LENGTH)).min(MIN_SIDE).max(MAX_SIDE))
    .min(MIN_SIDE)
    .max(MAX_SIDE)
    .describe('The letters. A free cell is an empty string.'),
  words: z.array(wordSchema).max(MAX_WORDS),
  phrases: z
    .array(phraseSchema)
    .min(1)
    .max(MINUTES_PER_DAY)
    .describe('Each holds until the next. With none from 12:00 on, they serve both half days.'),
  language: z
    .strictObject({ id: z.string().max(16), options: sortedRecord(z.string(), z.string()) })
    .optional()
    .describe('Where the phrases came from, as long as they are unchanged.'),
  colours: z.array(colourSchema).length(COLOUR_COUNT).describe('What the button steps through.'),
  colour: z
    .union([
      z
        .int()
        .min(0)
        .max(COLOUR_COUNT - 1),
      z.literal('random'),
    ])
    .describe('The one to start with.'),
  fadeMs: z.int().min(0).max(500),
  currentLimitMa: z.int().min(50).max(20_000),
  dithering: z.boolean(),
  panel: panelSchema,
  front: frontSchema,
})

export type WordClock = z.infer<typeof fieldsSchema>
export type WordClockDesign = DesignOf<WordClock>
export type Word = z.infer<typeof wordSchema>
export type Phrase = z.infer<typeof phraseSchema>
export type LedPanel = z.infer<typeof panelSchema>

/** Rules between fields, on which all other code relies. */
function checkReferences({ rows, words, phrases }: WordClock, context: z.RefinementCtx): void {
  const refuse = (path: (string | number)[], message: string): void =>
    context.addIssue({ code: 'custom', path, message })
  const width = rows[0]?.length ?? 0
  rows.forEach((row, index) => {
    if (row.length !== width) refuse(['rows', index], `expected ${width} cells, like the first row`)
  })
  const ids = new Set<string>()
  words.forEach(({ id, cells }, index) => {
    if (ids.has(id)) refuse(['words', index, 'id'], `another word is also called "${id}"`)
    ids.add(id)
    const outside = cells.find((cell) => cell >= width * rows.length)
    if (outside !== undefined) refuse(['words', index, 'cells'], `there is no cell ${outside}`)
    if (new Set(cells).size < cells.length) refuse(['words', index, 'cells'], 'a cell is repeated')
  })
  phrases.forEach((phrase, index) => {
    const unknown = phrase.words.find((id) => !ids.has(id))
    if (unknown !== undefined) refuse(['phrases', index, 'words'], `there is no word "${unknown}"`)
    const previous = phrases[index - 1]?.time ?? ''
    if (phrase.time <= previous)
      refuse(['phrases', index, 'time'], `expected a time after ${previous}`)
  })
}

export const wordClockSchema = fieldsSchema.superRefine(checkReferences)

export function isWordClock(
  design: DesignOf<{ kind: string }, BaseDesign>,
): design is WordClockDesign {
  return design.display.kind === 'word-clock'
}
