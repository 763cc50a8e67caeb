import { describe, expect, it } from 'vitest'
import {
  asciiOf,
  FIVE,
  FOURTEEN,
  importText,
  SEVEN,
  SIXTEEN,
  tall,
  toNumber,
  unifontOf,
} from '../../../../tests/support/fonts'
import { hexDigits } from '../../../base/bits'
import { PRINTABLE_ASCII } from '../characters'
import { readOrder } from '../orders'
import {
  ADAFRUIT,
  bitsOf,
  MAX7221_SHIELD,
  SEVEN_MAX7219,
  SIXTEEN_AKAFUGU,
  SPARKFUN,
} from '../wirings'
import { codesIn, isFarTooLarge, pickCodes, convertFont } from './convert'
import { openFontFile } from './file'

const hex = (value: number): string => `0x${hexDigits(value, 2)}`
const arduino = (value: number): string => `B${value.toString(2).padStart(8, '0')}`
/** The glyph of 0x20 is on line 2. */
const table = (lines: string[], head = 'const uint16_t font[] = {'): string =>
  [head, ...lines, '};\n'].join('\n')
const words = (wiring = ADAFRUIT, font = FOURTEEN): number[] =>
  PRINTABLE_ASCII.map((character) => bitsOf(font.glyphs[character] ?? '', wiring))
const wordLines = (wiring = ADAFRUIT): string[] => words(wiring).map((word) => `${hex(word)},`)
const rowsOf = (character: string): number[] => FIVE.glyphs[character]!.map(toNumber)
const columnsOf = (character: string): number[] =>
  [0, 1, 2, 3, 4].map((x) =>
    toNumber(
      tall(character)
        .map((row) => row[x])
        .reverse()
        .join(''),
    ),
  )
const braced = (bytes: (character: string) => number[]): string[] =>
  PRINTABLE_ASCII.map((character) => `{${bytes(character).map(hex).join(', ')}},`)
const twelves = (values: number[]): string[] =>
  values.flatMap((_, at) =>
    at % 12
      ? []
      : `${values
          .slice(at, at + 12)
          .map(hex)
          .join(', ')},`,
  )
const BYTES = 'static const unsigned char font[] PROGMEM = {'
const K_AT = PRINTABLE_ASCII.indexOf('K')
const [ON_14, ON_5] = [{ target: FOURTEEN }, { target: FIVE }]

