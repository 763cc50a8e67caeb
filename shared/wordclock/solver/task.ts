import type { GridSize } from '../grid'

export const ALLOWANCES = ['down', 'diagonal', 'broken', 'touching'] as const

/** Something allowed beyond plain words across. */
export type Allowance = (typeof ALLOWANCES)[number]

/** A cell named so that it stays the same when the grid changes size. Counted from 0. */
export interface Spot {
  row: number
  column: number
}

export interface TaskWord {
  /** What each of its cells holds. */
  letters: string[]
  /** Where it is pinned, in any shape. */
  spots?: Spot[]
}

export interface TaskPhrase {
  time: string
  words: TaskWord[]
}

export interface PinnedLetter extends Spot {
  letter: string
}

/** What the builder asks of the solver. It is plain data, so that it can go to a worker. */
export interface Task {
  phrases: TaskPhrase[]
  size: GridSize
  allow: readonly Allowance[]
  pinnedLetters?: PinnedLetter[]
  /** A name to hide among the free cells. */
  name?: string
  /** Leaves the free cells empty, but for the name. */
  blank?: boolean
  seed: number
}

const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' })

/** A letter to a cell. An apostrophe shares the cell of the letter before it, as in O'CLOCK. */
export function cellLetters(text: string): string[] {
  const letters: string[] = []
  for (const { segment } of graphemes.segment(text)) {
    if (/^['’]$/.test(segment) && letters.at(-1)?.length === 1)
      letters.push(letters.pop() + segment)
    else letters.push(segment)
  }
  return letters
}

export const isInside = ({ row, column }: Spot, { width, height }: GridSize): boolean =>
  row < height && column < width

export const cellAt = ({ row, column }: Spot, width: number): number => row * width + column

export const spotOf = (cell: number, width: number): Spot => ({
  row: Math.floor(cell / width),
  column: cell % width,
})

/** Every letter that is pinned, by itself or as part of a word. */
export function pinsOf({ phrases, pinnedLetters = [] }: Task): PinnedLetter[] {
  const words = new Set(phrases.flatMap(({ words }) => words))
  return [...words]
    .flatMap(({ letters, spots = [] }) =>
      spots.map((spot, at) => ({ ...spot, letter: letters[at]! })),
    )
    .concat(pinnedLetters)
}
