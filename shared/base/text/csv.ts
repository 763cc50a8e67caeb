import Papa from 'papaparse'
import { UserError } from '../errors'

export interface TextRow {
  /** The line number, counted from 1. */
  line: number
  cells: string[]
  /** True if a quotation mark opens in this row and is not closed, so it swallows later rows. */
  isUnclosed?: boolean
}

/** The cell separators other than spaces. If several fit equally well, the first wins. */
export const SEPARATORS = ['\t', ';', ',', '|']

/** Strips the quotes from a cell that did not pass through the CSV parser. */
export const unquoted = (cell: string): string => cell.replace(/^"([^"]+)"$/, '$1')

/** Matches text that a spreadsheet would run as a formula, and its escaped forms. */
const FORMULA = /^'*[=+\-@]/

const escapeFormula = (cell: string | number): string | number =>
  typeof cell === 'string' && FORMULA.test(cell) ? `'${cell}` : cell

const unescapeFormula = (cell: string): string =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell

/** Text that looks like a formula gets a leading apostrophe, which `splitCsv` takes off again. */
export function writeCsv(rows: readonly (readonly (string | number)[])[], delimiter = ','): string {
  const escaped = rows.map((row) => row.map(escapeFormula))
  // Some spreadsheets also split at semicolons, which would expose a formula after one.
  const quotes = (cell: unknown): boolean => /[;,]/.test(String(cell))
  return `${Papa.unparse(escaped, { delimiter, newline: '\n', quotes })}\n`
}

/** Splits cleaned text into trimmed cells. Drops blank rows, and empty columns on the left. */
export function splitCsv(text: string, delimiter: string): TextRow[] {
  const rows: TextRow[] = []
  let line = 1
  // A space before an opening quote would make the quote a part of the cell.
  const tight = text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2')
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: '\n' })
  const unclosed = errors.find(({ type }) => type === 'Quotes')?.row
  data.forEach((cells, index) => {
    const trimmed = cells.map((cell) => unescapeFormula(cell.trim()))
    if (trimmed.some(Boolean)) rows.push({ line, cells: trimmed, isUnclosed: index === unclosed })
    line += cells.join('').split('\n').length
  })
  const margin = rows.reduce((min, { cells }) => Math.min(min, cells.findIndex(Boolean)), 1e9)
  return rows.map((row) => ({ ...row, cells: row.cells.slice(margin) }))
}

/** Call it once the separator is known: with the wrong one, valid quotes can look unclosed. */
export function checkQuotesClosed(rows: TextRow[]): void {
  const line = rows.find(({ isUnclosed }) => isUnclosed)?.line
  if (line === undefined) return
  throw new UserError(`Line ${line} opens a quotation mark that is not closed at its cell's end.`, {
    fix: 'Close it there, or remove it.',
  })
}
