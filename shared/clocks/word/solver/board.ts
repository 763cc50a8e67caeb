import { FREE, type SlotPlace, type Puzzle } from './puzzle'

/**
 * Some of a puzzle's words on the grid, with no clash among them. It gives the cost of placing one
 * more: the weight of the words that would be ejected.
 */
export class WordBoard {
  readonly places: (SlotPlace | undefined)[]
  readonly weights: Float64Array
  readonly grid: Int32Array
  /** By cell, the weight of the words that are out of order if the word starts there. */
  readonly startCost: Float64Array
  /** Like `startCost`, but by the word's `nextStart`. */
  readonly nextStartCost: Float64Array
  /** Buffers for `brokenPlaces`, so that no step has to allocate them. */
  readonly scratch: { totals: Float64Array; cameFrom: Int32Array; clash: Float64Array }
  penalty = 0

  private readonly users: number[][]
  private readonly before: number[][]
  private readonly after: number[][]
  /** Marks the words that a cost has already counted. */
  private readonly counted: Float64Array
  private mark = 0

  constructor(readonly puzzle: Puzzle) {
    const slots = puzzle.codes.map((_, slot) => slot)
    this.places = slots.map(() => undefined)
    this.weights = new Float64Array(slots.length).fill(1)
    this.counted = new Float64Array(slots.length)
    this.grid = puzzle.pinned.slice()
    this.users = Array.from(this.grid, () => [])
    this.startCost = new Float64Array(this.grid.length + 2)
    this.nextStartCost = new Float64Array(this.grid.length + 2)
    const steps = this.grid.length * Math.max(0, ...puzzle.codes.map(({ length }) => length))
    this.scratch = {
      totals: new Float64Array(steps),
      cameFrom: new Int32Array(steps),
      clash: new Float64Array(this.grid.length),
    }
    this.before = slots.map((slot) => slots.filter((other) => puzzle.earlier[slot]![other]))
    this.after = slots.map((slot) => slots.filter((other) => puzzle.earlier[other]![slot]))
  }

  clear(): void {
    this.places.forEach((place, slot) => place && this.remove(slot))
    this.weights.fill(1)
  }

  add(slot: number, place: SlotPlace): void {
    const codes = this.puzzle.codes[slot]!
    for (let at = 0; at < codes.length; at++) {
      this.grid[place.cells[at]!] = codes[at]!
      this.users[place.cells[at]!]!.push(slot)
    }
    this.places[slot] = place
    this.penalty += place.penalty
  }

  remove(slot: number): void {
    const place = this.places[slot]!
    for (const cell of place.cells) {
      const users = this.users[cell]!
      users[users.indexOf(slot)] = users[users.length - 1]!
      users.pop()
      if (users.length === 0) this.grid[cell] = this.puzzle.pinned[cell]!
    }
    this.places[slot] = undefined
    this.penalty -= place.penalty
  }

  /** Places the word, and appends the words that it ejects to `ejected`. */
  addEjecting(slot: number, place: SlotPlace, ejected: number[]): void {
    const eject = (other: number): void => {
      this.remove(other)
      ejected.push(other)
    }
    const { places } = this
    for (const other of this.before[slot]!)
      if (places[other] && places[other].nextStart > place.first) eject(other)
    for (const other of this.after[slot]!)
      if (places[other] && places[other].first < place.nextStart) eject(other)
    const codes = this.puzzle.codes[slot]!
    for (let at = 0; at < codes.length; at++) {
      const cell = place.cells[at]!
      while (this.grid[cell] !== FREE && this.grid[cell] !== codes[at]) eject(this.users[cell]![0]!)
    }
    this.add(slot, place)
  }

  /** Works out `startCost` and `nextStartCost` for that word. */
  prepareOrderCosts(slot: number): void {
    const { startCost, nextStartCost, places, weights } = this
    startCost.fill(0)
    nextStartCost.fill(0)
    for (const other of this.before[slot]!)
      if (places[other]) startCost[places[other].nextStart - 1]! += weights[other]!
    for (const other of this.after[slot]!)
      if (places[other]) nextStartCost[places[other].first + 1]! += weights[other]!
    for (let cell = startCost.length - 2; cell >= 0; cell--)
      startCost[cell]! += startCost[cell + 1]!
    for (let cell = 1; cell < nextStartCost.length; cell++)
      nextStartCost[cell]! += nextStartCost[cell - 1]!
  }

  /**
   * The cost of a place, after `prepareOrderCosts` for that slot. `cellCost` is paid for each cell
   * that it cannot share. The count stops at `limit`.
   */
  cost(slot: number, place: SlotPlace, cellCost: number, limit: number): number {
    const { grid, counted, weights } = this
    const codes = this.puzzle.codes[slot]!
    const mark = ++this.mark
    let cost = this.startCost[place.first]! + this.nextStartCost[place.nextStart]!
    for (let at = 0; at < codes.length && cost < limit; at++) {
      const cell = place.cells[at]!
      if (grid[cell] === codes[at]) continue
      cost += cellCost
      const users = this.users[cell]!
      for (let index = 0; index < users.length; index++) {
        const other = users[index]!
        if (counted[other] !== mark) cost += weights[other]!
        counted[other] = mark
      }
    }
    return cost
  }

  /** The weight of the words that use that cell. */
  weightAt(cell: number): number {
    let weight = 0
    for (const other of this.users[cell]!) weight += this.weights[other]!
    return weight
  }
}
