import type { GridSize } from '../letters/grid'
import { mirroredCells, mirroredFace } from '../letters/right-to-left'
import { shapeOf } from '../letters/word-shapes'
import { assignWordIds, type Wording } from '../phrases/fitting/fit'
import type { Solution } from './attempt'
import { fillFreeCells, scatterName } from './filler'
import { PENALTY, penaltyOf, nextStartAfter } from './puzzle'
import { plainLetters, rudeByChance } from './rude'
import {
  areaOf,
  MAX_FACES,
  pinsOf,
  searchedCell,
  type Allowance,
  type GridPosition,
  type SolverTask,
} from './task'

export interface SolvedFace extends Wording {
  size: GridSize
  rows: string[][]
  /** The texts of the words that make use of each allowance. A word touches the one after it. */
  uses: Record<Allowance, string[]>
  /** The sum of the readability penalties. It is 0 if all words run across and none touch. */
  penalty: number
  /** How unevenly the words are spread over the rows. */
  unevenness: number
  /** Where the name is, if there was room for it. */
  nameCells?: number[]
  /** What its words spell by chance, side by side. Filler letters never do. */
  rude: string[]
}

const toRows = (letters: string[], { width, height }: GridSize): string[][] =>
  Array.from({ length: height }, (_, row) => letters.slice(row * width, (row + 1) * width))

function scoreWording(
  { words, phrases }: Wording,
  width: number,
): Pick<SolvedFace, 'uses' | 'penalty'> {
  const cellsOf = new Map(words.map(({ id, cells }) => [id, cells]))
  const touching = new Set(
    phrases.flatMap(({ words: ids }) =>
      ids.slice(0, -1).filter((id, at) => {
        const next = cellsOf.get(ids[at + 1]!)![0]!
        return next < nextStartAfter(cellsOf.get(id)!.at(-1)!, width, false)
      }),
    ),
  )
  const uses: SolvedFace['uses'] = { down: [], diagonal: [], broken: [], touching: [] }
  let penalty = touching.size * PENALTY.touching
  for (const { id, text, cells } of words) {
    const shape = shapeOf(cells, width)
    if (shape !== 'across') uses[shape].push(text)
    if (touching.has(id)) uses.touching.push(text)
    penalty += penaltyOf(cells, width)
  }
  return { uses, penalty }
}

/** The face of a solution, with its free cells still empty. */
export function faceOf(task: SolverTask, { plan, layout, width, height }: Solution): SolvedFace {
  const size = { width, height }
  const cellOf = (position: GridPosition): number => searchedCell(position, width, task.isFromRight)
  const table = task.phrases.map(({ time, words }) => ({
    time,
    words: words.map(({ letters }) => letters.join('')),
  }))
  const wording = assignWordIds(
    table,
    table.map(({ words }, row) => ({
      words,
      places: plan.phrases[row]!.map((slot) => ({ cells: layout[slot]! })),
    })),
  )
  const letters = Array<string>(areaOf(size)).fill('')
  const write = (cells: number[], text: string[]): void =>
    cells.forEach((cell, at) => (letters[cell] = text[at]!))
  for (const pin of pinsOf(task)) letters[cellOf(pin)] = pin.letter
  layout.forEach((cells, slot) => write(cells, plan.slots[slot]!.letters))

  const { name = [] } = task
  const nameSlot = plan.phrases[table.length]?.[0]
  const scattered = name.length > 0 ? scatterName(letters, name) : undefined
  const nameCells = nameSlot === undefined ? scattered : layout[nameSlot]
  write(nameCells ?? [], name)

  const rows = toRows(letters, size)
  const intended = [...layout, task.pinnedLetters?.map(cellOf) ?? []]
  const face = {
    size,
    rows,
    ...wording,
    ...scoreWording(wording, width),
    unevenness: rows.reduce((sum, row) => sum + row.filter((letter) => !letter).length ** 2, 0),
    nameCells,
    rude: rudeByChance(letters.map(plainLetters), size, intended),
  }
  if (!task.isFromRight) return face
  return { ...mirroredFace(face), nameCells: nameCells && mirroredCells(nameCells, width) }
}

export function withFiller(face: SolvedFace, seed: number): SolvedFace {
  return { ...face, rows: toRows(fillFreeCells(face.rows.flat(), face.size, seed), face.size) }
}

/** The key for ranking faces, compared in order. Less is better. */
const rankKey = ({ size, nameCells, rude, penalty, words, unevenness }: SolvedFace): number[] => [
  areaOf(size),
  Number(!nameCells),
  rude.length,
  penalty,
  nameCells
    ? penaltyOf(
        nameCells.toSorted((a, b) => a - b),
        size.width,
      )
    : 0,
  words.length,
  unevenness,
]

function compareFaces(a: SolvedFace, b: SolvedFace): number {
  const other = rankKey(b)
  return rankKey(a).reduce((order, figure, at) => order || figure - other[at]!, 0)
}

/** The best few of `faces` and `face`, or undefined if `face` is not among those. */
export function withRankedFace(
  faces: readonly SolvedFace[],
  face: SolvedFace,
): SolvedFace[] | undefined {
  const key = ({ size, words }: SolvedFace): string => JSON.stringify([size, words])
  if (faces.some((other) => key(other) === key(face))) return undefined
  const best = [...faces, face].sort(compareFaces).slice(0, MAX_FACES)
  return best.includes(face) ? best : undefined
}
