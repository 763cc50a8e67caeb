import fc from 'fast-check'
import { hexDigits } from '@shared/base/bits'
import { BUNDLED_FONTS } from '@shared/core/fonts/built-in'
import { canHaveGlyph, PRINTABLE_ASCII } from '@shared/core/fonts/characters'
import { blankGlyph, createFont, drawGlyph, litParts } from '@shared/core/fonts/glyphs'
import type { DetectionOptions } from '@shared/core/fonts/read/c/detect'
import { codesIn, shapeOfSource, convertFont } from '@shared/core/fonts/read/convert'
import { openFontFile } from '@shared/core/fonts/read/file'
import type { DotFont, Font, SegmentFont } from '@shared/core/fonts/schema'
import type { FontShape } from '@shared/core/fonts/shape'

export const [FOURTEEN, SEVEN, SIXTEEN, FIVE] = BUNDLED_FONTS as [
  SegmentFont,
  SegmentFont,
  SegmentFont,
  DotFont,
]

export const AWKWARD_NAMES = [
  '*/ int x; /*',
  'ends in \\',
  '"quoted" \'too\'',
  'two\nlines',
  '??/',
  'Ünï 時 🕰',
  '',
]

/** Takes every glyph of a file, in the target's shape or else in its own. */
export function importText(text: string, givens: DetectionOptions = {}, array?: string) {
  const reading = openFontFile(text).read(givens, array)
  const { font, notes } = convertFont(
    reading,
    codesIn(reading),
    givens.target ?? shapeOfSource(reading),
  )
  return { font, notes: [...reading.notes, ...notes].join('\n'), ...reading.detected }
}

export const asciiOf = (font: Font): Font['glyphs'] =>
  Object.fromEntries(Object.entries(font.glyphs).filter(([character]) => character <= '~'))

/** Our 5×5 glyph with its second and fourth rows doubled. */
export const tall = (character: string): string[] =>
  [0, 1, 1, 2, 3, 3, 4].map((row) => FIVE.glyphs[character]![row]!)

export const toNumber = (dots: string): number =>
  Number.parseInt(dots.replaceAll('#', '1').replaceAll('.', '0'), 2)

/** ASCII is our 5×5 font at 8×16. The rest is 16×16 noise. */
export function unifontOf(count: number): string {
  const stretched = (character: string): string =>
    Array.from({ length: 16 }, (_, y) =>
      hexDigits(toNumber(FIVE.glyphs[character]![Math.floor((y - 4) / 2)] ?? '.') << 2, 2),
    ).join('')
  const ascii = PRINTABLE_ASCII.map(
    (character) => `${hexDigits(character.charCodeAt(0), 4)}:${stretched(character)}`,
  )
  const others = Array.from({ length: count - ascii.length }, (_, index) => {
    const noise = hexDigits(Math.imul(index + 1, 0x9e3779b1) >>> 0, 8)
    return `${hexDigits(0x100 + index, 4)}:${noise.repeat(8)}`
  })
  return `${[...ascii, ...others].join('\n')}\n`
}

const side = fc.integer({ min: 1, max: 16 })
const anyShape: fc.Arbitrary<FontShape> = fc.oneof(
  fc.record({ kind: fc.constant('segments'), segments: fc.constantFrom(7, 14, 16) }),
  fc.record({ kind: fc.constant('dots'), width: side, height: side }),
  fc.constant({ kind: 'dots', width: 5, height: 5 } as const),
)
const anyCharacter = fc
  .oneof(fc.integer({ min: 0x20, max: 0xff }), fc.integer({ min: 0, max: 0x1ffff }))
  .filter(canHaveGlyph)
  .map((code) => String.fromCodePoint(code))

export const anyFont: fc.Arbitrary<Font> = anyShape.chain((shape) => {
  const { length } = litParts(shape, blankGlyph(shape))
  const parts = { minLength: length, maxLength: length }
  const glyph = fc.array(fc.boolean(), parts).map((lit) => drawGlyph(shape, (part) => lit[part]!))
  const name = fc.oneof(fc.constantFrom(...AWKWARD_NAMES), fc.string({ unit: 'binary' }))
  return fc
    .tuple(name, fc.array(fc.tuple(anyCharacter, glyph), { minLength: 1, maxLength: 12 }))
    .map(([text, glyphs]) => createFont(shape, text, glyphs))
})
