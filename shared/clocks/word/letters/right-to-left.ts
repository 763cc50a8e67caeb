/**
 * A face in Hebrew or Arabic script is read from the right. Its cells are counted from the left like
 * any other's, so fitting, the readability report and the solver work on its mirror image.
 */
import { isMajority } from '../../../base/lists'
import type { WordClock } from '../schema'
import { sizeOf } from './grid'

type LetterFace = Pick<WordClock, 'rows' | 'words'>

/** Hebrew and Arabic letters. Digits are left out, as they run from the left in both scripts. */
const RTL_LETTER = /[\u05d0-\u05f2\u0620-\u064a\u066e-\u06d5\ufb1d-\ufdff\ufe70-\ufefc]/

/** Whether most of these words or letters are in such a script. Each counts once. */
export function isRightToLeft(texts: readonly string[]): boolean {
  const distinct = [...new Set(texts)].filter(Boolean)
  return isMajority(distinct, (text) => RTL_LETTER.test(text))
}

export const readsRightToLeft = ({ words }: Pick<LetterFace, 'words'>): boolean =>
  isRightToLeft(words.map(({ text }) => text))

export const mirroredCell = (cell: number, width: number): number =>
  cell + width - 1 - 2 * (cell % width)

export const mirroredCells = (cells: readonly number[], width: number): number[] =>
  cells.map((cell) => mirroredCell(cell, width))

export const mirroredRows = (rows: LetterFace['rows']): LetterFace['rows'] =>
  rows.map((row) => row.toReversed())

export function mirroredFace<Whole extends LetterFace>(face: Whole): Whole {
  const { width } = sizeOf(face.rows)
  const words = face.words.map((word) => ({ ...word, cells: mirroredCells(word.cells, width) }))
  return { ...face, rows: mirroredRows(face.rows), words }
}
