import { UserError } from '../../base/errors'
import { byCode } from './characters'
import { availableCharacter } from './fallback'
import { DARK_DOT, LIT_DOT, MAX_GLYPHS, SEGMENT_NAMES, segmentsOf, type Font } from './schema'
import type { FontShape } from './shape'

/** The names of the lit segments, or the rows of dots. */
export type Glyph = string | readonly string[]

/** Whether each part is lit: segments as `SEGMENT_NAMES` lists them, or dots row by row. */
export function litParts(shape: FontShape, glyph: Glyph): boolean[] {
  if (shape.kind === 'dots') return [...[glyph].flat().join('')].map((dot) => dot === LIT_DOT)
  const lit = segmentsOf(String(glyph))
  return SEGMENT_NAMES[shape.segments].map((name) => lit.includes(name))
}

export function drawRows(
  width: number,
  height: number,
  isLit: (x: number, y: number) => boolean,
): string[] {
  const rows = []
  for (let y = 0; y < height; y++) {
    let row = ''
    for (let x = 0; x < width; x++) row += isLit(x, y) ? LIT_DOT : DARK_DOT
    rows.push(row)
  }
  return rows
}

export function drawGlyph(shape: FontShape, isLit: (part: number) => boolean): Glyph {
  if (shape.kind === 'dots')
    return drawRows(shape.width, shape.height, (x, y) => isLit(y * shape.width + x))
  return SEGMENT_NAMES[shape.segments].filter((_, part) => isLit(part)).join(' ')
}

export const blankGlyph = (shape: FontShape): Glyph => drawGlyph(shape, () => false)

export const isBlank = (shape: FontShape, glyph: Glyph): boolean =>
  !litParts(shape, glyph).includes(true)

export const glyphOf = (font: Font, character: string): Glyph | undefined => font.glyphs[character]

/** What a display shows for a character. */
export const shownGlyph = (font: Font, character: string): Glyph | undefined =>
  glyphOf(font, availableCharacter(font, character) ?? character)

export const charactersOf = (font: Font): string[] => Object.keys(font.glyphs).sort(byCode)

export function createFont(
  shape: FontShape,
  name: string,
  glyphs: Iterable<readonly [string, Glyph]>,
): Font {
  const sorted = [...new Map(glyphs)].sort(([a], [b]) => byCode(a, b))
  if (sorted.length > MAX_GLYPHS)
    throw new UserError(`That makes ${sorted.length} glyphs, and a font holds ${MAX_GLYPHS}.`, {
      fix: 'Choose fewer characters.',
    })
  const form =
    shape.kind === 'dots'
      ? { width: shape.width, height: shape.height }
      : { segments: shape.segments }
  return { kind: shape.kind, name, ...form, glyphs: Object.fromEntries(sorted) } as Font
}

export const withGlyphs = (font: Font, glyphs: Record<string, Glyph>): Font =>
  createFont(font, font.name, [...Object.entries<Glyph>(font.glyphs), ...Object.entries(glyphs)])

export const withoutGlyph = (font: Font, character: string): Font =>
  createFont(
    font,
    font.name,
    Object.entries<Glyph>(font.glyphs).filter(([other]) => other !== character),
  )

/** One character of a laid-out line. It has no glyph if the font lacks it. */
export interface LineGlyph {
  character: string
  glyph?: Glyph
}

/** A line of text as a display shows it: on segments, a full stop joins the character before it. */
export function layOutText(font: Font, text: string): LineGlyph[] {
  const line: LineGlyph[] = []
  for (const character of text.normalize('NFC')) {
    const last = line.at(-1)
    const takesPoint = typeof last?.glyph === 'string' && !segmentsOf(last.glyph).includes('dp')
    if (character === '.' && takesPoint) last.glyph += ' dp'
    else line.push({ character, glyph: shownGlyph(font, character) })
  }
  return line
}
