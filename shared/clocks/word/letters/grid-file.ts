import { UserError } from '../../../base/errors'
import { mostCommon, isMajority } from '../../../base/lists'
import {
  checkQuotesClosed,
  SEPARATORS,
  splitCsv,
  unquoted,
  writeCsv,
  type TextRow,
} from '../../../base/text/csv'
import { quote, cleanTableText, titleNote } from '../../../base/text/lines'
import { counted } from '../../../base/text/prose'
import { MAX_CELL_LENGTH, MAX_SIDE, MIN_SIDE, type WordClock } from '../schema'
import { isFreeCell, splitLetters, toFaceLetters, withPlainApostrophes } from './letters'
import { isRightToLeft, mirroredRows } from './right-to-left'

type Rows = WordClock['rows']

const SIZE_FIX = `A face has ${MIN_SIDE} to ${MAX_SIDE} rows, of ${MIN_SIDE} to ${MAX_SIDE} cells each.`
const EVEN_ROWS_FIX =
  "Give every row as many cells. Write . for a free cell, and part all cells with spaces if one holds more than a letter, such as O'."

/** Far more than a grid with its titles, and little enough to read at once. */
const MAX_GRID_CHARACTERS = 20_000

/** Drops the columns on the right that are empty in every row. */
function withoutMargin(rows: TextRow[]): TextRow[] {
  const width = Math.max(...rows.map(({ cells }) => cells.findLastIndex(Boolean) + 1))
  return rows.map(({ line, cells }) => ({ line, cells: cells.slice(0, width) }))
}

function splitRows(text: string): TextRow[] {
  const lines = text.split('\n')
  const filled = lines.filter((line) => /[^\s,;]/.test(line))
  // Tabs at a line's ends separate free cells, unless it has no others: then they only indent it.
  const delimiter = SEPARATORS.find((mark) =>
    isMajority(filled, (line) => line.trim().includes(mark) && line.split(mark).length > 2),
  )
  if (delimiter) {
    const split = splitCsv(text, delimiter)
    checkQuotesClosed(split)
    const rows = withoutMargin(split)
    if (isMajority(rows, ({ cells }) => cells.length > 1)) return rows
  }
  // A spreadsheet with a whole row in each cell may quote it, and pad it with separators.
  const bare = lines.map((line) => unquoted(line.trim().replace(/(?<![,;])[,;]+$/, '')))
  const isSpaced = isMajority(filled, (line) => {
    const cells = line.trim().split(/\s+/)
    return (
      cells.length > 2 &&
      (cells.length >= MIN_SIDE || isMajority(cells, (cell) => splitLetters(cell).length <= 2))
    )
  })
  const split = isSpaced ? (line: string) => line.split(/\s+/).map(unquoted) : splitLetters
  return bare.flatMap((line, index) => (line ? { line: index + 1, cells: split(line) } : []))
}

/** In TENSEO'CLOCK, a row one cell too long, the apostrophe shares a cell with the O. */
function joinApostrophes({ line, cells }: TextRow, width: number): TextRow {
  const isApostrophe = (cell = ''): boolean => withPlainApostrophes(cell) === "'"
  const joined = cells.flatMap((cell, at) =>
    isApostrophe(cell) ? [] : isApostrophe(cells[at + 1]) ? `${cell}'` : cell,
  )
  return { line, cells: cells.length > width && joined.length === width ? joined : cells }
}

