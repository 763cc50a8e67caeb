import { range } from '../../../../base/lists'
import { isBlank, type Glyph } from '../../glyphs'
import { readOrder, unpack, type BitOrder } from '../../orders'
import { SEGMENT_NAMES, type SegmentCount } from '../../schema'
import { readSize, type FontShape } from '../../shape'
import { mapToSegments } from '../../strokes'
import { lineError } from '../source'
import { evaluate } from './expression'
import type { CFile } from './file'
import { stringValue } from './literal'
import { splitsOf } from './splits'
import type { CTable } from './tables'

export interface DecodedFont {
  name?: string
  shape: FontShape
  glyphs: Map<number, Glyph>
}

/** A header that Clockwright wrote describes its table in macros, so nothing need be guessed. */
export function readOwnHeader(
  file: CFile,
  table: CTable,
): (DecodedFont & { order: BitOrder }) | undefined {
  const macro = (key: string) => file.macros.get(`${table.name.toUpperCase()}_${key}`)
  const text = (key: string): string | undefined => {
    const literal = macro(key)?.[0]?.text
    return literal?.startsWith('"') ? stringValue(literal) : undefined
  }
  const number = (key: string): number => Number(evaluate(macro(key) ?? [], file.macros))
  const orderText = text('ORDER')
  const missing = text('MISSING')
  if (orderText === undefined || missing === undefined || !macro('FIRST') || !macro('LAST'))
    return undefined

  const segments = number('SEGMENTS') as SegmentCount
  const shape: FontShape =
    segments in SEGMENT_NAMES
      ? { kind: 'segments', segments }
      : { kind: 'dots', ...readSize(`${number('WIDTH')}x${number('HEIGHT')}`) }
  const order = readOrder(orderText, shape)
  const others = file.tables.find(({ name }) => name === `${table.name}_codes`)
  const rowFault = splitsOf(table).find(({ hasWidths }) => !hasWidths)?.fault
  const fault = table.fault ?? others?.fault ?? rowFault
  if (fault) throw fault

  const codes = [
    ...range(number('FIRST') & 0x7f, number('LAST') & 0x7f),
    ...(others?.entries.flatMap(({ values }) => values) ?? []),
  ]
  if (codes.length !== table.entries.length)
    throw lineError(
      table.line,
      `the table ${table.name} holds ${table.entries.length} glyphs, but its header names ${codes.length}.`,
      'Put back what is missing, or correct FIRST and LAST.',
    )

  const glyphs: DecodedFont['glyphs'] = new Map()
  const unwired = shape.kind === 'segments' ? SEGMENT_NAMES[shape.segments] : []
  const users = unwired.map((name) => ({
    name,
    characters: [...(text(`LIT_${name.toUpperCase()}`) ?? '')],
  }))
  codes.forEach((code, index) => {
    let glyph = unpack(table.entries[index]!.values, order, shape)
    const also = users.filter(({ characters }) =>
      characters.some((user) => user.codePointAt(0) === code),
    )
    if (also.length > 0)
      glyph = mapToSegments([glyph, ...also.map(({ name }) => name)].join(' '), segments)
    const isMissing = code < 0x80 && missing.includes(String.fromCharCode(code))
    if (!isMissing || !isBlank(shape, glyph)) glyphs.set(code, glyph)
  })
  return { name: text('NAME'), shape, glyphs, order }
}
