import { UserError } from '../../errors'
import { refuseUnclosed, splitCsv, writeCsv, type TextRow } from '../../text/csv'
import { quote, tableText, titleNote } from '../../text/lines'
import { counted } from '../../text/prose'
import { isFreeCell, splitLetters, toFaceLetters, withPlainApostrophes } from '../letters'
import { isRightToLeft, mirroredRows } from '../right-to-left'
import { MAX_CELL_LENGTH, MAX_SIDE, MIN_SIDE, type WordClock } from '../schema'

type Rows = WordClock['rows']

const SIZES = `A face has ${MIN_SIDE} to ${MAX_SIDE} rows, of ${MIN_SIDE} to ${MAX_SIDE} cells each.`

/** Far more than a grid with its titles, and little enough to read at once. */
const MAX_GRID_CHARACTERS = 20_000

function commonest(values: number[]): number {
  const counts = new Map<number, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best))[0]
}

const isMost = <Item>(items: Item[], test: (item: Item) => boolean): boolean =>
  items.filter(test).length > items.length / 2

/** Without the columns on the right that are empty in every row. */
function withoutMargin(rows: TextRow[]): TextRow[] {
  const width = Math.max(...rows.map(({ cells }) => cells.findLastIndex(Boolean) + 1))
  return rows.map(({ line, cells }) => ({ line, cells: cells.slice(0, width) }))
}

function splitRows(text: string): TextRow[] {
  const lines = text.split('\n').map((line) => line.trim())
  const filled = lines.filter((line) => /[^\s,;]/.test(line))
  const delimiter = ['\t', ';', ',', '|'].find((mark) =>
    isMost(filled, (line) => line.split(mark).length > 2),
  )
  if (delimiter) {
    const split = splitCsv(text, delimiter)
    refuseUnclosed(split)
    const rows = withoutMargin(split)
    if (isMost(rows, ({ cells }) => cells.length > 1)) return rows
  }
  // A spreadsheet with a whole row in each cell may quote it, and pad it with separators.
  const bare = lines.map((line) => line.replace(/[,;]+$/, '').replace(/^"(.+)"$/, '$1'))
  const isSpaced = isMost(filled, (line) => {
    const cells = line.split(/\s+/)
    return (
      cells.length > 2 &&
      (cells.length >= MIN_SIDE || isMost(cells, (cell) => splitLetters(cell).length <= 2))
    )
  })
  return bare.flatMap((line, index) =>
    line ? { line: index + 1, cells: isSpaced ? line.split(/\s+/) : splitLetters(line) } : [],
  )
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
  if (cells.some((cell) => splitLetters(cell).length > 3))
    return cells.filter(Boolean).length < width || isCapitalised
  return isCapitalised || (cells.length !== width && /\S\S\s+\S|:$|^#/.test(text))
}

function checkShape(rows: TextRow[], width: number, lines: string[]): void {
  if (rows.length < MIN_SIDE || rows.length > MAX_SIDE)
    throw new UserError(`The grid has ${counted(rows.length, 'row')}.`, { fix: SIZES })
  rows.forEach(({ line, cells }, index) => {
    const where = `Row ${index + 1}${line === index + 1 ? '' : ` (line ${line})`}`
    const text = quote(lines[line - 1]!.trim())
    if (cells.length !== width)
      throw new UserError(
        `${where}, ${text}, has ${counted(cells.length, 'cell')}; the others have ${width}.`,
        {
          fix: "Give every row as many cells. Write . for a free cell, and part all cells with spaces if one holds more than a letter, such as O'.",
        },
      )
    const long = cells.find((cell) => toFaceLetters(cell).length > MAX_CELL_LENGTH)
    if (long !== undefined)
      throw new UserError(`${where}: ${quote(long)} is too long for one cell.`, {
        fix: `A cell holds at most ${MAX_CELL_LENGTH} characters.`,
      })
  })
  if (width < MIN_SIDE || width > MAX_SIDE)
    throw new UserError(`The rows have ${counted(width, 'cell')}.`, { fix: SIZES })
}

/** A cell may hold a short word, but a remark beside the grid looks just the same. */
function longCellNotes(rows: TextRow[]): string[] {
  const long = rows.flatMap(({ cells }) => cells).find((cell) => splitLetters(cell).length > 3)
  return long ? [`${quote(long)} was taken as one cell. Remove its column if it is a remark.`] : []
}

/** So do the numbers that a spreadsheet or a book prints beside the rows. */
function rowNumberNotes(rows: TextRow[]): string[] {
  const first = Number(rows[0]!.cells[0])
  const isNumbered = rows.every(
    ({ cells }, index) => /^\d+$/.test(cells[0]!) && Number(cells[0]) === first + index,
  )
  return isNumbered
    ? ['The first column was taken as cells. Remove it if it numbers the rows.']
    : []
}

/** A row a line: one letter a cell, or cells parted by spaces, tabs, commas or semicolons. */
export function readGrid(input: string): { rows: Rows; notes: string[] } {
  const text = tableText(input)
  if (text.length > MAX_GRID_CHARACTERS)
    throw new UserError('This is too long for a grid.', { fix: SIZES })
  const split = splitRows(text)
  if (split.length === 0)
    throw new UserError('The grid is empty.', { fix: 'Write one row of letters on each line.' })
  const width = commonest(split.map(({ cells }) => cells.length))
  const start = Math.max(
    0,
    split.findIndex((row) => !isTitle(row, split, width)),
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

/** With tabs where a cell could be taken for a separator, and spaced where one holds several letters. */
export function writeGrid(rows: Rows): string {
  const inOrder = isRightToLeft(rows.flat()) ? mirroredRows(rows) : rows
  const filled = inOrder.map((row) => row.map((cell) => cell || '.'))
  if (/[\s,;|"#:`]/.test(filled.flat().join(''))) return writeCsv(filled, '\t')
  const isPlain = filled.every((row) => splitLetters(row.join('')).length === row.length)
  return filled.map((row) => `${row.join(isPlain ? '' : ' ')}\n`).join('')
}
