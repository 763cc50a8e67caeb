import { UserError } from '../../../../base/errors'
import { quote } from '../../../../base/text/lines'
import { atLine } from '../source'
import type { Macros } from './expression'
import { preprocess } from './preprocess'
import { bareTable, findTables, type Table } from './tables'
import { lex } from './tokens'

const MOST_CHARACTERS = 2_000_000
const MOST_TABLES = 64

export interface CFile {
  /** Those that a compiler would take come first. A name that is used again gets `#2`. */
  tables: Table[]
  /** Those under a condition that does not hold. */
  passedOver: Set<Table>
  macros: Macros
  comments: Map<number, string>
  notes: string[]
}

export function readCFile(text: string): CFile {
  if (text.length > MOST_CHARACTERS)
    throw new UserError('This is no BDF or Unifont file, and too long for a table in C.', {
      fix: 'Check that it is the right file.',
    })
  const { tokens, comments, notes } = lex(text)
  const { taken, passedOver: branches, macros } = preprocess(tokens)
  const passedOver = branches
    .flatMap((branch) => findTables(branch, macros))
    .filter(({ isClosed }) => isClosed)
  const declared = [...findTables(taken, macros), ...passedOver]
  const bare = declared.length === 0 ? bareTable(taken, macros) : undefined
  const tables = (bare ? [bare] : declared).slice(0, MOST_TABLES)
  if (tables.length === 0) {
    const line = taken[0]?.line ?? 1
    const start = text.split('\n', line)[line - 1]!.trim()
    throw atLine(
      line,
      start
        ? `${quote(start)} is not the start of a font, and no table follows.`
        : 'there is no font here.',
      'Give a C array, a BDF file, Unifont hex lines or an Adafruit GFX header.',
    )
  }
  const names = tables.map(({ name }) => name)
  tables.forEach((table, index) => {
    const earlier = names.slice(0, index).filter((name) => name === table.name).length
    if (earlier > 0) table.name += `#${earlier + 1}`
  })
  return { tables, passedOver: new Set(passedOver), macros, comments, notes }
}
