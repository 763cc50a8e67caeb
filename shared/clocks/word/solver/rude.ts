import lists from 'naughty-words'
import type { GridSize } from '../letters/grid'

/** Shorter rude words cannot be kept out of a grid. */
const MIN_LETTERS = 3
const MAX_LETTERS = 14

/** Steps to the right and down: across, down, and both diagonals. */
const AXES = [
  [1, 0],
  [0, 1],
  [1, 1],
  [-1, 1],
] as const

/** A reader sees past accents, case and punctuation. */
export const plainLetters = (text: string): string =>
  text.normalize('NFD').replace(/\P{L}/gu, '').toUpperCase()

const RUDE = new Set(
  Object.values<string[]>(lists)
    .flat()
    .map(plainLetters)
    .filter(({ length }) => length >= MIN_LETTERS),
)

/** The cells in one line with that cell, as far to either side as there are letters. */
function lineThrough(
  letters: readonly string[],
  { width, height }: GridSize,
  cell: number,
  [right, down]: (typeof AXES)[number],
): number[] {
  const ray = (sign: number): number[] => {
    const cells: number[] = []
    for (let step = sign; cells.length < MAX_LETTERS; step += sign) {
      const column = (cell % width) + step * right
      const row = Math.floor(cell / width) + step * down
      const isOff = column < 0 || column >= width || row < 0 || row >= height
      if (isOff || !letters[row * width + column]) break
      cells.push(row * width + column)
    }
    return cells
  }
  return [...ray(-1).reverse(), cell, ...ray(1)]
}

/** Whether that cell is part of a rude word, in any of the eight directions. Takes plain letters. */
export function isInRudeWord(letters: readonly string[], size: GridSize, cell: number): boolean {
  return AXES.some((axis) => {
    const line = lineThrough(letters, size, cell, axis)
    const middle = line.indexOf(cell)
    for (let from = 0; from <= middle; from++) {
      let [forwards, backwards] = ['', '']
      for (let to = from; to < line.length && to - from < MAX_LETTERS; to++) {
        forwards += letters[line[to]!]!
        backwards = letters[line[to]!]! + backwards
        if (to >= middle && (RUDE.has(forwards) || RUDE.has(backwards))) return true
      }
    }
    return false
  })
}

/**
 * The rude words that plain letters spell across or down, other than within one of `intended`.
 * Some are no accident: SEX is six in Swedish.
 */
export function rudeByChance(
  letters: readonly string[],
  size: GridSize,
  intended: readonly number[][],
): string[] {
  const found = new Set<string>()
  letters.forEach((letter, cell) => {
    for (const axis of letter ? AXES.slice(0, 2) : []) {
      const ahead = lineThrough(letters, size, cell, axis).filter((other) => other >= cell)
      let text = ''
      ahead.forEach((last, at) => {
        text += letters[last]!
        if (!RUDE.has(text)) return
        const cells = ahead.slice(0, at + 1)
        if (!intended.some((own) => cells.every((one) => own.includes(one)))) found.add(text)
      })
    }
  })
  return [...found]
}
