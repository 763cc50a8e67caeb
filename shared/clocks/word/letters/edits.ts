/** Edits to a face that the builder makes directly. Those that take a clock change it in place. */
import { MAX_CELL_LENGTH, MAX_WORD_LENGTH, type Word, type WordClock } from '../schema'
import { sizeOf, type GridSize } from './grid'
import { toCells } from './letters'
import { isRightToLeft, mirroredCell, mirroredCells, readsRightToLeft } from './right-to-left'

type LetterFace = Pick<WordClock, 'rows' | 'words'>

const ascending = (cells: number[]): number[] =>
  [...new Set(cells)].sort((a, b) => a - b).slice(0, MAX_WORD_LENGTH)

/** Marked cells in the order in which this face is read. */
export function inReadingOrder(face: LetterFace, cells: number[]): number[] {
  if (!readsRightToLeft(face)) return ascending(cells)
  const { width } = sizeOf(face.rows)
  return mirroredCells(ascending(mirroredCells(cells, width)), width)
}

/** What a drag marks: the straight line between its ends if there is one, and else all that it passed. */
export function draggedCells(passed: number[], width: number): number[] {
  const [from, to] = [passed[0]!, passed.at(-1)!].sort((a, b) => a - b) as [number, number]
  const across = (to % width) - (from % width)
  const down = Math.floor(to / width) - Math.floor(from / width)
  if (down !== 0 && across !== 0 && across !== down) return ascending(passed)
  const stride = Math.sign(down) * width + Math.sign(across)
  return Array.from({ length: Math.max(across, down) + 1 }, (_, step) => from + step * stride)
}

export function toggleCell(cells: readonly number[], cell: number): number[] {
  return cells.includes(cell)
    ? cells.filter((other) => other !== cell)
    : ascending([...cells, cell])
}

export function addCells(cells: readonly number[], more: number[]): number[] {
  return ascending([...cells, ...more])
}

export function setCell({ rows }: LetterFace, cell: number, letters: string): void {
  const { width } = sizeOf(rows)
  rows[Math.floor(cell / width)]![cell % width] = letters
}

/** Writes from that cell on, as far as the face goes. Gives the cell after the last one written. */
export function typeAt(face: LetterFace, cell: number, text: string): number {
  const { width } = sizeOf(face.rows)
  const isFromRight = isRightToLeft([text]) || readsRightToLeft(face)
  /** Turns a cell into its place in the reading order, and back. */
  const toReadingIndex = (at: number): number => (isFromRight ? mirroredCell(at, width) : at)
  const letters = face.rows.flat()
  const start = toReadingIndex(cell)
  const before = start > 0 ? letters[toReadingIndex(start - 1)]! : ''
  const typed = toCells(text)
  if (typed[0] === "'" && before && !before.endsWith("'"))
    setCell(face, toReadingIndex(start - 1), before.slice(0, MAX_CELL_LENGTH - 1) + typed.shift()!)
  const fitting = typed.slice(0, letters.length - start)
  fitting.forEach((content, offset) => setCell(face, toReadingIndex(start + offset), content))
  return toReadingIndex(start + fitting.length)
}

/** The letters that would make a word's cells spell it, if it has one cell for each. */
export function lettersFor({ text, cells }: Word): string[] | undefined {
  return [toCells(text), [...text]].find((letters) => letters.length === cells.length)
}

/** Adds or drops rows at the bottom and columns at the right. Words keep the cells that remain. */
export function resize(face: LetterFace, { width, height }: GridSize): void {
  const oldWidth = sizeOf(face.rows).width
  const oldRows = face.rows
  face.rows = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => oldRows[row]?.[column] ?? ''),
  )
  for (const word of face.words) {
    word.cells = word.cells
      .map((cell) => ({ row: Math.floor(cell / oldWidth), column: cell % oldWidth }))
      .filter(({ row, column }) => row < height && column < width)
      .map(({ row, column }) => row * width + column)
  }
}
