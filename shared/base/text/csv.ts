import Papa from 'papaparse'
import { UserError } from '../errors'

export interface TextRow {
  /** Counted from 1, as an editor shows it. */
  line: number
  cells: string[]
  /** A quotation mark opens here and does not end its cell, so it takes in later rows. */
  isUnclosed?: boolean
}

/** Besides spaces. Where several would do, the first wins. */
export const SEPARATORS = ['\t', ';', ',', '|']

/** For a cell that was parted by spaces, or not at all. */
export const unquoted = (cell: string): string => cell.replace(/^"([^"]+)"$/, '$1')

/** What a spreadsheet would run as a formula, and what would read back as such a text. */
const FORMULA = /^'*[=+\-@]/

const guard = (cell: string | number): string | number =>
  typeof cell === 'string' && FORMULA.test(cell) ? `'${cell}` : cell

const unguard = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell

/** Text that looks like a formula gets a leading apostrophe, which `splitCsv` takes off again. */
export function writeCsv(rows: readonly (readonly (string | number)[])[], delimiter = ','): string {
  const guarded = rows.map((row) => row.map(guard))
  // Some spreadsheets part cells at semicolons too, which would uncover a formula behind one.
  const quotes = (cell: unknown): boolean => /[;,]/.test(String(cell))
  return `${Papa.unparse(guarded, { delimiter, newline: '\n', quotes })}\n`
}

/** The rows of clean text, trimmed, without blank rows or empty columns on the left. */
export function splitCsv(text: string, delimiter: string): TextRow[] {
  const rows: TextRow[] = []
  let line = 1
  // A space before an opening quote would make the quote a part of the cell.
  const tight = text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2')
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: '\n' })
  const unclosed = errors.find(({ type }) => type === 'Quotes')?.row
  data.forEach((cells, index) => {
    const trimmed = cells.map((cell) => unguard(cell.trim()))
    if (trimmed.some(Boolean)) rows.push({ line, cells: trimmed, isUnclosed: index === unclosed })
    line += cells.join('').split('\n').length
  })
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), 1e9)
  return rows.map((row) => ({ ...row, cells: row.cells.slice(margin) }))
}

/** For once the separator is settled: with a wrong one, sound quotes can look unclosed. */
export function refuseUnclosed(rows: TextRow[]): void {
  const line = rows.find(({ isUnclosed }) => isUnclosed)?.line
  if (line === undefined) return
  throw new UserError(`Line ${line} opens a quotation mark that is not closed at its cell's end.`, {
    fix: 'Close it there, or remove it.',
  })
}
