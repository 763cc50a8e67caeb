import { Board } from './board'
import { brokenPlaces, withAndWithoutGap } from './places'
import { BLEMISH, blemishOf, type Layout, type Place, type Puzzle } from './puzzle'
import type { Random } from './random'
import { WORK_SLICE, type Search } from './work'

// Costs, as shares of the mean weight of a word.
const CELL_COST = 0.15
const BLEMISH_COST = 0.04
const NOISE = 0.3
/** For about so many steps, a word does not go back to a place. */
const TABU_STEPS = 10
/** At this mean weight, all weights shrink, so that recent trouble counts most. */
const FADE_AT_WEIGHT = 20
const FADE = 0.7

/**
 * Local search. A waiting word takes the place that ejects the least weight of other words, and
 * gains weight. So the words that are hard to place come to stay, and the others move around them.
 */
export class EjectionSearch {
  private readonly board: Board
  private readonly places: Place[][]

  constructor(
    readonly puzzle: Puzzle,
    private readonly random: Random,
  ) {
    this.board = new Board(puzzle)
    this.places = puzzle.places.map((places, slot) =>
      places.flatMap(({ cells, blemish }) => withAndWithoutGap(puzzle, slot, cells, blemish)),
    )
  }

  /** One try from an empty grid, for a layout with at most `maxBlemish`. */
  *run(steps: number, maxBlemish: number): Search<Layout | undefined> {
    const { board, random, puzzle } = this
    const { weights } = board
    const places = this.places.map((all) => all.filter(({ blemish }) => blemish <= maxBlemish))
    const mayBreak = puzzle.allow.includes('broken') && maxBlemish >= BLEMISH.break
    let work = this.places.reduce((sum, { length }) => sum + length, WORK_SLICE / 100)
    if (!mayBreak && places.some(({ length }) => length === 0)) steps = 0
    const tabu = places.map(({ length }) => new Int32Array(length))
    const waiting = places.map((_, slot) => slot)
    let totalWeight = waiting.length
    board.clear()

    for (let step = 1; step <= steps && waiting.length > 0; step++) {
      const slot = waiting.splice(Math.floor(random() * waiting.length), 1)[0]!
      const unit = totalWeight / weights.length
      board.consider(slot)
      const straight = places[slot]!
      const barredUntil = tabu[slot]!
      const costs = { jump: unit * (0.2 + random()), cell: unit * CELL_COST, noise: unit * NOISE }
      const broken = mayBreak ? brokenPlaces(board, slot, costs, random) : []
      let chosen = -1
      let least = Infinity
      for (let index = 0; index < straight.length + broken.length; index++) {
        const isStraight = index < straight.length
        const place = isStraight ? straight[index]! : broken[index - straight.length]!
        if (isStraight ? barredUntil[index]! > step : place.blemish > maxBlemish) continue
        const excess = Math.max(0, board.blemish + place.blemish - maxBlemish)
        let cost = unit * (place.blemish * BLEMISH_COST + Math.ceil(excess / BLEMISH.break))
        cost += board.cost(slot, place, costs.cell, least - cost)
        if (cost >= least) continue
        cost += random() * costs.noise
        if (cost >= least) continue
        least = cost
        chosen = index
      }
      if (chosen < 0) waiting.push(slot)
      else {
        if (chosen < straight.length) barredUntil[chosen] = step + TABU_STEPS * (0.5 + random())
        board.force(slot, straight[chosen] ?? broken[chosen - straight.length]!, waiting)
        while (board.blemish > maxBlemish) waiting.push(this.liftBlemished(slot))
        weights[slot]!++
        totalWeight++
      }
      if (unit > FADE_AT_WEIGHT) {
        for (let other = 0; other < weights.length; other++) weights[other]! *= FADE
        totalWeight *= FADE
      }
      work += straight.length + weights.length + board.grid.length * (mayBreak ? 4 : 0.5)
      if (work < WORK_SLICE) continue
      yield work
      work = 0
    }
    yield work
    return waiting.length === 0 ? board.places.map((place) => place!.cells) : undefined
  }

  /** Moves each word, once the others stand, to a plainer place or onto a twin of its own. */
  polish(layout: Layout): Layout {
    const { board, puzzle } = this
    const { slots } = puzzle.plan
    board.clear()
    layout.forEach((cells, slot) => {
      const until = Math.min(...slots[slot]!.next.map((other) => layout[other]![0]!))
      const blemish = slots[slot]!.spots ? 0 : blemishOf(cells, puzzle.width)
      board.put(
        slot,
        withAndWithoutGap(puzzle, slot, cells, blemish).find(({ release }) => release <= until)!,
      )
    })
    slots.forEach((_, slot) => {
      const current = board.places[slot]!
      board.lift(slot)
      board.consider(slot)
      const taken = new Set(board.places.map((place) => place?.cells.join()))
      const flaw = ({ blemish, cells }: Place): number =>
        blemish + (taken.has(cells.join()) ? 0 : 0.5)
      const open = this.places[slot]!.filter((place) => board.cost(slot, place, 0, 1) === 0)
      board.put(
        slot,
        open.reduce((best, place) => (flaw(place) < flaw(best) ? place : best), current),
      )
    })
    return board.places.map((place) => place!.cells)
  }

  /** Lifts the lightest word with a blemish, other than `kept`. */
  private liftBlemished(kept: number): number {
    const { places, weights } = this.board
    let lightest = -1
    places.forEach((place, slot) => {
      if (slot === kept || !place?.blemish) return
      if (lightest < 0 || weights[slot]! < weights[lightest]!) lightest = slot
    })
    this.board.lift(lightest)
    return lightest
  }
}
