import { stepDirection } from '../../letters/word-shapes'

/** How hard each thing makes a phrase to read. Only their ratios matter. */
export const COST = {
  down: 4,
  diagonal: 6,
  touching: 10,
  /** A straight word runs down past the straight word before it. */
  alongside: 20,
  broken: 30,
  /** A word begins before the one before it has ended. */
  interleaved: 70,
  /** A word begins before the one before it has begun. */
  outOfOrder: 120,
  sharedCell: 10_000,
} as const

/** One way in which the grid spells a word. A word that is not in the grid has no cells. */
export interface WordPlace {
  cells: number[]
  cost: number
}

/**
 * The cost of one step in a broken word. The eye follows a skip or a wrap more easily than a leap.
 */
export function stepCost(from: number, to: number, width: number): number {
  const direction = stepDirection(from, to, width)
  if (direction) return direction === 'across' ? 0 : COST[direction]
  const down = Math.floor(to / width) - Math.floor(from / width)
  if (down === 0 || to === from + 1) return 7 + (to - from) / 2
  return 10 + 3 * down + Math.abs((to % width) - (from % width)) / 4
}

function disorderCost(a: WordPlace, b: WordPlace): number {
  if (b.cells[0]! >= a.cells[0]!) return COST.interleaved
  const endsLater = b.cells[b.cells.length - 1]! > a.cells[a.cells.length - 1]!
  if (endsLater && a.cost < COST.broken && b.cost < COST.broken) return COST.alongside
  return COST.outOfOrder
}

/** Walks both words' rising cells together: this runs for every pair of places. */
function contactCost(a: number[], b: number[], width: number): number {
  let cost = 0
  for (let inA = 0, inB = 0; inA < a.length && inB < b.length;) {
    const gap = b[inB]! - a[inA]!
    if (gap === 0) return COST.sharedCell
    if (Math.abs(gap) === 1 && Math.max(a[inA]!, b[inB]!) % width !== 0) cost = COST.touching
    if (gap > 0) inA++
    else inB++
  }
  return cost
}

/**
 * The cost of two words that light together, given in reading order. The cells of each must ascend.
 */
export function pairCost(first: WordPlace, second: WordPlace, width: number): number {
  const a = first.cells
  const b = second.cells
  if (a.length === 0 || b.length === 0) return 0
  const end = a[a.length - 1]!
  const start = b[0]!
  if (end < start) return start === end + 1 && start % width !== 0 ? COST.touching : 0
  const order = disorderCost(first, second)
  if (b[b.length - 1]! + 1 < a[0]!) return order
  return order + contactCost(a, b, width)
}

/** What `place` would cost as word `at` of the phrase, with the other words where they are. */
export function costWithin(
  phrase: WordPlace[],
  at: number,
  place: WordPlace,
  width: number,
): number {
  let sum = place.cost
  for (let before = 0; before < at; before++) sum += pairCost(phrase[before]!, place, width)
  for (let after = at + 1; after < phrase.length; after++)
    sum += pairCost(place, phrase[after]!, width)
  return sum
}
