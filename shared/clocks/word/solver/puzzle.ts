import type { GridSize } from '../letters/grid'
import { shapeOf, straightRuns, type Direction } from '../letters/word-shapes'
import { earlierSlots, type Plan } from './plan'
import { searchedCell, type Allowance, type PinnedLetter, type Spot } from './task'

/** In a grid of letter codes, a cell with no letter. */
export const FREE = 0

/** What each shape takes from a face's readability. A broken word pays for each break. */
export const BLEMISH = { across: 0, down: 2, diagonal: 3, break: 6, touching: 3 }

export interface Place {
  cells: number[]
  first: number
  /** The first cell at which the next word may start. */
  release: number
  blemish: number
}

/** The cells of each slot of a plan. */
export type Layout = number[][]

/** A plan on one grid under one set of rules, in the numbers that the searches work on. */
export interface Puzzle extends GridSize {
  plan: Plan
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
  places: Place[][]
}

export function blemishOf(cells: readonly number[], width: number): number {
  const shape = shapeOf(cells, width)
  if (shape !== 'broken') return BLEMISH[shape]
  const breaks = cells.filter(
    (cell, at) => at > 0 && (cell !== cells[at - 1]! + 1 || cell % width === 0),
  )
  return BLEMISH.break * Math.min(breaks.length, straightRuns(cells, width).length)
}

/** Words in reading order can touch only where one ends and the next begins. */
export function releaseAfter(last: number, width: number, mayTouch: boolean): number {
  return mayTouch || last % width === width - 1 ? last + 1 : last + 2
}

function straightCells(
  length: number,
  { width, height }: GridSize,
  directions: Direction[],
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
function narrow({ slots }: Plan, places: Place[][]): void {
  const soonest: number[] = []
  slots.forEach(({ previous }, slot) => {
    const from = Math.max(0, ...previous.map((other) => soonest[other]!))
    places[slot] = places[slot]!.filter(({ first }) => first >= from)
    soonest[slot] = Math.min(...places[slot].map(({ release }) => release))
  })
  for (let slot = slots.length - 1; slot >= 0; slot--) {
    const until = Math.min(...slots[slot]!.next.map((other) => places[other]!.at(-1)?.first ?? -1))
    places[slot] = places[slot]!.filter(({ release }) => release <= until)
  }
}

export function puzzleOf(
  plan: Plan,
  size: GridSize,
  allow: readonly Allowance[],
  pins: readonly PinnedLetter[],
  isFromRight = false,
): Puzzle {
  const { width, height } = size
  const cellOf = (spot: Spot): number => searchedCell(spot, width, isFromRight)
  const alphabet = new Map<string, number>()
  const codeOf = (letter: string): number =>
    alphabet.get(letter) ?? alphabet.set(letter, alphabet.size + 1).size
  const codes = plan.slots.map(({ letters }) => letters.map(codeOf))
  const pinned = new Int32Array(width * height)
  for (const pin of pins) pinned[cellOf(pin)] = codeOf(pin.letter)

  const directions = (['across', 'down', 'diagonal'] as const).filter(
    (way) => way === 'across' || allow.includes(way),
  )
  const placeAt = (cells: number[], mayTouch: boolean, blemish: number): Place => ({
    cells,
    first: cells[0]!,
    release: releaseAfter(cells.at(-1)!, width, mayTouch),
    blemish,
  })
  const byKind = new Map<string, Place[]>()
  const places = plan.slots.map(({ letters, spots, goesOn = false }, slot) => {
    const mayTouch = goesOn || allow.includes('touching')
    if (spots) return [placeAt(spots.map(cellOf), mayTouch, 0)]
    const kind = `${letters.length} ${mayTouch}`
    if (!byKind.has(kind)) {
      const all = straightCells(letters.length, size, directions)
      byKind.set(
        kind,
        all.map((cells) => placeAt(cells, mayTouch, blemishOf(cells.slice(0, 2), width))),
      )
    }
    return byKind
      .get(kind)!
      .filter(({ cells }) =>
        cells.every((cell, at) => pinned[cell] === FREE || pinned[cell] === codes[slot]![at]),
      )
  })
  if (!allow.includes('broken')) narrow(plan, places)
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
