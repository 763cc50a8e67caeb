import { FREE, type Place, type Puzzle } from './puzzle'

/**
 * Some of a puzzle's words on the grid, with no clash among them. It tells what a further place
 * would cost: the weight of the words that would have to go.
 */
export class Board {
  readonly places: (Place | undefined)[]
  readonly weights: Float64Array
  readonly grid: Int32Array
  /** By cell, the weight of the words that are out of order if the word starts there. */
  readonly startCost: Float64Array
  /** The same, by the cell that the word releases. */
  readonly releaseCost: Float64Array
  /** Room for working out broken places, so that no step has to allocate it. */
  readonly scratch: { totals: Float64Array; cameFrom: Int32Array; clash: Float64Array }
  blemish = 0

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
    this.releaseCost = new Float64Array(this.grid.length + 2)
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
    this.places.forEach((place, slot) => place && this.lift(slot))
    this.weights.fill(1)
  }

  put(slot: number, place: Place): void {
    const codes = this.puzzle.codes[slot]!
    for (let at = 0; at < codes.length; at++) {
      this.grid[place.cells[at]!] = codes[at]!
      this.users[place.cells[at]!]!.push(slot)
    }
    this.places[slot] = place
    this.blemish += place.blemish
  }

  lift(slot: number): void {
    const place = this.places[slot]!
    for (const cell of place.cells) {
      const users = this.users[cell]!
      users[users.indexOf(slot)] = users[users.length - 1]!
      users.pop()
      if (users.length === 0) this.grid[cell] = this.puzzle.pinned[cell]!
    }
    this.places[slot] = undefined
    this.blemish -= place.blemish
  }

  /** Puts the word there, and adds the words that had to go to `lifted`. */
  force(slot: number, place: Place, lifted: number[]): void {
    const eject = (other: number): void => {
      this.lift(other)
      lifted.push(other)
    }
    const { places } = this
    for (const other of this.before[slot]!)
      if (places[other] && places[other].release > place.first) eject(other)
    for (const other of this.after[slot]!)
      if (places[other] && places[other].first < place.release) eject(other)
    const codes = this.puzzle.codes[slot]!
    for (let at = 0; at < codes.length; at++) {
      const cell = place.cells[at]!
      while (this.grid[cell] !== FREE && this.grid[cell] !== codes[at]) eject(this.users[cell]![0]!)
    }
    this.put(slot, place)
  }

  /** Works out `startCost` and `releaseCost` for that word. */
  consider(slot: number): void {
    const { startCost, releaseCost, places, weights } = this
    startCost.fill(0)
    releaseCost.fill(0)
    for (const other of this.before[slot]!)
      if (places[other]) startCost[places[other].release - 1]! += weights[other]!
    for (const other of this.after[slot]!)
      if (places[other]) releaseCost[places[other].first + 1]! += weights[other]!
    for (let cell = startCost.length - 2; cell >= 0; cell--)
      startCost[cell]! += startCost[cell + 1]!
    for (let cell = 1; cell < releaseCost.length; cell++)
      releaseCost[cell]! += releaseCost[cell - 1]!
  }

  /**
   * For the word last considered. `cellCost` is paid for each cell that it cannot share.
   * The count stops at `limit`.
   */
  cost(slot: number, place: Place, cellCost: number, limit: number): number {
    const { grid, counted, weights } = this
    const codes = this.puzzle.codes[slot]!
    const mark = ++this.mark
    let cost = this.startCost[place.first]! + this.releaseCost[place.release]!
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
