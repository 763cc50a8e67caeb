import { UserError } from '../../../../base/errors'
import { quote } from '../../../../base/text/lines'
import { lineError } from '../source'
import type { Macros } from './expression'
import { preprocess } from './preprocess'
import { readBareTable, findTables, type CTable } from './tables'
import { lex } from './tokens'

const MAX_CHARACTERS = 2_000_000
const MAX_TABLES = 64

export interface CFile {
  /** The tables, with those in active `#if` branches first. A repeated name gets `#2`. */
  tables: CTable[]
  /** The tables in `#if` branches that a compiler would skip. */
  inactive: Set<CTable>
  macros: Macros
  comments: Map<number, string>
  notes: string[]
}

export function readCFile(text: string): CFile {
  if (text.length > MAX_CHARACTERS)
    throw new UserError('This is no BDF or Unifont file, and too long for a table in C.', {
      fix: 'Check that it is the right file.',
    })
  const { tokens, comments, notes } = lex(text)
  const { active, inactive: branches, macros } = preprocess(tokens)
  const inactive = branches
    .flatMap((branch) => findTables(branch, macros))
    .filter(({ isClosed }) => isClosed)
  const declared = [...findTables(active, macros), ...inactive]
  const bare = declared.length === 0 ? readBareTable(active, macros) : undefined
  const tables = (bare ? [bare] : declared).slice(0, MAX_TABLES)
  if (tables.length === 0) {
    const line = active[0]?.line ?? 1
    const start = text.split('\n', line)[line - 1]!.trim()
    throw lineError(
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
  return { tables, inactive: new Set(inactive), macros, comments, notes }
}
