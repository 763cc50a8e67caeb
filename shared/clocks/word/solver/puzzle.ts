import type { GridSize } from '../letters/grid'
import { shapeOf, straightRuns, type WordDirection } from '../letters/word-shapes'
import { earlierSlots, type SlotPlan } from './plan'
import { searchedCell, type Allowance, type PinnedLetter, type GridPosition } from './task'

/** In a grid of letter codes, a cell with no letter. */
export const FREE = 0

/** The readability penalty of each shape of word. A broken word pays for each break. */
export const PENALTY = { across: 0, down: 2, diagonal: 3, break: 6, touching: 3 }

export interface SlotPlace {
  cells: number[]
  first: number
  /** The first cell at which the next word may start. */
  nextStart: number
  penalty: number
}

/** The cells of each slot of a plan. */
export type SlotLayout = number[][]

/** A plan on one grid under one set of rules, in the numbers that the searches work on. */
export interface Puzzle extends GridSize {
  plan: SlotPlan
  allow: readonly Allowance[]
  /** Each slot's letters, as codes from 1. */
  codes: number[][]
  codeCount: number
  pinned: Int32Array
  earlier: Uint8Array[]
  /**
   * Each slot's unbroken places that the pins and the words around it leave, by first cell.
   * Where words may touch, these leave no gap after them.
   */
  places: SlotPlace[][]
}

export function penaltyOf(cells: readonly number[], width: number): number {
  const shape = shapeOf(cells, width)
  if (shape !== 'broken') return PENALTY[shape]
  const breaks = cells.filter(
    (cell, at) => at > 0 && (cell !== cells[at - 1]! + 1 || cell % width === 0),
  )
  return PENALTY.break * Math.min(breaks.length, straightRuns(cells, width).length)
}

/** The first cell at which the next word may start. Words can touch only within a row. */
export function nextStartAfter(last: number, width: number, mayTouch: boolean): number {
  return mayTouch || last % width === width - 1 ? last + 1 : last + 2
}

function straightCells(
  length: number,
  { width, height }: GridSize,
  directions: WordDirection[],
): number[][] {
  const found: number[][] = []
  for (let first = 0; first < width * height; first++) {
    for (const direction of length > 1 ? directions : ['across']) {
      const [right, down] = [Number(direction !== 'down'), Number(direction !== 'across')]
      if ((first % width) + right * (length - 1) >= width) continue
      if (first + down * (length - 1) * width >= width * height) continue
      found.push(Array.from({ length }, (_, at) => first + at * (right + down * width)))
    }
  }
  return found
}

/** Drops the places that leave no room for the words before or after. */
function prunePlaces({ slots }: SlotPlan, places: SlotPlace[][]): void {
  const earliestEnd: number[] = []
  slots.forEach(({ previous }, slot) => {
    const from = Math.max(0, ...previous.map((other) => earliestEnd[other]!))
    places[slot] = places[slot]!.filter(({ first }) => first >= from)
    earliestEnd[slot] = Math.min(...places[slot].map(({ nextStart }) => nextStart))
  })
  for (let slot = slots.length - 1; slot >= 0; slot--) {
    const until = Math.min(...slots[slot]!.next.map((other) => places[other]!.at(-1)?.first ?? -1))
    places[slot] = places[slot]!.filter(({ nextStart }) => nextStart <= until)
  }
}

export function puzzleOf(
  plan: SlotPlan,
  size: GridSize,
  allow: readonly Allowance[],
  pins: readonly PinnedLetter[],
  isFromRight = false,
): Puzzle {
  const { width, height } = size
  const cellOf = (position: GridPosition): number => searchedCell(position, width, isFromRight)
  const alphabet = new Map<string, number>()
  const codeOf = (letter: string): number =>
    alphabet.get(letter) ?? alphabet.set(letter, alphabet.size + 1).size
  const codes = plan.slots.map(({ letters }) => letters.map(codeOf))
  const pinned = new Int32Array(width * height)
  for (const pin of pins) pinned[cellOf(pin)] = codeOf(pin.letter)

  const directions = (['across', 'down', 'diagonal'] as const).filter(
    (way) => way === 'across' || allow.includes(way),
  )
  const placeAt = (cells: number[], mayTouch: boolean, penalty: number): SlotPlace => ({
    cells,
    first: cells[0]!,
    nextStart: nextStartAfter(cells.at(-1)!, width, mayTouch),
    penalty,
  })
  const byKind = new Map<string, SlotPlace[]>()
  const places = plan.slots.map(({ letters, pinnedAt, continues = false }, slot) => {
    const mayTouch = continues || allow.includes('touching')
    if (pinnedAt) return [placeAt(pinnedAt.map(cellOf), mayTouch, 0)]
    const kind = `${letters.length} ${mayTouch}`
    if (!byKind.has(kind)) {
      const all = straightCells(letters.length, size, directions)
      byKind.set(
        kind,
        all.map((cells) => placeAt(cells, mayTouch, penaltyOf(cells.slice(0, 2), width))),
      )
    }
    return byKind
      .get(kind)!
      .filter(({ cells }) =>
        cells.every((cell, at) => pinned[cell] === FREE || pinned[cell] === codes[slot]![at]),
      )
  })
  if (!allow.includes('broken')) prunePlaces(plan, places)
  const earlier = earlierSlots(plan)
  return {
    plan,
    width,
    height,
    allow,
    codes,
    codeCount: alphabet.size + 1,
    pinned,
    earlier,
    places,
  }
}
