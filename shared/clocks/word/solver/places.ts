import { shapeOf } from '../letters/word-shapes'
import type { WordBoard } from './board'
import { PENALTY, penaltyOf, FREE, nextStartAfter, type SlotPlace, type Puzzle } from './puzzle'
import type { Random } from './random'

/** The place with a gap after it and, where words may touch, also without one, at a penalty. */
export function withAndWithoutGap(
  puzzle: Puzzle,
  slot: number,
  cells: number[],
  penalty: number,
): SlotPlace[] {
  const [first, last] = [cells[0]!, cells.at(-1)!]
  const spaced = { cells, first, nextStart: nextStartAfter(last, puzzle.width, false), penalty }
  const isFollowed = puzzle.plan.slots[slot]!.next.length > 0
  if (!isFollowed || spaced.nextStart === last + 1 || !puzzle.allow.includes('touching'))
    return [spaced]
  return [spaced, { cells, first, nextStart: last + 1, penalty: penalty + PENALTY.touching }]
}

/** A word that may break can still not run in a direction that is not allowed. */
export function isAllowed({ allow, width }: Puzzle, cells: readonly number[]): boolean {
  const shape = shapeOf(cells, width)
  return shape === 'across' || allow.includes(shape)
}

export interface BreakCosts {
  /** The cost of each break. */
  jump: number
  /** The cost of each cell that the word cannot share. */
  cell: number
  noise: number
}

/**
 * The cheapest path for a word that may jump ahead between any letters. Call `prepareOrderCosts`
 * first.
 */
export function brokenPlaces(
  board: WordBoard,
  slot: number,
  costs: BreakCosts,
  random: Random,
): SlotPlace[] {
  const { puzzle, grid } = board
  const { width, pinned, plan } = puzzle
  if (plan.slots[slot]!.pinnedAt) return []
  const codes = puzzle.codes[slot]!
  const count = grid.length
  const { totals, cameFrom, clash } = board.scratch
  for (let cell = 0; cell < count; cell++) {
    clash[cell] =
      pinned[cell] === FREE ? costs.cell + board.weightAt(cell) + costs.noise * random() : Infinity
  }
  const { jump } = costs
  for (let cell = 0; cell < count; cell++)
    totals[cell] = board.startCost[cell]! + (grid[cell] === codes[0] ? 0 : clash[cell]!)
  for (let at = 1; at < codes.length; at++) {
    const code = codes[at]!
    const above = (at - 1) * count
    let jumpCell = -1
    let jumpTotal = Infinity
    let stepTotal = Infinity
    for (let cell = 0, column = 0; cell < count; cell++) {
      const steps = column > 0 && stepTotal <= jumpTotal
      const total = steps ? stepTotal : jumpTotal
      totals[above + count + cell] = grid[cell] === code ? total : total + clash[cell]!
      cameFrom[above + count + cell] = steps ? cell - 1 : jumpCell
      stepTotal = totals[above + cell]!
      if (stepTotal + jump < jumpTotal) {
        jumpCell = cell
        jumpTotal = stepTotal + jump
      }
      if (++column === width) column = 0
    }
  }
  const mayTouch = puzzle.allow.includes('touching') && random() < 0.5
  let [last, minTotal] = [-1, Infinity]
  for (let cell = 0; cell < count; cell++) {
    const total =
      totals[(codes.length - 1) * count + cell]! +
      board.nextStartCost[nextStartAfter(cell, width, mayTouch)]!
    if (total >= minTotal) continue
    last = cell
    minTotal = total
  }
  if (last < 0) return []
  const cells = [last]
  for (let at = codes.length - 1; at > 0; at--) cells.unshift(cameFrom[at * count + cells[0]!]!)
  return isAllowed(puzzle, cells)
    ? withAndWithoutGap(puzzle, slot, cells, penaltyOf(cells, width))
    : []
}
