import { UserError } from '../errors'
import { isMost, range } from '../lists'
import { refuseUnclosed, SEPARATORS, splitCsv, unquoted, type TextRow } from './csv'
import { quote, tableText, titleNote } from './lines'

export interface Column<Value> {
  /** What a header may call it, in lower case and the surest first. Messages use the first. */
  names: readonly string[]
  /** Undefined for a cell that is no such value. */
  read(cell: string): Value | undefined
  /** Completes "… is not", such as "a time". */
  expected: string
  fix: string
}

type Columns<Values> = { [At in keyof Values]: Column<Values[At]> }
type AnyColumns = readonly Column<unknown>[]

export interface Table<Values> {
  rows: { line: number; values: Values }[]
  /** What was passed over, for the builder to see. */
  notes: string[]
}

interface Layout {
  titles: TextRow[]
  units?: TextRow
  body: TextRow[]
  /** The cell that holds each column. */
  positions: number[]
  width: number
}

/** Reads `0.5`, `0,5`, `1e-2` and `12 %`. */
export function parseDecimal(cell: string): number | undefined {
  const match = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*%?$/i.exec(cell.trim())
  return match ? Number(match[1]!.replace(',', '.')) : undefined
}

/** As in `1:05 - FIVE PAST ONE`. */
const LEADER = /^([-–—=:→]|[-=]>)$/
/** As many as `1:05 p. m.` has. */
const MOST_CELL_WORDS = 3

/** Columns parted by spaces alone. A value keeps its unit, and the last takes the rest of the line. */
function splitAtSpaces(text: string, columns: AnyColumns): TextRow[] {
  return text.split('\n').flatMap((line, index) => {
    const words: string[] | null = line.match(/\S+/g)
    if (!words) return []
    const cells = columns.slice(0, -1).map(({ read }) => {
      const last = words
        .slice(0, MOST_CELL_WORDS)
        .findLastIndex(
          (word, at) => !/\d/.test(word) && read(words.slice(0, at + 1).join(' ')) !== undefined,
        )
      const cell = words.splice(0, Math.max(last, 0) + 1).join(' ')
      if (LEADER.test(words[0] ?? '')) words.shift()
      return cell
    })
    return { line: index + 1, cells: [...cells, words.join(' ')].map(unquoted) }
  })
}

/** Where a header names the columns, with or without a unit: `Time (hh:mm)`. */
function headerPositions({ cells }: TextRow, columns: AnyColumns): number[] | undefined {
  const words = cells.map((cell): string[] => cell.toLowerCase().match(/\p{L}+|%/gu) ?? [])
  const positions = columns.map(({ names }) => {
    const exact = cells.findIndex((cell) => names.includes(cell.toLowerCase()))
    const within = names.map((name) => words.findIndex((own) => own.includes(name)))
    return [exact, ...within].find((at) => at >= 0) ?? -1
  })
  const isWhole = !positions.includes(-1) && new Set(positions).size === columns.length
  return isWhole ? positions : undefined
}

/** A spreadsheet's `#N/A` or `#DIV/0!` is no comment, but a value that has gone wrong. */
const COMMENT = /^#(?!N\/?[AV]$|[\p{Lu}/0]+[!?]$)/u

const filledWidth = ({ cells }: TextRow): number => cells.findLastIndex(Boolean) + 1

const UNIT = /^([-–]?|[([]\D*[)\]]|h+[:.]m+([:.]s+)?)$/

/** Such as `lx,%` or `(hh:mm),-`. */
function isUnits({ cells }: TextRow, positions: number[], columns: AnyColumns): boolean {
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

const makesSense = ({ cells }: TextRow, columns: AnyColumns, positions?: number[]): boolean =>
  columns.every(({ read }, at) => read(cells[positions?.[at] ?? at] ?? '') !== undefined)

/** Sound or not. */
const isValues = (row: TextRow, columns: AnyColumns): boolean =>
  columns[0]!.read(row.cells[0]!) !== undefined ||
  (/^\d/.test(row.cells[0]!) && filledWidth(row) > 1)

/** The last above `start`, or else one below a title that begins with a figure. */
function findHeader(rows: TextRow[], start: number, columns: AnyColumns): number {
  const isHeader = (row: TextRow): boolean =>
    !isValues(row, columns) && headerPositions(row, columns) !== undefined
  const above = rows.slice(0, start).findLastIndex(isHeader)
  if (above >= 0) return above
  const next = rows.slice(start).find((row) => makesSense(row, columns) || isHeader(row))
  return next && isHeader(next) ? rows.indexOf(next) : -1
}

function layOut(all: TextRow[], columns: AnyColumns): Layout {
  const rows = all.filter(({ cells }) => !COMMENT.test(cells[0]!))
  const firstValues = rows.findIndex((row) => isValues(row, columns))
  const start = firstValues < 0 ? rows.length : firstValues
  const at = findHeader(rows, start, columns)
  const header = rows[at]
  if (!header) {
    const body = rows.slice(start)
    const positions = filledPositions(body, columns.length)
    return { titles: rows.slice(0, start), body, positions, width: positions.at(-1)! + 1 }
  }
  const positions = headerPositions(header, columns)!
  const next = rows[at + 1]
  const units = next && isUnits(next, positions, columns) ? next : undefined
  const body = rows.slice(at + (units ? 2 : 1))
  return { titles: rows.slice(0, at), units, body, positions, width: filledWidth(header) }
}

/** A decimal comma is none. */
const hasSeparator = ({ cells }: TextRow): boolean => /[;|]|,(?!\d)/.test(cells.join(' '))

/** The separator is the one by which most cells make sense. */
function bestLayout(text: string, columns: AnyColumns): Layout {
  const splits = SEPARATORS.filter((mark) => text.includes(mark)).map((mark) =>
    splitCsv(text, mark),
  )
  // By spaces, `13:05 PM,ONE` would make sense, and its mistake would spoil every row unseen.
  const spaced = splitAtSpaces(text, columns)
  if (!isMost(layOut(spaced, columns).body, hasSeparator)) splits.push(spaced)
  const scored = splits.map((rows) => {
    const layout = layOut(rows, columns)
    const sensible = layout.body.filter((row) => makesSense(row, columns, layout.positions))
    return { rows, layout, score: sensible.length + layout.body.length / 1e6 }
  })
  const { rows, layout } = scored.reduce((best, next) => (next.score > best.score ? next : best))
  refuseUnclosed(rows)
  return layout
}

function readRow(row: TextRow, { positions, width }: Layout, columns: AnyColumns): unknown[] {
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

/** The one reader of tables: any usual separator, with or without a title and a header. */
export function readTable<Values extends unknown[]>(
  text: string,
  columns: [...Columns<Values>],
): Table<Values> {
  const layout = bestLayout(tableText(text), columns)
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
