import { FREE, type SlotPlace, type Puzzle } from './puzzle'

/** How many of a word's first letters the other word could cover, in the same direction. */
function overlapLength(word: string, other: string): number {
  if (other.includes(word)) return word.length
  let length = Math.min(word.length, other.length)
  while (!other.endsWith(word.slice(0, length))) length--
  return length
}

/**
 * The letters at the end of each slot that no word in the same direction can share. Of two slots
 * with one spelling, which may stand in one place, only the later counts.
 */
function unsharedLetters({ codes, earlier }: Puzzle): number[][] {
  const spellings = codes.map((word) => String.fromCharCode(...word))
  return codes.map((word, slot) => {
    const beside = spellings.filter((spelling, other) => {
      if (other === slot || earlier[slot]![other] || earlier[other]![slot]) return false
      return spelling !== spellings[slot] || other > slot
    })
    return word.slice(
      Math.max(0, ...[...new Set(beside)].map((other) => overlapLength(spellings[slot]!, other))),
    )
  })
}

export function fits(grid: Int32Array, codes: readonly number[], { cells }: SlotPlace): boolean {
  for (let at = 0; at < cells.length; at++) {
    const held = grid[cells[at]!]
    if (held !== FREE && held !== codes[at]) return false
  }
  return true
}

/** Tells when the words that are left cannot go into the cells that are left. */
export class CapacityBound {
  /** For each slot and cell, the index of its first place that starts there or later. */
  readonly placeFrom: Int32Array[]

  private readonly unshared: number[][]
  private readonly directions: number
  private readonly earliestEnd: Int32Array
  private readonly neededAnyDirection: Int32Array
  private readonly neededAcross: Int32Array
  private readonly written: Int32Array

  constructor(private readonly puzzle: Puzzle) {
    const { places, pinned, codeCount, allow, plan } = puzzle
    this.placeFrom = places.map((all) => {
      const from = new Int32Array(pinned.length + 2)
      for (let cell = 0, index = 0; cell < from.length; cell++) {
        while (index < all.length && all[index]!.first < cell) index++
        from[cell] = index
      }
      return from
    })
    this.unshared = unsharedLetters(puzzle).map((codes, slot) =>
      plan.slots[slot]!.pinnedAt ? [] : codes,
    )
    this.directions = 1 + Number(allow.includes('down')) + Number(allow.includes('diagonal'))
    this.earliestEnd = new Int32Array(places.length)
    this.neededAnyDirection = new Int32Array(codeCount)
    this.neededAcross = new Int32Array(codeCount)
    this.written = new Int32Array(codeCount)
  }

  /**
   * False if the slots not yet `placed` cannot all fit, given that none may start before `cell`.
   */
  hasRoom(grid: Int32Array, placed: readonly (SlotPlace | undefined)[], cell: number): boolean {
    const { earliestEnd, neededAnyDirection, neededAcross, written, directions } = this
    const { places, codes, plan } = this.puzzle
    neededAnyDirection.fill(0)
    neededAcross.fill(0)
    for (let slot = 0; slot < places.length; slot++) {
      earliestEnd[slot] = placed[slot]?.nextStart ?? grid.length + 2
      if (placed[slot]) continue
      let from = cell
      for (const other of plan.slots[slot]!.previous) from = Math.max(from, earliestEnd[other]!)
      const all = places[slot]!
      let mayTurn = false
      for (let index = this.placeFrom[slot]![from]!; index < all.length; index++) {
        const place = all[index]!
        if (place.first >= earliestEnd[slot]! && (mayTurn || directions === 1)) break
        if (place.nextStart >= earliestEnd[slot]! && (mayTurn || place.penalty === 0)) continue
        if (!fits(grid, codes[slot]!, place)) continue
        earliestEnd[slot] = Math.min(earliestEnd[slot]!, place.nextStart)
        mayTurn ||= place.penalty > 0
      }
      if (earliestEnd[slot] === grid.length + 2) return false
      for (const code of this.unshared[slot]!) {
        neededAnyDirection[code]!++
        if (!mayTurn) neededAcross[code]!++
      }
    }
    written.fill(0)
    for (let ahead = cell; ahead < grid.length; ahead++) written[grid[ahead]!]!++
    // A cell serves at most one word's unshared letter in each direction.
    let needed = 0
    for (let code = 1; code < written.length; code++)
      needed += Math.max(
        written[code]!,
        neededAcross[code]!,
        Math.ceil(neededAnyDirection[code]! / directions),
      )
    return needed <= grid.length - cell
  }
}
