import type { GridSize } from '../letters/grid'
import { mirroredCell } from '../letters/right-to-left'

export const ALLOWANCES = ['down', 'diagonal', 'broken', 'touching'] as const

export const DEFAULT_ALLOWANCES: readonly Allowance[] = ['down', 'diagonal']
export const DEFAULT_SECONDS = 30
export const FACES_KEPT = 4
export const MAX_SEED = 2 ** 32 - 1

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
  /** A name to hide among the free cells, a letter to a cell. */
  name?: string[]
  /** Leaves the free cells empty, but for the name. */
  blank?: boolean
  seed: number
  /** The searches then work on the face's mirror image. `solve` sets it by the phrases' script. */
  isFromRight?: boolean
}

export const areaOf = ({ width, height }: GridSize): number => width * height

export const spotKey = ({ row, column }: Spot): string => `${row},${column}`

export const isInside = ({ row, column }: Spot, { width, height }: GridSize): boolean =>
  row < height && column < width

export const cellAt = ({ row, column }: Spot, width: number): number => row * width + column

/** The cell as the searches count it: from the side at which reading starts. */
export const searchedCell = (spot: Spot, width: number, isFromRight = false): number =>
  isFromRight ? mirroredCell(cellAt(spot, width), width) : cellAt(spot, width)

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
