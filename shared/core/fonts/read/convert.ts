import { UserError } from '../../../base/errors'
import { counted } from '../../../base/text/prose'
import { canHaveGlyph, listCharacters, readRanges } from '../characters'
import { createFont, type Glyph } from '../glyphs'
import { MAX_FONT_NAME_LENGTH, MAX_GLYPH_SIDE, MAX_GLYPHS, type Font } from '../schema'
import { describeShape, isSameShape, type FontShape, type GlyphSize } from '../shape'
import { looksTheSame, mapToSegments } from '../strokes'
import { typicalBounds, fitBitmap, sourceWindow, type FitMode } from './fit-dots'
import { type DotSource, type SegmentSource, type SourceFont } from './source'

/** Beyond this, glyphs lose so much that the builder is asked first. */
const MAX_SHRINK_RATIO = 1.5
const LAST_LATIN_1 = 0xff

export interface ConvertedFont {
  font: Font
  notes: string[]
  /** The characters whose glyphs lost detail in the conversion. */
  altered: string[]
}

/** The source font's shape, limited to the largest that the editor supports. */
export const shapeOfSource = (source: SourceFont): FontShape =>
  source.kind === 'segments'
    ? { kind: 'segments', segments: source.segments }
    : {
        kind: 'dots',
        width: Math.min(source.width || 1, MAX_GLYPH_SIDE),
        height: Math.min(source.height || 1, MAX_GLYPH_SIDE),
      }

export const codesIn = (source: SourceFont): number[] =>
  [...source.glyphs.keys()].filter(canHaveGlyph).sort((a, b) => a - b)

/**
 * The codes within `ranges`. Without ranges: all of them or, if they are too many for a font,
 * Latin-1 and the `needed` characters.
 */
export function pickCodes(codes: number[], ranges?: string, needed: string[] = []): number[] {
  if (ranges !== undefined) {
    const read = readRanges(ranges)
    return codes.filter((code) => read.some(([first, last]) => code >= first && code <= last))
  }
  if (codes.length <= MAX_GLYPHS) return codes
  const usual = codes.filter(
    (code) => code <= LAST_LATIN_1 || needed.includes(String.fromCodePoint(code)),
  )
  return usual.length > 0 ? usual : codes.slice(0, LAST_LATIN_1)
}

export function isFarTooLarge(source: SourceFont, shape: FontShape): boolean {
  if (source.kind !== 'dots' || shape.kind !== 'dots') return false
  const { width, height } = typicalBounds(source)
  return width > shape.width * MAX_SHRINK_RATIO || height > shape.height * MAX_SHRINK_RATIO
}

const listed = (what: string, characters: string[]): string[] =>
  characters.length > 0 ? [`${what}: ${listCharacters(characters)}.`] : []

function convertSegments(
  source: SegmentSource,
  codes: number[],
  shape: FontShape & { kind: 'segments' },
) {
  const altered: string[] = []
  const glyphs = codes.map((code): [string, Glyph] => {
    const character = String.fromCodePoint(code)
    const glyph = mapToSegments(source.glyphs.get(code)!, shape.segments)
    if (!looksTheSame(glyph, source.glyphs.get(code)!)) altered.push(character)
    return [character, glyph]
  })
  return {
    glyphs,
    altered,
    notes: listed(`These look different on ${describeShape(shape)}`, altered),
  }
}

function convertDots(source: DotSource, codes: number[], cell: GlyphSize, fit: FitMode) {
  const frame = sourceWindow(source, cell)
  const changed = { moved: [] as string[], cut: [] as string[] }
  const glyphs = codes.map((code): [string, Glyph] => {
    const character = String.fromCodePoint(code)
    const { rows, change } = fitBitmap(source.glyphs.get(code)!(), frame, cell, fit)
    if (change) changed[change].push(character)
    return [character, rows]
  })
  const how =
    fit === 'crop'
      ? 'cropped at the right and the bottom'
      : 'squeezed (they can be cropped instead)'
  const notes = [
    ...listed(`Too large for ${cell.width}×${cell.height}, so ${how}`, changed.cut),
    ...listed('Moved to fit, with nothing lost', changed.moved),
  ]
  return { glyphs, altered: changed.cut, notes }
}

/** Converts the glyphs of `codes` to `shape`. */
export function convertFont(
  source: SourceFont,
  codes: number[],
  shape: FontShape,
  fit: FitMode = 'squeeze',
): ConvertedFont {
  if (codes.length > MAX_GLYPHS)
    throw new UserError(
      `${counted(codes.length, 'glyph')} are picked, and a font holds ${MAX_GLYPHS}.`,
      {
        fix: 'Choose fewer characters.',
      },
    )
  const own = shapeOfSource(source)
  const converted =
    source.kind === 'segments'
      ? shape.kind === 'segments' && convertSegments(source, codes, shape)
      : shape.kind === 'dots' && convertDots(source, codes, shape, fit)
  if (!converted)
    throw new UserError(
      `This is a font of ${describeShape(own)}, and the display has ${describeShape(shape)}.`,
      {
        fix: `Choose a font of ${shape.kind}, or keep this one as the spare font (--spare).`,
      },
    )

  const unusable = [...source.glyphs.keys()].filter((code) => !canHaveGlyph(code)).length
  const unpicked = source.glyphs.size - unusable - codes.length
  const notes = [
    ...(isSameShape(own, shape)
      ? []
      : [`The font has ${describeShape(own)}, and was fitted to ${describeShape(shape)}.`]),
    ...converted.notes,
    ...(unusable > 0
      ? [`Skipped ${counted(unusable, 'glyph')} for control codes and the like.`]
      : []),
    ...(unpicked > 0
      ? [`Skipped ${counted(unpicked, 'glyph')} that ${unpicked > 1 ? 'were' : 'was'} not picked.`]
      : []),
  ]
  const name = (source.name ?? source.form).slice(0, MAX_FONT_NAME_LENGTH)
  return { font: createFont(shape, name, converted.glyphs), notes, altered: converted.altered }
}
