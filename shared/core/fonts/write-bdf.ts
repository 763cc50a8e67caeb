import { hexDigits } from '../../base/bits'
import { codeOf } from './characters'
import { charactersOf } from './glyphs'
import { DOT_LAYOUTS, packDots, wordBits } from './layouts'
import type { Font } from './schema'
import { drawSegments, SEGMENT_CELL } from './segment-bitmap'

const BITMAP_LAYOUT = DOT_LAYOUTS.find(({ isMsbAligned }) => isMsbAligned)!
/** At 72 dots an inch, a point is a dot. */
const RESOLUTION = 72

/** BDF is ASCII, so the name is also kept whole, with JSON's escapes. */
const escapeName = (name: string): string =>
  name.replace(/[^ -~]|["\\]/g, (unit) => `\\u${hexDigits(unit.charCodeAt(0), 4)}`)

export function writeBdf(font: Font): string {
  const { width, height } = font.kind === 'dots' ? font : SEGMENT_CELL
  const advance = width + 1
  const family = font.name.replaceAll('×', 'x').replace(/\W+/g, ' ').slice(0, 60).trim() || 'Font'
  const sizes = [height, height * 10, RESOLUTION, RESOLUTION, 'C', advance * 10].join('-')
  const properties = [
    `FAMILY_NAME "${family}"`,
    `PIXEL_SIZE ${height}`,
    'SPACING "C"',
    'CHARSET_REGISTRY "ISO10646"',
    'CHARSET_ENCODING "1"',
    `FONT_ASCENT ${height}`,
    'FONT_DESCENT 0',
    `_CLOCKWRIGHT_NAME "${escapeName(font.name)}"`,
    ...(font.kind === 'segments' ? [`_CLOCKWRIGHT_SEGMENTS ${font.segments}`] : []),
  ]
  const glyphs = charactersOf(font).map((character) => {
    const glyph = font.glyphs[character]!
    const rows = typeof glyph === 'string' ? drawSegments(glyph) : glyph
    return [
      `STARTCHAR uni${hexDigits(codeOf(character), 4)}`,
      `ENCODING ${codeOf(character)}`,
      `SWIDTH ${Math.round((advance * 1000) / height)} 0`,
      `DWIDTH ${advance} 0`,
      `BBX ${width} ${height} 0 0`,
      'BITMAP',
      ...packDots(rows, BITMAP_LAYOUT).map((row) => hexDigits(row, wordBits(width) / 4)),
      'ENDCHAR',
    ].join('\n')
  })
  return [
    'STARTFONT 2.1',
    `FONT -Clockwright-${family}-Medium-R-Normal--${sizes}-ISO10646-1`,
    `SIZE ${height} ${RESOLUTION} ${RESOLUTION}`,
    `FONTBOUNDINGBOX ${width} ${height} 0 0`,
    `STARTPROPERTIES ${properties.length}`,
    ...properties,
    'ENDPROPERTIES',
    `CHARS ${glyphs.length}`,
    ...glyphs,
    'ENDFONT\n',
  ].join('\n')
}
