import { UserError } from '../errors'
import { isMajority, range } from '../lists'
import { checkQuotesClosed, SEPARATORS, splitCsv, unquoted, type TextRow } from './csv'
import { quote, cleanTableText, titleNote } from './lines'

export interface Column<Value> {
  /**
   * The column's possible headers, in lower case and most specific first. Messages use the first.
   */
  names: readonly string[]
  /** Parses a cell. Returns undefined if it is not valid. */
  read(cell: string): Value | undefined
  /** Completes "… is not", such as "a time". */
  expected: string
  fix: string
}

type Columns<Values> = { [At in keyof Values]: Column<Values[At]> }
type AnyColumns = readonly Column<unknown>[]

export interface ParsedTable<Values> {
  rows: { line: number; values: Values }[]
  /** Messages for the user about the rows that were skipped. */
  notes: string[]
}

interface TableLayout {
  titles: TextRow[]
  units?: TextRow
  body: TextRow[]
  /** For each column, the index of its cell in a row. */
  positions: number[]
  width: number
}

/** Reads `0.5`, `0,5`, `1e-2` and `12 %`. */
export function parseDecimal(cell: string): number | undefined {
  const match = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*%?$/i.exec(cell.trim())
  return match ? Number(match[1]!.replace(',', '.')) : undefined
}

/** A dash or arrow between two cells, as in `1:05 - FIVE PAST ONE`. */
const CONNECTOR = /^([-–—=:→]|[-=]>)$/
/** The longest value, `1:05 p. m.`, has three words. */
const MAX_CELL_WORDS = 3

/** Splits at spaces. A value keeps its unit, and the last column takes the rest of the line. */
function splitAtSpaces(text: string, columns: AnyColumns): TextRow[] {
  return text.split('\n').flatMap((line, index) => {
    const words: string[] | null = line.match(/\S+/g)
    if (!words) return []
    const cells = columns.slice(0, -1).map(({ read }) => {
      const last = words
        .slice(0, MAX_CELL_WORDS)
        .findLastIndex(
          (word, at) => !/\d/.test(word) && read(words.slice(0, at + 1).join(' ')) !== undefined,
        )
      const cell = words.splice(0, Math.max(last, 0) + 1).join(' ')
      if (CONNECTOR.test(words[0] ?? '')) words.shift()
      return cell
    })
    return { line: index + 1, cells: [...cells, words.join(' ')].map(unquoted) }
  })
}

/** Each column's index, if the row is a header. A name may have a unit: `Time (hh:mm)`. */
function headerPositions({ cells }: TextRow, columns: AnyColumns): number[] | undefined {
  const words = cells.map((cell): string[] => cell.toLowerCase().match(/\p{L}+|%/gu) ?? [])
  const positions = columns.map(({ names }) => {
    const exact = cells.findIndex((cell) => names.includes(cell.toLowerCase()))
    const within = names.map((name) => words.findIndex((own) => own.includes(name)))
    return [exact, ...within].find((at) => at >= 0) ?? -1
  })
  const isComplete = !positions.includes(-1) && new Set(positions).size === columns.length
  return isComplete ? positions : undefined
}

/** Matches a comment, but not a spreadsheet's error value such as `#N/A` or `#DIV/0!`. */
const COMMENT = /^#(?!N\/?[AV]$|[\p{Lu}/0]+[!?]$)/u

const filledWidth = ({ cells }: TextRow): number => cells.findLastIndex(Boolean) + 1

const UNIT = /^([-–]?|[([]\D*[)\]]|h+[:.]m+([:.]s+)?)$/

/** True for a row of units, such as `lx,%` or `(hh:mm),-`. */
function isUnitsRow({ cells }: TextRow, positions: number[], columns: AnyColumns): boolean {
  return columns.every(({ names }, at) => {
    const cell = cells[positions[at]!]?.toLowerCase() ?? ''
    return UNIT.test(cell) || names.includes(cell)
  })
}

/** With no header, the columns are the first that hold anything. */
function filledPositions(body: TextRow[], count: number): number[] {
  const filled = new Set<number>()
  for (const { cells } of body) cells.forEach((cell, at) => cell && filled.add(at))
  if (filled.size < count) return range(0, count - 1)
  return [...filled].sort((a, b) => a - b).slice(0, count)
}

const isValidRow = ({ cells }: TextRow, columns: AnyColumns, positions?: number[]): boolean =>
  columns.every(({ read }, at) => read(cells[positions?.[at] ?? at] ?? '') !== undefined)

