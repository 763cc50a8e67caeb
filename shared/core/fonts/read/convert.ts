import { UserError } from '../../../base/errors'
import { counted } from '../../../base/text/prose'
import { canHaveGlyph, listCharacters, readRanges } from '../characters'
import { createFont, type Glyph } from '../glyphs'
import { LONGEST_NAME, MOST_DOTS, MOST_GLYPHS, type Font } from '../schema'
import { describeShape, isSameShape, type Shape, type Size } from '../shape'
import { looksTheSame, onSegments } from '../strokes'
import { bodyOf, fitBitmap, frameOf, type Fit } from './fit-dots'
import { type DotSource, type SegmentSource, type Source } from './source'

/** Beyond this, glyphs lose so much that the builder is asked first. */
const MOST_SHRINKING = 1.5
const LAST_LATIN_1 = 0xff

export interface Taken {
  font: Font
  notes: string[]
  /** The characters that lost something on the way. */
  altered: string[]
}

/** The font's own shape, as far as the editor goes. */
export const shapeOfSource = (source: Source): Shape =>
  source.kind === 'segments'
    ? { kind: 'segments', segments: source.segments }
    : {
        kind: 'dots',
        width: Math.min(source.width || 1, MOST_DOTS),
        height: Math.min(source.height || 1, MOST_DOTS),
      }

export const codesIn = (source: Source): number[] =>
  [...source.glyphs.keys()].filter(canHaveGlyph).sort((a, b) => a - b)

/** Those in the ranges. With none: all, or of a very large font Latin-1 and what the clock needs. */
export function pickCodes(codes: number[], ranges?: string, needed: string[] = []): number[] {
  if (ranges !== undefined) {
    const read = readRanges(ranges)
    return codes.filter((code) => read.some(([first, last]) => code >= first && code <= last))
  }
  if (codes.length <= MOST_GLYPHS) return codes
  const usual = codes.filter(
    (code) => code <= LAST_LATIN_1 || needed.includes(String.fromCodePoint(code)),
  )
  return usual.length > 0 ? usual : codes.slice(0, LAST_LATIN_1)
}

export function isFarTooLarge(source: Source, shape: Shape): boolean {
  if (source.kind !== 'dots' || shape.kind !== 'dots') return false
  const { width, height } = bodyOf(source)
  return width > shape.width * MOST_SHRINKING || height > shape.height * MOST_SHRINKING
}

const listed = (what: string, characters: string[]): string[] =>
  characters.length > 0 ? [`${what}: ${listCharacters(characters)}.`] : []

function takeSegments(source: SegmentSource, codes: number[], shape: Shape & { kind: 'segments' }) {
  const altered: string[] = []
  const glyphs = codes.map((code): [string, Glyph] => {
    const character = String.fromCodePoint(code)
    const glyph = onSegments(source.glyphs.get(code)!, shape.segments)
    if (!looksTheSame(glyph, source.glyphs.get(code)!)) altered.push(character)
    return [character, glyph]
  })
  return {
    glyphs,
    altered,
    notes: listed(`These look different on ${describeShape(shape)}`, altered),
  }
}

function takeDots(source: DotSource, codes: number[], cell: Size, fit: Fit) {
  const frame = frameOf(source, cell)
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

/** The picked glyphs, in the shape that is wanted. */
export function takeFont(
  source: Source,
  codes: number[],
  shape: Shape,
  fit: Fit = 'squeeze',
): Taken {
  if (codes.length > MOST_GLYPHS)
    throw new UserError(
      `${counted(codes.length, 'glyph')} are picked, and a font holds ${MOST_GLYPHS}.`,
      {
        fix: 'Choose fewer characters.',
      },
    )
  const own = shapeOfSource(source)
  const taken =
    source.kind === 'segments'
      ? shape.kind === 'segments' && takeSegments(source, codes, shape)
      : shape.kind === 'dots' && takeDots(source, codes, shape, fit)
  if (!taken)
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
    ...taken.notes,
    ...(unusable > 0
      ? [`Skipped ${counted(unusable, 'glyph')} for control codes and the like.`]
      : []),
    ...(unpicked > 0
      ? [`Skipped ${counted(unpicked, 'glyph')} that ${unpicked > 1 ? 'were' : 'was'} not picked.`]
      : []),
  ]
  const name = (source.name ?? source.form).slice(0, LONGEST_NAME)
  return { font: createFont(shape, name, taken.glyphs), notes, altered: taken.altered }
}
