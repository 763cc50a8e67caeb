import { blankGlyph, drawRows, type Glyph } from './glyphs'
import { pack, unpack, type BitOrder } from './orders'
import { literalValue } from './read/c/literal'
import { SEGMENT_NAMES } from './schema'
import type { FontShape } from './shape'
import { mapToSegments } from './strokes'

const NO_SEGMENTS = '-'
const ALL_NAMES: readonly string[] = Object.values(SEGMENT_NAMES).flat()

/** A glyph as plain text: the names of its segments, or its rows of `#` and `.`. */
export const writeGlyph = (glyph: Glyph): string => [glyph].flat().join('\n') || NO_SEGMENTS

/** Reads what `writeGlyph` gives, or one glyph's numbers from a C table in that order. */
export function readGlyph(text: string, shape: FontShape, order: BitOrder): Glyph | undefined {
  const words = text
    .replace(/\/\/.*|\/\*.*?\*\//g, '')
    .split(/[\s,{}]+/)
    .filter(Boolean)
  if (words.length === 0) return undefined

  const values = words.map(literalValue)
  const isNumbers = values.every((value) => value !== undefined)
  if (isNumbers && values.length === pack(blankGlyph(shape), order).length)
    return unpack(values, order, shape)

  if (shape.kind === 'segments') {
    const isNames = words.every((word) => word === NO_SEGMENTS || ALL_NAMES.includes(word))
    return isNames ? mapToSegments(words.join(' '), shape.segments) : undefined
  }
  const fits = (row: string): boolean => /^[#.]+$/.test(row) && row.length <= shape.width
  if (words.length > shape.height || !words.every(fits)) return undefined
  return drawRows(shape.width, shape.height, (x, y) => words[y]?.[x] === '#')
}