describe('tables of segments', () => {
  const plain = table(wordLines())
  const decoy = '/* { 1, 2 }, uint16_t old[] = { 0x1, 0x2 }; */ // }; 7,\n'
  const gamma = table(
    Array.from({ length: 64 }, (_, step) => `${(step * step) >> 4},`),
    'byte gamma[] = {',
  )
  const bytePairs = (high: boolean) =>
    words(MAX7221_SHIELD).map(
      (word) => `{${(high ? [word >> 8, word & 255] : [word & 255, word >> 8]).map(arduino)}},`,
    )

  it.each([
    ['a plain table', plain],
    ['PROGMEM and no equals sign', table(wordLines(), 'static const uint16_t PROGMEM font[95]\n{')],
    ['decoys in comments', decoy + table(wordLines().map((line) => `${line} ${decoy}`))],
    ['spaces from a web page', plain.replace(/[ \n]/g, '$&\u00a0')],
    ['a start at 0x00', table([...Array<string>(32).fill('0,'), ...wordLines(), '0x3FFF'])],
    ['another table before it', gamma + plain],
    ['no declaration', wordLines().join('\n')],
    ['only its braces', table(wordLines(), '{')],
    [
      'two declarations of one body',
      table(wordLines(), '#ifdef X\nint f[] = {\n#else\nword f[] = {\n#endif'),
    ],
    ['a dead table', `#if 0\n${table(wordLines().toReversed())}#else\n${plain}#endif`],
    ['two bytes, low first', table(bytePairs(false), 'byte font[][2] = {')],
    ['two bytes, high first', table(bytePairs(true), 'byte font[][2] = {')],
    ['a 0 for a lit segment', table(words().map((word) => `~${hex(word)},`))],
    [
      'named segments',
      ADAFRUIT.map((name, bit) => `#define S_${name} (1 << ${bit})\n`).join('') +
        table(
          PRINTABLE_ASCII.map((key) => `${FOURTEEN.glyphs[key]!.replace(/\w+/g, 'S_$& |')} 0,`),
        ),
    ],
  ])('reads %s', (_, text) => {
    expect(importText(text, ON_14).font.glyphs).toEqual(asciiOf(FOURTEEN))
  })

  it('tells the vendors apart, and can be overridden', () => {
    const text = table(wordLines(SPARKFUN))
    expect(text).toContain('0xC70')
    const found = importText(text, ON_14)
    expect([found.order, found.font.glyphs.K]).toEqual(['sparkfun', 'e f g1 k n'])
    expect(importText(text, { order: readOrder('adafruit') }).font.glyphs.K).toBe('e f g1 k l')
    expect(importText(plain, { first: 0x21 }).font.glyphs.L).toBe('e f g1 k n')
  })

  it.each([
    ['max7219', SEVEN_MAX7219, SEVEN],
    ['akafugu', SIXTEEN_AKAFUGU, SIXTEEN],
  ])('finds the order %s, and fits it to 14 segments', (order, wiring, font) => {
    const found = importText(table(words(wiring, font).map((word) => `${word},`)), ON_14)
    expect([found.order, found.font.glyphs[2]]).toEqual([order, 'a b d e g1 g2'])
  })

  it('reads on after a comment that ends in a backslash, and says so', () => {
    const found = importText(
      table(wordLines().map((line, at) => `${line} // ${PRINTABLE_ASCII[at]}`)),
    )
    expect(found.font.glyphs).toEqual(asciiOf(FOURTEEN))
    expect(found.notes).toMatch(/Line 62: a comment ends in a backslash/)
  })

  it('takes the branch that a compiler would, and offers the other', () => {
    const other = wordLines().with(K_AT, '0x1,')
    const text = `#if defined(BOLD)\n${table(other)}#else\n${plain}#endif`
    expect(importText(text).font.glyphs.K).toBe('e f g1 k n')
    expect(importText(text).notes).toContain('font#2 (line 2)')
    expect(importText(text, {}, 'font#2').font.glyphs.K).toBe('a')
    expect(importText(`#define BOLD\n${text}`).font.glyphs.K).toBe('a')
  })

  it('finds where a short table starts, and follows keys and comments', () => {
    const some = [...'0123456789ABCDEFGH-']
    const word = (key: string): string => hex(bitsOf(FOURTEEN.glyphs[key]!, ADAFRUIT))
    const expected = Object.fromEntries(some.map((key) => [key, FOURTEEN.glyphs[key]]))
    expect(importText(table(wordLines().slice(33, 59))).first).toBe(0x41)
    expect(importText(table(some.map((key) => `${word(key)}, // ${key}`))).font.glyphs).toEqual(
      expected,
    )
    expect(importText(table(some.map((key) => `['${key}'] = ${word(key)},`))).font.glyphs).toEqual(
      expected,
    )
  })

  it('starts 95 glyphs at the space, whatever they look like', () => {
    const noise = PRINTABLE_ASCII.map((_, at) => Math.imul(at + 1, 0x9e3779b1) >>> 17)
    const found = importText(table(noise.map((word) => `${word},`)), ON_14)
    expect(PRINTABLE_ASCII.map((key) => bitsOf(String(found.font.glyphs[key]), ADAFRUIT))).toEqual(
      noise,
    )
  })

  it.each([
    [
      'a mistyped literal',
      table(bytePairs(false).with(5, '{B000100L0, B0},'), 'byte f[][2] = {'),
      /Line 7: "B000100L0"/,
    ],
    [
      'a mistyped literal beside a valid table',
      gamma + table(wordLines().with(0, '0xG,')),
      /Line 68: "0xG"/,
    ],
    ['a missing comma', table(wordLines().with(3, '0x12')), /Line 5: a comma is missing/],
    ['a forgotten 0b', table(wordLines().with(3, '1001001,')), /Line 5: "1001001" is too large/],
    [
      'a wrong length',
      `\n${table(wordLines(), 'uint16_t f[96] = {')}`,
      /Line 2: .* 96, but holds 95/,
    ],
    ['a table that breaks off', plain.slice(0, -4), /Line 96: .* closing brace/],
    ['an open comment', `\n\n/* ${plain}`, /Line 3: the comment/],
    ['a table that is no font', gamma, /Line 1: the 64 numbers/],
    ['prose', '\nDear reader,\nthis is a letter.', /Line 2: "Dear reader,"/],
    ['nothing', '', /Line 1/],
  ])('refuses %s', (_, text, message) => {
    expect(() => importText(text, ON_14)).toThrow(message)
  })
})

