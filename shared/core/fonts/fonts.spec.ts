import { describe, expect, it } from 'vitest'
import { FIVE, FOURTEEN, SEVEN, SIXTEEN } from '../../../tests/support/fonts'
import { displayOf } from '../../design/displays'
import { loadStarter, STARTERS } from '../../design/starters'
import { digitStylesFor, bundledFontFor } from './built-in'
import { PRINTABLE_ASCII, readRanges, writeRanges } from './characters'
import { readGlyph, writeGlyph } from './clipboard'
import { charactersOf, isBlank, layOutText, withGlyphs } from './glyphs'
import { findLookAlikes } from './look-alikes'
import { pack, readOrder } from './orders'
import { flipAcross, flipDown, invert, shift } from './transform'
import { ADAFRUIT, withSegmentOn, writeWiring } from './wirings'

describe('our fonts', () => {
  it.each([FOURTEEN, SIXTEEN, FIVE])(
    '$name draws all of ASCII and German, with no look-alikes',
    (font) => {
      expect(charactersOf(font)).toEqual(expect.arrayContaining([...PRINTABLE_ASCII, ...'ÄÖÜß°']))
      expect(charactersOf(font).filter((key) => isBlank(font, font.glyphs[key]!))).toEqual([' '])
      expect(findLookAlikes(font)).toEqual([])
    },
  )

  it.each([FOURTEEN, SEVEN, SIXTEEN, FIVE])(
    '$name has further styles of ten distinct digits',
    (font) => {
      const styles = digitStylesFor(font)
      expect(styles.length).toBeGreaterThan(1)
      for (const { glyphs } of styles)
        expect(new Set(Object.values(glyphs).map(String)).size).toBe(10)
    },
  )
})

it('gives each starter a true copy of one of our fonts, or of its digits', async () => {
  const designs = await Promise.all(STARTERS.map(({ id }) => loadStarter(id)))
  const uses = designs.flatMap((design) => displayOf(design).font?.(design) ?? [])
  expect(uses.length).toBeGreaterThan(0)
  for (const { font, showsOnlyNeeded } of uses) {
    const originals = showsOnlyNeeded ? digitStylesFor(font) : [bundledFontFor(font)!]
    expect(
      originals.map(({ glyphs }) => glyphs),
      font.name,
    ).toContainEqual(font.glyphs)
  }
})

it.each([
  ['adafruit', FOURTEEN.glyphs.K, [0x2470]],
  ['adafruit', FOURTEEN.glyphs[2], [0x00db]],
  ['sparkfun', FOURTEEN.glyphs.K, [0x0c70]],
  ['max7221', FOURTEEN.glyphs.K, [0x5007]],
  ['clockwise', SIXTEEN.glyphs.K, [0x094c0]],
  ['gfedcba', SEVEN.glyphs[2], [0x5b]],
  ['max7219', SEVEN.glyphs[2], [0x6d]],
  ['scd', FIVE.glyphs.F, [0x1f, 0x30, 0x5e, 0x70, 0x90]],
  ['columns', FIVE.glyphs.F, [0x1f, 0x05, 0x05, 0x05, 0x01]],
])('packs a glyph in the order %s as worked out on paper', (order, glyph, values) => {
  expect(pack(glyph!, readOrder(order))).toEqual(values)
})

it('warns of look-alikes, but not of the two cases of a letter', () => {
  const pairs = (font = SEVEN) => findLookAlikes(font).map(({ characters }) => characters.join(''))
  expect(pairs()).toEqual(expect.arrayContaining(['0O', '5S']))
  expect(FOURTEEN.glyphs.x).toBe(FOURTEEN.glyphs.X)
  const nearly = withGlyphs(FIVE, { S: FIVE.glyphs[5]!.with(0, '.####') })
  expect(findLookAlikes(nearly)).toEqual([{ characters: ['5', 'S'], difference: 1 }])
})

it('shifts, flips and inverts dots and segments', () => {
  const cell = { kind: 'dots', width: 3, height: 2 } as const
  expect(shift(cell, ['#.#', '.##'], 1, 0)).toEqual(['.#.', '..#'])
  expect(shift(cell, ['#.#', '.##'], 0, -1)).toEqual(['.##', '...'])
  expect(flipAcross(cell, ['#..', '##.'])).toEqual(['..#', '.##'])
  expect(invert(cell, ['#..', '##.'])).toEqual(['.##', '..#'])
  expect(flipAcross(FOURTEEN, 'e f g1 k n dp')).toBe('b c g2 h l dp')
  expect(flipDown(SIXTEEN, 'a1 b h j')).toBe('c d1 l m')
  expect(shift(SEVEN, 'a b f g', 0, 1)).toBe('c d e g')
})

it('pastes a glyph from its own text or from a line of C', () => {
  const [adafruit, scd] = [readOrder('adafruit'), readOrder('scd')]
  expect(readGlyph(writeGlyph(FIVE.glyphs.F!), FIVE, scd)).toEqual(FIVE.glyphs.F)
  expect(readGlyph('{0x1F, 0x30, 0x5E, 0x70, 0x90}, // F', FIVE, scd)).toEqual(FIVE.glyphs.F)
  expect(readGlyph('0x2470, /* K */', FOURTEEN, adafruit)).toBe('e f g1 k n')
  expect(readGlyph(writeGlyph('a g'), FOURTEEN, adafruit)).toBe('a g1 g2')
  expect(readGlyph(writeGlyph(''), FOURTEEN, adafruit)).toBe('')
  expect(readGlyph('good morning', FOURTEEN, adafruit)).toBeUndefined()
})

it('sets a full stop as the point of the character before it', () => {
  expect(layOutText(SEVEN, '1..b€').map(({ glyph }) => glyph)).toEqual([
    'b c dp',
    'dp',
    'c d e f g',
    undefined,
  ])
})

it('swaps two segments of a wiring, and loses neither', () => {
  expect(writeWiring(withSegmentOn(ADAFRUIT, 0, 'c'))).toBe('c b a d e f g1 g2 h j k l m n dp')
})

it('writes ranges of characters that it reads back', () => {
  const text = writeRanges([0x20, 0x2d, 0x30, 0x31, 0x32, 0x41, 0x1f570])
  expect(text).toBe('U+0020 U+002D 0-2 A U+1F570')
  expect(readRanges(text).flat()).toEqual([32, 32, 45, 45, 48, 50, 65, 65, 0x1f570, 0x1f570])
})
