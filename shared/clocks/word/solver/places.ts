import { shapeOf } from '../letters/word-shapes'
import type { Board } from './board'
import { BLEMISH, blemishOf, FREE, releaseAfter, type Place, type Puzzle } from './puzzle'
import type { Random } from './random'

/** The place with a gap after it, and, where words may touch, without one as a blemish. */
export function withAndWithoutGap(
  puzzle: Puzzle,
  slot: number,
  cells: number[],
  blemish: number,
): Place[] {
  const [first, last] = [cells[0]!, cells.at(-1)!]
  const spaced = { cells, first, release: releaseAfter(last, puzzle.width, false), blemish }
  const isFollowed = puzzle.plan.slots[slot]!.next.length > 0
  if (!isFollowed || spaced.release === last + 1 || !puzzle.allow.includes('touching'))
    return [spaced]
  return [spaced, { cells, first, release: last + 1, blemish: blemish + BLEMISH.touching }]
}

/** A word that may break can still not run in a direction that is not allowed. */
export function isAllowed({ allow, width }: Puzzle, cells: readonly number[]): boolean {
  const shape = shapeOf(cells, width)
  return shape === 'across' || allow.includes(shape)
}

export interface BreakCosts {
  /** For each break. */
  jump: number
  /** For each cell that the word cannot share. */
  cell: number
  noise: number
}

/** The cheapest course for the word last considered, if it may jump ahead between any letters. */
export function brokenPlaces(
  board: Board,
  slot: number,
  costs: BreakCosts,
  random: Random,
): Place[] {
  const { puzzle, grid } = board
  const { width, pinned, plan } = puzzle
  if (plan.slots[slot]!.spots) return []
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
  let [last, least] = [-1, Infinity]
  for (let cell = 0; cell < count; cell++) {
    const total =
      totals[(codes.length - 1) * count + cell]! +
      board.releaseCost[releaseAfter(cell, width, mayTouch)]!
    if (total >= least) continue
    last = cell
    least = total
  }
  if (last < 0) return []
  const cells = [last]
  for (let at = codes.length - 1; at > 0; at--) cells.unshift(cameFrom[at * count + cells[0]!]!)
  return isAllowed(puzzle, cells)
    ? withAndWithoutGap(puzzle, slot, cells, blemishOf(cells, width))
    : []
}