describe('tables of dots', () => {
  const withOpcodes = (character: string) => rowsOf(character).map((row, y) => row | (y << 5))
  const powerUpMemory = (character: string) =>
    rowsOf(character).map((row, y) => row | (((character.charCodeAt(0) * 3 + y * y) % 8) << 5))

  it.each([
    ['rows', 'rows', braced(rowsOf)],
    ['opcodes', 'scd', braced(withOpcodes)],
    ['opcodes, twelve to a line', 'scd', twelves(PRINTABLE_ASCII.flatMap(withOpcodes))],
    ['powerUpMemory in bits 7-5', 'rows', braced(powerUpMemory)],
    ['rows from bit 7', 'rows-left', braced((key) => rowsOf(key).map((row) => row << 3))],
    [
      'mirrored rows',
      'rows-mirrored',
      braced((key) => FIVE.glyphs[key]!.map((row) => toNumber([...row].reverse().join('')))),
    ],
    ['5×7 columns', 'columns', twelves(PRINTABLE_ASCII.flatMap(columnsOf))],
    ['a width byte', 'columns', twelves(PRINTABLE_ASCII.flatMap((key) => [5, ...columnsOf(key)]))],
  ])('reads %s', (_, order, lines) => {
    const found = importText(table(lines, BYTES), ON_5)
    expect(found.order).toBe(order)
    for (const key of 'EF0258KZ') expect(found.font.glyphs[key]).toEqual(FIVE.glyphs[key])
    if (order !== 'columns') expect(found.font.glyphs).toEqual(asciiOf(FIVE))
  })

  it('keeps the size of the file where there is no display, and crops when asked', () => {
    const text = table(braced(columnsOf), BYTES)
    expect(text).toContain('0x7F, 0x09, 0x09, 0x09, 0x01')
    expect(importText(text).font.glyphs.F).toEqual(tall('F'))
    const cropped = convertFont(openFontFile(text).read(), [0x46], FIVE, 'crop')
    expect(cropped.font.glyphs.F).toEqual(tall('F').slice(0, 5))
    expect(cropped.notes.join()).toMatch(/cropped.*: F\./)
  })

  it('reads glyphs that are as long as their width byte says', () => {
    const trimmed = (key: string) => columnsOf(key).filter(Boolean)
    const text = table(
      twelves(PRINTABLE_ASCII.flatMap((key) => [trimmed(key).length, ...trimmed(key)])),
      BYTES,
    )
    expect(importText(text).font.glyphs.Z).toEqual(tall('Z'))
  })

  it.each([
    [
      'a short glyph',
      braced(rowsOf).with(9, '{1, 2, 3, 4},'),
      /Line 11: this glyph has 4 numbers, not 5/,
    ],
    [
      'a short line',
      braced(rowsOf)
        .with(9, '1, 2, 3, 4,')
        .map((line) => line.replace(/[{}]/g, '')),
      /Line 11: /,
    ],
    [
      'a lost opcode',
      twelves(PRINTABLE_ASCII.flatMap(withOpcodes).toSpliced(26, 1)),
      /Line 4: a row is missing/,
    ],
    [
      'a short table',
      twelves(PRINTABLE_ASCII.flatMap(columnsOf).slice(0, -1)),
      /Line 41: .* 474 numbers/,
    ],
  ])('refuses %s', (_, lines, message) => {
    expect(() => importText(table(lines, BYTES), ON_5)).toThrow(message)
  })
})

