import type { GridSize } from '../letters/grid'
import { mirroredCell } from '../letters/right-to-left'

export const ALLOWANCES = ['down', 'diagonal', 'broken', 'touching'] as const

export const DEFAULT_ALLOWANCES: readonly Allowance[] = ['down', 'diagonal']
export const DEFAULT_SECONDS = 30
export const MAX_FACES = 4
export const MAX_SEED = 2 ** 32 - 1

/** Something allowed beyond plain words across. */
export type Allowance = (typeof ALLOWANCES)[number]

/** A cell named so that it stays the same when the grid changes size. Counted from 0. */
export interface GridPosition {
  row: number
  column: number
}

export interface TaskWord {
  /** What each of its cells holds. */
  letters: string[]
  /** The cells at which the word is pinned, in any shape. */
  pinnedAt?: GridPosition[]
}

export interface TaskPhrase {
  time: string
  words: TaskWord[]
}

export interface PinnedLetter extends GridPosition {
  letter: string
}

/** What the builder asks of the solver. It is plain data, so that it can go to a worker. */
export interface SolverTask {
  phrases: TaskPhrase[]
  size: GridSize
  allow: readonly Allowance[]
  pinnedLetters?: PinnedLetter[]
  /** A name to hide among the free cells, a letter to a cell. */
  name?: string[]
  /** Leaves the free cells empty, but for the name. */
  blank?: boolean
  seed: number
  /**
   * True if the searches work on the face's mirror image. `solve` sets it for right-to-left
   * scripts.
   */
  isFromRight?: boolean
}

export const areaOf = ({ width, height }: GridSize): number => width * height

export const positionKey = ({ row, column }: GridPosition): string => `${row},${column}`

export const isInside = ({ row, column }: GridPosition, { width, height }: GridSize): boolean =>
  row < height && column < width

export const cellAt = ({ row, column }: GridPosition, width: number): number => row * width + column

/** The cell as the searches count it: from the side at which reading starts. */
export const searchedCell = (position: GridPosition, width: number, isFromRight = false): number =>
  isFromRight ? mirroredCell(cellAt(position, width), width) : cellAt(position, width)

export const positionOf = (cell: number, width: number): GridPosition => ({
  row: Math.floor(cell / width),
  column: cell % width,
})

/** Every letter that is pinned, by itself or as part of a word. */
export function pinsOf({ phrases, pinnedLetters = [] }: SolverTask): PinnedLetter[] {
  const words = new Set(phrases.flatMap(({ words }) => words))
  return [...words]
    .flatMap(({ letters, pinnedAt = [] }) =>
      pinnedAt.map((position, at) => ({ ...position, letter: letters[at]! })),
    )
    .concat(pinnedLetters)
}
