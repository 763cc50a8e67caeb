import { countBits } from '../../../base/bits'
import { fits } from './bound'
import type { SlotLayout, SlotPlace, Puzzle } from './puzzle'
import { WORK_SLICE, type PausableSearch } from './work'

/** With more places than this, the table of compatible pairs would pass 18 MB. */
export const MAX_PLACES = 12_000

/** The slots in groups, each wholly read before the next: the minutes, say, and then the hours. */
function stagesOf({ earlier }: Puzzle): number[][] {
  const stages: number[][] = []
  earlier.forEach((_, slot) => {
    const startsStage = earlier.slice(slot).every((flags) => !flags.subarray(0, slot).includes(0))
    if (startsStage) stages.push([])
    stages.at(-1)!.push(slot)
  })
  return stages
}

/**
 * Tries every place for every word, so ending with no layout is a proof. A stage affects the next
 * only by where it ends, so each is solved alone, to end as early as it can.
 */
export function* searchWordByWord(puzzle: Puzzle): PausableSearch<SlotLayout | undefined> {
  const layout: SlotLayout = []
  const stages = stagesOf(puzzle)
  let end = 0
  for (const slots of stages) {
    const stage = new StageSearch(puzzle, slots, end)
    let best: SlotPlace[] | undefined
    for (let found = yield* stage.place(Infinity); found; found = yield* stage.place(end - 1)) {
      best = found
      end = Math.max(...found.map(({ nextStart }) => nextStart))
      if (slots === stages.at(-1)) break
    }
    if (!best) return undefined
    layout.push(...best.map(({ cells }) => cells))
  }
  return layout
}

/**
 * Backtracking with a bit for each place that is still open. Placing a word is one AND over all
 * the bits. Next comes the word with the fewest places left for the dead ends that it has caused.
 */
class StageSearch {
  private readonly places: SlotPlace[][]
  /** The first of each word's 32-bit blocks, and the end of the last. */
  private readonly starts = [0]
  /** By depth, the places that are open. */
  private readonly open: Int32Array[]
  /**
   * For each place's bit, the places compatible with it. Each set is computed when first needed.
   */
  private readonly compatible: (Int32Array | undefined)[]
  private readonly conflictWeights: Float64Array
  private work = 0

  constructor(
    private readonly puzzle: Puzzle,
    private readonly slots: number[],
    from: number,
  ) {
    this.places = slots.map((slot) => puzzle.places[slot]!.filter(({ first }) => first >= from))
    for (const { length } of this.places)
      this.starts.push(this.starts.at(-1)! + Math.ceil(length / 32))
    const blocks = this.starts.at(-1)!
    this.open = Array.from({ length: slots.length + 1 }, () => new Int32Array(blocks))
    this.compatible = Array.from({ length: blocks * 32 })
    this.conflictWeights = new Float64Array(slots.length).fill(1)
  }

  /** A place for each word, such that the next stage may start at that cell. */
  *place(until: number): PausableSearch<SlotPlace[] | undefined> {
    const { open, starts, places } = this
    /** The words: those placed come first, in the order in which they were. */
    const order = Int32Array.from(places.keys())
    const chosen = new Int32Array(order.length)
    open[0] = this.bitsOf((_, { nextStart }) => nextStart <= until)
    let depth = 0
    while (depth >= 0 && depth < order.length) {
      if (this.work >= WORK_SLICE) {
        yield this.work
        this.work = 0
      }
      const word = order[depth]!
      const bit = this.takeBit(open[depth]!, word)
      if (bit < 0) depth--
      else {
        chosen[word] = bit - starts[word]! * 32
        this.compatible[bit] ??= this.compatibleWith(word, places[word]![chosen[word]]!)
        if (this.narrow(order, depth, this.compatible[bit])) depth++
      }
    }
    return depth < 0 ? undefined : places.map((own, word) => own[chosen[word]!]!)
  }

  /** Closes the word's first open place, and gives its bit, or -1. */
  private takeBit(open: Int32Array, word: number): number {
    for (let block = this.starts[word]!; block < this.starts[word + 1]!; block++) {
      const lowest = open[block]! & -open[block]!
      if (lowest === 0) continue
      open[block]! ^= lowest
      return block * 32 + 31 - Math.clz32(lowest)
    }
    return -1
  }

  /** Fills in the next depth and picks its word. Gives false if a word has no place left. */
  private narrow(order: Int32Array, depth: number, compatible: Int32Array): boolean {
    const { starts, conflictWeights } = this
    const before = this.open[depth]!
    const after = this.open[depth + 1]!
    let next = depth + 1
    let minScore = Infinity
    this.work += 1 + ((order.length - depth) >> 1)
    for (let at = depth + 1; at < order.length; at++) {
      const word = order[at]!
      let count = 0
      for (let block = starts[word]!; block < starts[word + 1]!; block++)
        count += countBits((after[block] = before[block]! & compatible[block]!))
      if (count === 0) {
        conflictWeights[word]!++
        conflictWeights[order[depth]!]!++
        return false
      }
      if (count >= minScore * conflictWeights[word]!) continue
      minScore = count / conflictWeights[word]!
      next = at
    }
    if (next < order.length) {
      const word = order[next]!
      order[next] = order[depth + 1]!
      order[depth + 1] = word
    }
    return true
  }

  private compatibleWith(word: number, place: SlotPlace): Int32Array {
    const { codes, earlier, pinned } = this.puzzle
    const slot = this.slots[word]!
    const grid = new Int32Array(pinned.length)
    place.cells.forEach((cell, at) => (grid[cell] = codes[slot]![at]!))
    return this.bitsOf((other, own) => {
      if (earlier[slot]![other]) return own.nextStart <= place.first
      if (earlier[other]![slot]) return place.nextStart <= own.first
      return fits(grid, codes[other]!, own)
    })
  }

  private bitsOf(isOpen: (slot: number, place: SlotPlace) => boolean): Int32Array {
    const bits = new Int32Array(this.starts.at(-1)!)
    this.places.forEach((places, word) => {
      this.work += places.length
      for (let index = 0; index < places.length; index++) {
        if (isOpen(this.slots[word]!, places[index]!))
          bits[this.starts[word]! + (index >> 5)]! |= 1 << (index & 31)
      }
    })
    return bits
  }
}