describe('Adafruit GFX', () => {
  const header = `const uint8_t TinyBitmaps[] PROGMEM = { 0xF3, 0xC8, 0xE0 };
    const GFXglyph TinyGlyphs[] PROGMEM = {
      { 0, 3, 5, 4, 0, -5 }, // 0x46 'F'
      { 2, 3, 1, 4, 0, -1 } };
    const GFXfont Tiny PROGMEM = { (uint8_t *)TinyBitmaps, (GFXglyph *)TinyGlyphs, 0x46, 0x47, 6 };`

  it('cuts the stream by the records, and stands the glyphs on one line', () => {
    expect(importText(header).font).toMatchObject({
      name: 'Tiny',
      glyphs: { F: ['###', '#..', '###', '#..', '#..'], G: ['...', '...', '...', '...', '###'] },
    })
  })

  it('says that it guessed the first code of records with no GFXfont', () => {
    const bare = header.slice(0, header.indexOf('const GFXfont'))
    expect(importText(bare).notes).toContain('taken as 0x20')
    expect(importText(bare, { first: 0x46 }).font.glyphs).toEqual(importText(header).font.glyphs)
  })

  it('names the record that points outside the stream', () => {
    expect(() => importText(header.replace('{ 2, 3', '{ 3, 3'))).toThrow(/Line 4: .* past the end/)
  })
})

describe('BDF', () => {
  const glyph = (code: number, box: string, rows: string): string =>
    `STARTCHAR x\nENCODING ${code}\nBBX ${box}\nBITMAP\n${rows.replaceAll(' ', '\n')}\nENDCHAR\n`
  const bdf = `STARTFONT 2.1\nFONTBOUNDINGBOX 3 6 0 -1\nCHARS 3\n${[
    glyph(70, '3 5 0 0', 'E0 80 E0 80 80'),
    glyph(46, '1 1 1 0', '80'),
    glyph(106, '2 5 0 -1', '40 00 40 40 80'),
    glyph(-1, '1 1 0 0', '80'),
  ].join('')}ENDFONT\n`

  it('places glyphs by their boxes, lifts a descender, and says what it met', () => {
    const { font, notes } = importText(bdf, ON_5)
    expect(font.glyphs).toEqual({
      F: ['.###.', '.#...', '.###.', '.#...', '.#...'],
      '.': ['.....', '.....', '.....', '.....', '..#..'],
      j: ['..#..', '.....', '..#..', '..#..', '.#...'],
    })
    expect(notes).toMatch(/declares 3 glyphs and holds 4[^]*Skipped 1 glyph[^]*Moved.*: j\./)
  })

  it('turns a code page into Unicode', () => {
    const polish = bdf
      .replace('CHARS', 'CHARSET_REGISTRY "ISO8859"\nCHARSET_ENCODING "2"\nCHARS')
      .replace('106', '163')
    expect(Object.keys(importText(polish).font.glyphs)).toContain('Ł')
  })

  it.each([
    [bdf.replace('E0', 'EO'), /Line 8: "EO"/],
    [bdf.replace('E0\n', ''), /Line 4: .* 4 rows, not 5/],
    [bdf.replace('BBX 3 5 0 0', 'BBX 3 5'), /Line 6: /],
    [bdf.slice(0, bdf.indexOf('ENDCHAR')), /Line 4: .* no ENDCHAR/],
  ])('names the line of fault %#', (text, message) => {
    expect(() => importText(text)).toThrow(message)
  })

  it('is refused for segments', () => {
    expect(() => importText(bdf, ON_14)).toThrow(/3×6 dots, and the display has 14 segments/)
  })
})

describe('Unifont', () => {
  it('is far too large for 5×5, and gives the picked glyphs squeezed', () => {
    const source = openFontFile(unifontOf(3000)).read()
    expect(isFarTooLarge(source, FIVE)).toBe(true)
    expect(pickCodes(codesIn(source), undefined, ['Ж'])).toHaveLength(96)
    const { font } = convertFont(source, pickCodes(codesIn(source), 'E-F U+32'), FIVE)
    expect(font.glyphs).toEqual({ E: FIVE.glyphs.E, F: FIVE.glyphs.F, 2: FIVE.glyphs[2] })
  })

  it('names a line that is cut short', () => {
    expect(() => openFontFile(unifontOf(100).replace(/(0022:.{31})./, '$1'))).toThrow(/Line 3: /)
  })
})
