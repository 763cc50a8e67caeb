import { hexDigits } from '../../base/bits'
import { range } from '../../base/lists'
import { toCComment, toCString } from '../../core/firmware/header'
import { codeName, codeOf, nameOf } from '../../core/fonts/characters'
import { blankGlyph, charactersOf, glyphOf } from '../../core/fonts/glyphs'
import { isWiring, pack, toLiteral, valueBits, type BitOrder } from '../../core/fonts/orders'
import { SEGMENT_NAMES, segmentsOf, type Font } from '../../core/fonts/schema'
import { describeShape } from '../../core/fonts/shape'
import { writeWiring } from '../../core/fonts/wirings'

const LAST_ASCII = 0x7e
const MAX_STEM_LENGTH = 40

/** The table's C identifier. Every other name in the header starts with it. */
export function tableNameOf(font: Font): string {
  const words = font.name.replaceAll('×', 'x').normalize('NFD').replace(/\p{M}/gu, '')
  const stem = words.toLowerCase().slice(0, MAX_STEM_LENGTH)
  return ['font', ...(stem.match(/[a-z\d]+/g) ?? [])].join('_')
}

/** The macros that let the table be imported again, keyed by their suffixes. */
function describingMacros(font: Font, order: BitOrder): Record<string, string | number> {
  if (font.kind === 'dots')
    return { ORDER: toCString(order.id), WIDTH: font.width, HEIGHT: font.height }
  const wiring = isWiring(order) ? order.wiring : []
  const unwired = SEGMENT_NAMES[font.segments].filter((name) => !wiring.includes(name))
  const users = unwired.map((name) => [
    `LIT_${name.toUpperCase()}`,
    toCString(
      charactersOf(font)
        .filter((character) => segmentsOf(font.glyphs[character]!).includes(name))
        .join(''),
    ),
  ])
  const segments = toCString(writeWiring(wiring))
  return { ORDER: segments, SEGMENTS: font.segments, ...Object.fromEntries(users) }
}

function writeLookUp(name: string, hasOthers: boolean): string[] {
  const macro = name.toUpperCase()
  const search = [
    `  for (int at = 0; at < ${macro}_OTHERS; at++) {`,
    `    if (${macro}_READ_CODE(&${name}_codes[at]) == code) return ${macro}_COUNT - ${macro}_OTHERS + at;`,
    '  }',
  ]
  return [
    '// The place in the table of a Unicode character, or -1.',
    `static inline int ${name}_index(uint32_t code) {`,
    `  if (code >= ${macro}_FIRST && code <= ${macro}_LAST) return (int)(code - ${macro}_FIRST);`,
    ...(hasOthers ? search : []),
    '  return -1;',
    '}',
  ]
}

/** A header for C and C++. ASCII comes first and has no gaps, so that a code is an index. */
export function writeFontHeader(font: Font, order: BitOrder, isBinary = false): string {
  const name = tableNameOf(font)
  const macro = name.toUpperCase()
  const codes = charactersOf(font).map(codeOf)
  const ascii = codes.filter((code) => code >= 0x20 && code <= LAST_ASCII)
  const others = codes.filter((code) => !ascii.includes(code))
  const run = range(ascii[0] ?? 0x20, ascii.at(-1) ?? 0x20)
  const missing = run.filter((code) => !ascii.includes(code))
  const bits = valueBits(order, font)

  const entries = [...run, ...others].map((code) => {
    const character = String.fromCodePoint(code)
    const values = pack(glyphOf(font, character) ?? blankGlyph(font), order)
    const literals = values.map((value) => toLiteral(value, bits, isBinary)).join(', ')
    const label = character === '\\' ? 'backslash' : nameOf(character)
    const comment = toCComment([...new Set([codeName(code), label])].join(' '))
    return `  ${font.kind === 'dots' ? `{${literals}}` : literals}, ${comment}`
  })
  const row = font.kind === 'dots' ? `[${pack(blankGlyph(font), order).length}]` : ''
  const defines = {
    NAME: toCString(font.name),
    ...describingMacros(font, order),
    FIRST: `0x${hexDigits(run[0]!, 2)}`,
    LAST: `0x${hexDigits(run.at(-1)!, 2)}`,
    MISSING: toCString(String.fromCodePoint(...missing)),
    OTHERS: others.length,
    COUNT: entries.length,
  }
  const codeTable = [
    '// The characters that follow ASCII in the table.',
    `static const uint32_t ${name}_codes[${others.length}] ${macro}_STORAGE = {`,
    ...others.map((code) => `  0x${hexDigits(code, 4)},`),
    '};\n',
  ]

  return [
    toCComment(`${font.name}: a font of ${describeShape(font)}, written by Clockwright.`),
    toCComment(
      `Order: ${order.title}.${isWiring(order) ? ' ORDER lists the segments from bit 0.' : ''}`,
    ),
    `#ifndef ${macro}_H`,
    `#define ${macro}_H\n`,
    '#include <stdint.h>\n',
    '// On an AVR the tables are in flash: read them with pgm_read_byte and its kin.',
    '#ifdef __AVR__',
    '#include <avr/pgmspace.h>',
    `#define ${macro}_STORAGE PROGMEM __attribute__((unused))`,
    `#define ${macro}_READ_CODE(address) pgm_read_dword(address)`,
    '#else',
    '#ifdef __GNUC__',
    `#define ${macro}_STORAGE __attribute__((unused))`,
    '#else',
    `#define ${macro}_STORAGE`,
    '#endif',
    `#define ${macro}_READ_CODE(address) (*(address))`,
    '#endif\n',
    ...Object.entries(defines).map(([key, value]) => `#define ${macro}_${key} ${value}`),
    '',
    `static const uint${bits}_t ${name}[${entries.length}]${row} ${macro}_STORAGE = {`,
    ...entries,
    '};\n',
    ...(others.length > 0 ? codeTable : []),
    ...writeLookUp(name, others.length > 0),
    '\n#endif\n',
  ].join('\n')
}
