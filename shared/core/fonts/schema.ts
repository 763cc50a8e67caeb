import { z } from 'zod'
import { sortedRecord } from '../../base/sorted-record'

/**
 * The segments of each kind of character. `a` to `f` run clockwise from the top, and `g` is the
 * middle bar. Of a split bar, 1 is the left half and 2 the right. `dp` is the point.
 *
 *      h j k     upper diagonals and centre
 *      l m n     lower diagonals and centre
 */
export const SEGMENT_NAMES = {
  7: ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'dp'],
  14: ['a', 'b', 'c', 'd', 'e', 'f', 'g1', 'g2', 'h', 'j', 'k', 'l', 'm', 'n', 'dp'],
  16: ['a1', 'a2', 'b', 'c', 'd1', 'd2', 'e', 'f', 'g1', 'g2', 'h', 'j', 'k', 'l', 'm', 'n', 'dp'],
} as const

export type SegmentCount = keyof typeof SEGMENT_NAMES
export type SegmentName = (typeof SEGMENT_NAMES)[SegmentCount][number]

export const LIT_DOT = '#'
export const DARK_DOT = '.'
export const MAX_GLYPH_SIDE = 16
export const MAX_GLYPHS = 1000
export const MAX_FONT_NAME_LENGTH = 200

const character = z.string().refine((text) => [...text].length === 1, 'expected one character')

const glyphsOf = <Glyph extends z.ZodType>(glyph: Glyph) =>
  sortedRecord(character, glyph).refine(
    (all) => Object.keys(all).length <= MAX_GLYPHS,
    `expected at most ${MAX_GLYPHS} glyphs`,
  )

/** The segments that a glyph lights. */
export const segmentsOf = (glyph: string) => glyph.split(' ').filter(Boolean) as SegmentName[]

export const segmentFontSchema = z
  .strictObject({
    kind: z.literal('segments'),
    name: z.string().max(MAX_FONT_NAME_LENGTH),
    segments: z.literal([7, 14, 16]),
    glyphs: glyphsOf(z.string().max(80)).describe(
      'The lit segments of each character, by name, such as "a b c dp".',
    ),
  })
  .superRefine(({ segments, glyphs }, context) => {
    const known: readonly string[] = SEGMENT_NAMES[segments]
    for (const [key, glyph] of Object.entries(glyphs)) {
      if (segmentsOf(glyph).every((name) => known.includes(name))) continue
      const message = `expected segments from "${known.join(' ')}"`
      context.addIssue({ code: 'custom', path: ['glyphs', key], message })
    }
  })

export const dotFontSchema = z
  .strictObject({
    kind: z.literal('dots'),
    name: z.string().max(MAX_FONT_NAME_LENGTH),
    width: z.int().min(1).max(MAX_GLYPH_SIDE),
    height: z.int().min(1).max(MAX_GLYPH_SIDE),
    glyphs: glyphsOf(z.array(z.string().regex(/^[#.]*$/, 'expected only # and .'))).describe(
      'The rows of each character from the top, with # for a lit dot and . for a dark.',
    ),
  })
  .superRefine(({ width, height, glyphs }, context) => {
    for (const [key, rows] of Object.entries(glyphs)) {
      if (rows.length === height && rows.every((row) => row.length === width)) continue
      const message = `expected ${height} rows of ${width} dots`
      context.addIssue({ code: 'custom', path: ['glyphs', key], message })
    }
  })

export const fontSchema = z.discriminatedUnion('kind', [segmentFontSchema, dotFontSchema])

export const wiringSchema = z
  .array(z.enum([...new Set(Object.values(SEGMENT_NAMES).flat())]).nullable())
  .max(32)
  .describe('The segment on each bit, from bit 0. An unused bit is null.')

export type SegmentFont = z.infer<typeof segmentFontSchema>
export type DotFont = z.infer<typeof dotFontSchema>
export type Font = z.infer<typeof fontSchema>
export type SegmentWiring = readonly (SegmentName | null)[]
