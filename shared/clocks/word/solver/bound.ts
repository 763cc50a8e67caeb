import { FREE, type Place, type Puzzle } from './puzzle'

/** How many of a word's first letters the other word could cover, in the same direction. */
function covered(word: string, other: string): number {
  if (other.includes(word)) return word.length
  let length = Math.min(word.length, other.length)
  while (!other.endsWith(word.slice(0, length))) length--
  return length
}

/**
 * The letters at the end of each slot that no word in the same direction can share. Of two slots
 * with one spelling, which may stand in one place, only the later counts.
 */
function ownLetters({ codes, earlier }: Puzzle): number[][] {
  const spellings = codes.map((word) => String.fromCharCode(...word))
  return codes.map((word, slot) => {
    const beside = spellings.filter((spelling, other) => {
      if (other === slot || earlier[slot]![other] || earlier[other]![slot]) return false
      return spelling !== spellings[slot] || other > slot
    })
    return word.slice(
      Math.max(0, ...[...new Set(beside)].map((other) => covered(spellings[slot]!, other))),
    )
  })
}

export function fits(grid: Int32Array, codes: readonly number[], { cells }: Place): boolean {
  for (let at = 0; at < cells.length; at++) {
    const held = grid[cells[at]!]
    if (held !== FREE && held !== codes[at]) return false
  }
  return true
}

/** Tells when the words that are left cannot go into the cells that are left. */
export class RoomBound {
  /** For each slot and cell, the index of its first place that starts there or later. */
  readonly placeFrom: Int32Array[]

  private readonly own: number[][]
  private readonly directions: number
  private readonly soonest: Int32Array
  private readonly inAll: Int32Array
  private readonly inAcross: Int32Array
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
    this.own = ownLetters(puzzle).map((codes, slot) => (plan.slots[slot]!.spots ? [] : codes))
    this.directions = 1 + Number(allow.includes('down')) + Number(allow.includes('diagonal'))
    this.soonest = new Int32Array(places.length)
    this.inAll = new Int32Array(codeCount)
    this.inAcross = new Int32Array(codeCount)
    this.written = new Int32Array(codeCount)
  }

  /** For the slots not yet `placed`, none of which may start before `cell`. */
  hasRoom(grid: Int32Array, placed: readonly (Place | undefined)[], cell: number): boolean {
    const { soonest, inAll, inAcross, written, directions } = this
    const { places, codes, plan } = this.puzzle
    inAll.fill(0)
    inAcross.fill(0)
    for (let slot = 0; slot < places.length; slot++) {
      soonest[slot] = placed[slot]?.release ?? grid.length + 2
      if (placed[slot]) continue
      let from = cell
      for (const other of plan.slots[slot]!.previous) from = Math.max(from, soonest[other]!)
      const all = places[slot]!
      let mayTurn = false
      for (let index = this.placeFrom[slot]![from]!; index < all.length; index++) {
        const place = all[index]!
        if (place.first >= soonest[slot]! && (mayTurn || directions === 1)) break
        if (place.release >= soonest[slot]! && (mayTurn || place.blemish === 0)) continue
        if (!fits(grid, codes[slot]!, place)) continue
        soonest[slot] = Math.min(soonest[slot]!, place.release)
        mayTurn ||= place.blemish > 0
      }
      if (soonest[slot] === grid.length + 2) return false
      for (const code of this.own[slot]!) {
        inAll[code]!++
        if (!mayTurn) inAcross[code]!++
      }
    }
    written.fill(0)
    for (let ahead = cell; ahead < grid.length; ahead++) written[grid[ahead]!]!++
    // A cell serves at most one word's own letter in each direction.
    let needed = 0
    for (let code = 1; code < written.length; code++)
      needed += Math.max(written[code]!, inAcross[code]!, Math.ceil(inAll[code]! / directions))
    return needed <= grid.length - cell
  }
}
