import { hexDigits } from '../../../../base/bits'
import { UserError } from '../../../../base/errors'
import { counted } from '../../../../base/text/prose'
import type { BitOrder } from '../../orders'
import { describeShape } from '../../shape'
import { lineError, type SourceFont } from '../source'
import { readOwnHeader, type DecodedFont } from './own-header'
import {
  bestGuess,
  isBetter,
  MIN_SIMILARITY,
  type DetectionOptions,
  type TableGuess,
} from './detect'
import type { CFile } from './file'
import { isGfxRecords, readGfx } from './gfx'
import type { CTable } from './tables'

/** How a table was read. */
export interface DetectedLayout {
  array?: string
  order?: string
  first?: number
}

export type ParsedFont = SourceFont & { detected?: DetectedLayout }

const describeOrder = (order: BitOrder): string =>
  `the order ${order.id}${order.title.toLowerCase() === order.id ? '' : ` (${order.title})`}`

function toSource({ name, shape, glyphs }: DecodedFont, notes: string[]): SourceFont {
  const common = { name, form: 'a C table', notes }
  if (shape.kind === 'segments')
    return { ...shape, ...common, glyphs: glyphs as Map<number, string> }
  const lazy = [...glyphs].map(
    ([code, glyph]) => [code, () => ({ rows: [glyph].flat(), left: 0, top: 0 })] as const,
  )
  return { ...shape, ...common, glyphs: new Map(lazy) }
}

function fromGuess({ table, split, decoding, codes, similarity }: TableGuess): ParsedFont {
  const { order, shape, draw } = decoding
  const list = split.glyphs.map((_, index) =>
    Array.isArray(codes) ? codes[index]! : codes + index,
  )
  const first = list[0]!
  const firstGap = list.findIndex((code, index) => code !== first + index)
  const remarks = [...decoding.remarks, ...(split.hasWidths ? ['a width before each glyph'] : [])]
  const how = [
    describeShape(shape),
    describeOrder(order),
    ...remarks,
    `from 0x${hexDigits(first, 2)}`,
  ]
  const notes = [`Read the table ${table.name} (line ${table.line}) as ${how.join(', ')}.`]
  if (firstGap >= 0)
    notes.push(
      `From line ${split.glyphs[firstGap]!.line} the characters skip, as the table names them.`,
    )
  else if (list.some((code) => code >= 0xa0))
    notes.push('Codes above 0x7F were taken as Latin-1. The table does not say its code page.')
  if (!Array.isArray(codes) && [93, 94, 97].includes(list.length))
    notes.push(
      `It has ${list.length} glyphs, and ASCII has 95. One lost or doubled shifts the rest.`,
    )
  if (similarity < MIN_SIMILARITY)
    notes.push('The glyphs do not look much like letters, so check the order and the first code.')
  const glyphs = new Map(split.glyphs.map(({ values }, index) => [list[index]!, draw(values)]))
  const source = toSource({ name: table.name.replace(/#.*/, ''), shape, glyphs }, notes)
  return { ...source, detected: { array: table.name, order: order.id, first } }
}

function readKnown(file: CFile, table: CTable, options: DetectionOptions): ParsedFont | undefined {
  if (isGfxRecords(table))
    return { ...readGfx(file, table, options.first), detected: { array: table.name } }
  const declared = options.first === undefined ? readOwnHeader(file, table) : undefined
  if (!declared || (options.order && options.order.id !== declared.order.id)) return undefined
  const { shape, order } = declared
  const note = `Read the table ${table.name} as its header says: ${describeShape(shape)}, ${describeOrder(order)}.`
  return { ...toSource(declared, [note]), detected: { array: table.name, order: order.id } }
}

function readBest(file: CFile, tables: CTable[], options: DetectionOptions): ParsedFont {
  for (const table of tables) {
    const known = readKnown(file, table, options)
    if (known) return known
  }
  const best = tables
    .flatMap((table) => bestGuess(table, file, options) ?? [])
    .reduce<TableGuess | undefined>((a, b) => (!a || isBetter(b, a) ? b : a), undefined)
  if (best && (best.isFont || options.order)) {
    if (best.fault) throw best.fault
    return fromGuess(best)
  }
  const { name, line, entries, fault } = tables.reduce((a, b) =>
    b.entries.length > a.entries.length ? b : a,
  )
  const count = counted(entries.flatMap(({ values }) => values).length, 'number')
  const how = options.order
    ? `make no glyphs in the order ${options.order.id}`
    : 'look like letters in no order'
  const rowFault = entries[0]?.isBraced ? best?.fault : undefined
  throw (
    fault ??
    rowFault ??
    lineError(
      line,
      `the ${count} of the table ${name} ${how}.`,
      'If it is a font, check its length, or give its order, first code and size (--order, --first, --size).',
    )
  )
}

/** The tables that could be asked for by name. */
export function selectableTables({ tables }: CFile): CTable[] {
  const gfx = tables.filter(isGfxRecords)
  const isCodes = ({ name }: CTable): boolean =>
    tables.some((other) => `${other.name}_codes` === name)
  return gfx.length > 0 ? gfx : tables.filter((table) => !isCodes(table))
}

export function readTables(file: CFile, options: DetectionOptions, array?: string): ParsedFont {
  const all = selectableTables(file)
  const gfxFont = file.tables.find(({ name, words }) => name === array && words.includes('GFXfont'))
  const asked = all.filter(({ name }) => !array || name === array || gfxFont?.words.includes(name))
  if (asked.length === 0)
    throw new UserError(`There is no table "${array}".`, {
      fix: `Use one of ${all.map(({ name }) => name).join(', ')}.`,
    })
  const parsed = readBest(file, asked, options)
  const others = all.filter(({ name }) => name !== parsed.detected?.array)
  const listed = others.map(({ name, line }) => `${name} (line ${line})`).join(', ')
  const skipped = others.length > 0 && !array ? [`Skipped the other tables: ${listed}.`] : []
  return { ...parsed, notes: [...parsed.notes, ...skipped, ...file.notes] }
}