/** A title reads like prose. A first row that is merely too short or too long does not. */
function isTitle({ cells }: TextRow, rows: TextRow[], width: number): boolean {
  const hasLowerCase = (own: string[]): boolean => /(?!ß)\p{Ll}/u.test(own.join(''))
  const inLowerCase = rows.filter((row) => hasLowerCase(row.cells))
  const text = cells.join('')
  const isCapitalised =
    /^\P{L}*\p{Lu}\p{Ll}{3}/u.test(text.replaceAll('ß', '')) && inLowerCase.length < rows.length / 2
  const lengths = cells.filter(Boolean).map((cell) => splitLetters(cell).length)
  if (lengths.some((length) => length > 3)) return lengths.length < width || isCapitalised
  if (lengths.length === 1 && lengths[0] === 3) return true
  return isCapitalised || (cells.length !== width && /\S\S\s+\S|:$|^#/.test(text))
}

const isUnderline = ({ cells }: TextRow): boolean => /^(={3,}|-{3,})$/.test(cells.join(''))

function checkShape(rows: TextRow[], width: number, lines: string[]): void {
  if (rows.length < MIN_SIDE || rows.length > MAX_SIDE)
    throw new UserError(`The grid has ${counted(rows.length, 'row')}.`, { fix: SIZE_FIX })
  rows.forEach(({ line, cells }, index) => {
    const where = `Row ${index + 1}${line === index + 1 ? '' : ` (line ${line})`}`
    const text = quote(lines[line - 1]!.trim())
    if (cells.length !== width)
      throw new UserError(
        `${where}, ${text}, has ${counted(cells.length, 'cell')}; the others have ${width}.`,
        { fix: index === 0 ? `Remove it if it is a title. ${EVEN_ROWS_FIX}` : EVEN_ROWS_FIX },
      )
    const long = cells.find((cell) => toFaceLetters(cell).length > MAX_CELL_LENGTH)
    if (long !== undefined)
      throw new UserError(`${where}: ${quote(long)} is too long for one cell.`, {
        fix: `A cell holds at most ${MAX_CELL_LENGTH} characters.`,
      })
  })
  if (width < MIN_SIDE || width > MAX_SIDE)
    throw new UserError(`The rows have ${counted(width, 'cell')}.`, { fix: SIZE_FIX })
}

/** A cell may hold a short word, but a remark beside the grid looks just the same. */
function longCellNotes(rows: TextRow[]): string[] {
  const long = rows.flatMap(({ cells }) => cells).find((cell) => splitLetters(cell).length > 3)
  return long ? [`${quote(long)} was taken as one cell. Remove its column if it is a remark.`] : []
}

/** Warns of a first column that looks like row numbers, perhaps below a header. */
function rowNumberNotes(rows: TextRow[]): string[] {
  const starts = rows.slice(1).map(({ cells }) => cells[0]!)
  const isNumbered = starts.every(
    (cell, index) => /^\d+$/.test(cell) && Number(cell) === Number(starts[0]) + index,
  )
  return isNumbered
    ? ['The first column was taken as cells. Remove it if it numbers the rows.']
    : []
}

/**
 * Reads a row from each line: one letter a cell, or cells separated by spaces, tabs, commas or
 * semicolons.
 */
export function readGrid(input: string): { rows: Rows; notes: string[] } {
  const text = cleanTableText(input)
  if (text.length > MAX_GRID_CHARACTERS)
    throw new UserError('This is too long for a grid.', { fix: SIZE_FIX })
  const split = splitRows(text)
  if (split.length === 0)
    throw new UserError('The grid is empty.', { fix: 'Write one row of letters on each line.' })
  const width = mostCommon(split.map(({ cells }) => cells.length))
  const start = Math.max(
    0,
    split.findIndex((row, at) => !isTitle(row, split, width) && !(at > 0 && isUnderline(row))),
  )
  const rows = split.slice(start).map((row) => joinApostrophes(row, width))
  const lines = text.split('\n')
  checkShape(rows, width, lines)
  const letters = rows.map(({ cells }) =>
    cells.map((cell) => (isFreeCell(cell) ? '' : toFaceLetters(cell))),
  )
  const isFromRight = isRightToLeft(letters.flat())
  return {
    rows: isFromRight ? mirroredRows(letters) : letters,
    notes: [
      ...split.slice(0, start).map(({ line }) => titleNote(line, lines[line - 1]!.trim())),
      ...longCellNotes(rows),
      ...rowNumberNotes(rows),
      ...(isFromRight ? ['Each row starts on the right of the face, as its script does.'] : []),
    ],
  }
}

/**
 * Separates cells by tabs if one could be taken for a separator, and by spaces if one holds several
 * letters.
 */
export function writeGrid(rows: Rows): string {
  const inOrder = isRightToLeft(rows.flat()) ? mirroredRows(rows) : rows
  const filled = inOrder.map((row) => row.map((cell) => cell || '.'))
  if (/[\s,;|"#:`]/.test(filled.flat().join(''))) return writeCsv(filled, '\t')
  const isPlain = filled.every((row) => splitLetters(row.join('')).length === row.length)
  return filled.map((row) => `${row.join(isPlain ? '' : ' ')}\n`).join('')
}