/** True if the row holds data, valid or not. */
const isDataRow = (row: TextRow, columns: AnyColumns): boolean =>
  columns[0]!.read(row.cells[0]!) !== undefined ||
  (/^\d/.test(row.cells[0]!) && filledWidth(row) > 1)

/**
 * The header's index: the last header above `start`, or else one below a title that begins with a
 * digit and so looks like data. -1 if there is none.
 */
function findHeader(rows: TextRow[], start: number, columns: AnyColumns): number {
  const isHeader = (row: TextRow): boolean =>
    !isDataRow(row, columns) && headerPositions(row, columns) !== undefined
  const above = rows.slice(0, start).findLastIndex(isHeader)
  if (above >= 0) return above
  const next = rows.slice(start).find((row) => isValidRow(row, columns) || isHeader(row))
  return next && isHeader(next) ? rows.indexOf(next) : -1
}

function findLayout(all: TextRow[], columns: AnyColumns): TableLayout {
  const rows = all.filter(({ cells }) => !COMMENT.test(cells[0]!))
  const firstDataRow = rows.findIndex((row) => isDataRow(row, columns))
  const start = firstDataRow < 0 ? rows.length : firstDataRow
  const at = findHeader(rows, start, columns)
  const header = rows[at]
  if (!header) {
    const body = rows.slice(start)
    const positions = filledPositions(body, columns.length)
    return { titles: rows.slice(0, start), body, positions, width: positions.at(-1)! + 1 }
  }
  const positions = headerPositions(header, columns)!
  const next = rows[at + 1]
  const units = next && isUnitsRow(next, positions, columns) ? next : undefined
  const body = rows.slice(at + (units ? 2 : 1))
  return { titles: rows.slice(0, at), units, body, positions, width: filledWidth(header) }
}

/** A decimal comma does not count as a separator. */
const hasSeparator = ({ cells }: TextRow): boolean => /[;|]|,(?!\d)/.test(cells.join(' '))

/** Tries each separator, and picks the one that gives the most valid rows. */
function bestLayout(text: string, columns: AnyColumns): TableLayout {
  const splits = SEPARATORS.filter((mark) => text.includes(mark)).map((mark) =>
    splitCsv(text, mark),
  )
  // Split at spaces, `13:05 PM,ONE` would parse, and so hide a mistake that spoils every row.
  const spaced = splitAtSpaces(text, columns)
  if (!isMajority(findLayout(spaced, columns).body, hasSeparator)) splits.push(spaced)
  const scored = splits.map((rows) => {
    const layout = findLayout(rows, columns)
    const validRows = layout.body.filter((row) => isValidRow(row, columns, layout.positions))
    return { rows, layout, score: validRows.length + layout.body.length / 1e6 }
  })
  const { rows, layout } = scored.reduce((best, next) => (next.score > best.score ? next : best))
  checkQuotesClosed(rows)
  return layout
}

function readRow(row: TextRow, { positions, width }: TableLayout, columns: AnyColumns): unknown[] {
  const whole = quote(row.cells.join(' ').trim())
  const values = columns.map(({ read, expected, fix }, at) => {
    const cell = row.cells[positions[at]!] ?? ''
    const value = read(cell)
    if (value !== undefined) return value
    throw new UserError(`Line ${row.line}: ${quote(cell)} is not ${expected}, in ${whole}.`, {
      fix,
    })
  })
  if (filledWidth(row) <= width) return values
  throw new UserError(`Line ${row.line} has ${filledWidth(row)} cells, not ${width}: ${whole}.`, {
    fix: 'Put quotation marks around a cell that holds a comma, or part the cells with semicolons.',
  })
}

/** Reads a table with any usual separator, with or without a title and a header. */
export function readTable<Values extends unknown[]>(
  text: string,
  columns: [...Columns<Values>],
): ParsedTable<Values> {
  const layout = bestLayout(cleanTableText(text), columns)
  if (layout.body.length === 0) {
    const names = columns.map(({ names }) => names[0]).join(',')
    throw new UserError(`No row begins with ${columns[0]!.expected}.`, {
      fix: `Give a CSV table with the columns ${names}.`,
    })
  }
  return {
    rows: layout.body.map((row) => ({
      line: row.line,
      values: readRow(row, layout, columns) as Values,
    })),
    notes: [
      ...layout.titles.map(({ line, cells }) => titleNote(line, cells.join(' ').trim())),
      ...(layout.units ? [`Line ${layout.units.line} was taken as units.`] : []),
    ],
  }
}
