/** Edits to a face that the builder makes directly. Those that take a clock change it in place. */
import { sizeOf, toFaceLetters, type GridSize } from './grid'
import type { Word, WordClock } from './schema'

type Face = Pick<WordClock, 'rows' | 'words'>

export const MAX_WORD_CELLS = 64

const inReadingOrder = (cells: number[]): number[] =>
  [...new Set(cells)].sort((a, b) => a - b).slice(0, MAX_WORD_CELLS)

/** What a drag marks: the straight line between its ends if there is one, and else all that it passed. */
export function draggedCells(passed: number[], width: number): number[] {
  const [from, to] = [passed[0]!, passed.at(-1)!].sort((a, b) => a - b) as [number, number]
  const across = (to % width) - (from % width)
  const down = Math.floor(to / width) - Math.floor(from / width)
  if (down !== 0 && across !== 0 && across !== down) return inReadingOrder(passed)
  const stride = Math.sign(down) * width + Math.sign(across)
  return Array.from({ length: Math.max(across, down) + 1 }, (_, step) => from + step * stride)
}

export function toggleCell(cells: readonly number[], cell: number): number[] {
  return cells.includes(cell)
    ? cells.filter((other) => other !== cell)
    : inReadingOrder([...cells, cell])
}

export function addCells(cells: readonly number[], more: number[]): number[] {
  return inReadingOrder([...cells, ...more])
}

/** Typed text as the contents of cells. An apostrophe stays with the letter before it, as in O'. */
export function toCells(text: string): string[] {
  const letters = toFaceLetters(text).replace(/[’´`]/g, "'")
  return (letters.match(/[^\p{M}]\p{M}{0,3}'?/gu) ?? []).map((cell) =>
    /^[\s.*]$/.test(cell) ? '' : cell,
  )
}

export function setCell({ rows }: Face, cell: number, letters: string): void {
  const { width } = sizeOf(rows)
  rows[Math.floor(cell / width)]![cell % width] = letters
}

/** Writes from that cell on, as far as the face goes. Gives the cell after the last one written. */
export function typeAt(face: Face, cell: number, text: string): number {
  const letters = face.rows.flat()
  const before = letters[cell - 1]
  const typed = toCells(text)
  if (typed[0] === "'" && before && !before.endsWith("'"))
    setCell(face, cell - 1, before.slice(0, 7) + typed.shift()!)
  const fitting = typed.slice(0, letters.length - cell)
  fitting.forEach((content, offset) => setCell(face, cell + offset, content))
  return cell + fitting.length
}

/** The letters that would make a word's cells spell it, if it has one cell for each. */
export function lettersFor({ text, cells }: Word): string[] | undefined {
  return [toCells(text), [...text]].find((letters) => letters.length === cells.length)
}

/** Adds or drops rows at the bottom and columns at the right. Words keep the cells that remain. */
export function resize(face: Face, { width, height }: GridSize): void {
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
