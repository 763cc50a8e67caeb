import { fits, CapacityBound } from './bound'
import { FREE, type SlotLayout, type SlotPlace, type Puzzle } from './puzzle'
import { WORK_SLICE, type PausableSearch } from './work'

/** Keeps the memory of dead ends near 64 MB. Forgetting them costs only time. */
const MAX_MEMO_CHARACTERS = 32_000_000
const MEMO_ENTRY_OVERHEAD = 32

/**
 * Goes through the cells in reading order, and tries at each every set of words that could start
 * there. It leaves out nothing that could lead to a face, so ending with none is a proof.
 */
export function searchCellByCell(puzzle: Puzzle): PausableSearch<SlotLayout | undefined> {
  return new CellScan(puzzle).run()
}

class CellScan {
  private readonly grid: Int32Array
  private readonly placed: (SlotPlace | undefined)[]
  private readonly bound: CapacityBound
  /** The slots with the most letters still to be read after them go first. */
  private readonly byUrgency: number[]
  private readonly deadEnds = new Set<string>()
  private memoCharacters = 0
  private work = 0

  constructor(private readonly puzzle: Puzzle) {
    const { slots } = puzzle.plan
    this.grid = puzzle.pinned.slice()
    this.placed = slots.map(() => undefined)
    this.bound = new CapacityBound(puzzle)
    const toRead = slots.map(({ letters }) => letters.length)
    for (let slot = slots.length - 1; slot >= 0; slot--)
      toRead[slot]! += Math.max(0, ...slots[slot]!.next.map((other) => toRead[other]!))
    this.byUrgency = slots.map((_, slot) => slot).sort((a, b) => toRead[b]! - toRead[a]!)
  }

  *run(): PausableSearch<SlotLayout | undefined> {
    return (yield* this.enter(0)) ? this.placed.map((place) => place!.cells) : undefined
  }

  /** Whether the remaining words can be placed from that cell on. If so, they are. */
  private *enter(cell: number): PausableSearch<boolean> {
    const { placed, grid, deadEnds } = this
    if (!placed.includes(undefined)) return true
    this.work += 4 * placed.length + grid.length - cell
    if (this.work >= WORK_SLICE) {
      yield this.work
      this.work = 0
    }
    if (!this.bound.hasRoom(grid, placed, cell)) return false
    const key = this.stateKey(cell)
    if (deadEnds.has(key)) return false
    const starts: [number, SlotPlace][] = []
    for (const slot of this.byUrgency) {
      if (placed[slot] || this.readyAt(slot) > cell) continue
      const from = this.bound.placeFrom[slot]!
      for (let index = from[cell]!; index < from[cell + 1]!; index++)
        starts.push([slot, this.puzzle.places[slot]![index]!])
    }
    if (yield* this.choose(cell, starts, 0)) return true
    this.memoCharacters += key.length + MEMO_ENTRY_OVERHEAD
    if (this.memoCharacters > MAX_MEMO_CHARACTERS) {
      deadEnds.clear()
      this.memoCharacters = 0
    }
    deadEnds.add(key)
    return false
  }

  /** Tries each of the `starts` from that index on, with any of those after it, and then none. */
  private *choose(
    cell: number,
    starts: [number, SlotPlace][],
    from: number,
  ): PausableSearch<boolean> {
    const { placed, grid } = this
    const { codes } = this.puzzle
    this.work += starts.length
    const forced = starts.filter(([slot, place]) => {
      if (placed[slot] || !this.isForced(slot, place)) return false
      placed[slot] = place
      return true
    })
    for (let index = from; index < starts.length; index++) {
      const [slot, place] = starts[index]!
      if (placed[slot] || !fits(grid, codes[slot]!, place)) continue
      const fresh = place.cells.filter((own) => grid[own] === FREE)
      place.cells.forEach((own, at) => (grid[own] = codes[slot]![at]!))
      placed[slot] = place
      if (yield* this.choose(cell, starts, index + 1)) return true
      placed[slot] = undefined
      for (const own of fresh) grid[own] = FREE
    }
    if (yield* this.enter(cell + 1)) return true
    for (const [slot] of forced) placed[slot] = undefined
    return false
  }

  /** A place is taken without trying others if it is already spelt, and none could end sooner. */
  private isForced(slot: number, { cells, penalty }: SlotPlace): boolean {
    if (penalty > 0 && this.puzzle.plan.slots[slot]!.next.length > 0) return false
    const codes = this.puzzle.codes[slot]!
    for (let at = 0; at < cells.length; at++) if (this.grid[cells[at]!] !== codes[at]) return false
    return true
  }

  private readyAt(slot: number): number {
    let ready = 0
    for (const other of this.puzzle.plan.slots[slot]!.previous)
      ready = Math.max(ready, this.placed[other]?.nextStart ?? Infinity)
    return ready
  }

  /** All that matters from here on: what is placed, what holds a word back, and letters ahead. */
  private stateKey(cell: number): string {
    const { placed, grid } = this
    const { slots } = this.puzzle.plan
    const parts = [cell]
    for (let slot = 0; slot < placed.length; slot++) {
      const place = placed[slot]
      const holdsBack = place && place.nextStart > cell && slots[slot]!.next.length > 0
      parts.push(holdsBack ? place.nextStart - cell + 1 : Number(place !== undefined))
    }
    let end = grid.length
    while (end > cell && grid[end - 1] === FREE) end--
    for (let ahead = cell; ahead < end; ahead++) parts.push(grid[ahead]!)
    return String.fromCharCode(...parts)
  }
}
