import { WordBoard } from './board'
import { brokenPlaces, withAndWithoutGap } from './places'
import { PENALTY, penaltyOf, type SlotLayout, type SlotPlace, type Puzzle } from './puzzle'
import type { Random } from './random'
import { WORK_SLICE, type PausableSearch } from './work'

// Costs, as shares of the mean weight of a word.
const CELL_COST = 0.15
const PENALTY_COST = 0.04
const NOISE = 0.3
/** For about this many steps, a word does not go back to a place. */
const TABU_STEPS = 10
/** At this mean weight, all weights decay, so that recent conflicts count most. */
const DECAY_AT_WEIGHT = 20
const WEIGHT_DECAY = 0.7

/**
 * Local search. A waiting word takes the place that ejects the least weight of other words, and
 * gains weight. So the words that are hard to place come to stay, and the others move around them.
 */
export class EjectionSearch {
  private readonly board: WordBoard
  private readonly places: SlotPlace[][]

  constructor(
    readonly puzzle: Puzzle,
    private readonly random: Random,
  ) {
    this.board = new WordBoard(puzzle)
    this.places = puzzle.places.map((places, slot) =>
      places.flatMap(({ cells, penalty }) => withAndWithoutGap(puzzle, slot, cells, penalty)),
    )
  }

  /** One try from an empty grid, for a layout with at most `maxPenalty`. */
  *run(steps: number, maxPenalty: number): PausableSearch<SlotLayout | undefined> {
    const { board, random, puzzle } = this
    const { weights } = board
    const places = this.places.map((all) => all.filter(({ penalty }) => penalty <= maxPenalty))
    const mayBreak = puzzle.allow.includes('broken') && maxPenalty >= PENALTY.break
    let work = this.places.reduce((sum, { length }) => sum + length, WORK_SLICE / 100)
    if (!mayBreak && places.some(({ length }) => length === 0)) steps = 0
    const tabu = places.map(({ length }) => new Int32Array(length))
    const waiting = places.map((_, slot) => slot)
    let totalWeight = waiting.length
    board.clear()

    for (let step = 1; step <= steps && waiting.length > 0; step++) {
      const slot = waiting.splice(Math.floor(random() * waiting.length), 1)[0]!
      const unit = totalWeight / weights.length
      board.prepareOrderCosts(slot)
      const straight = places[slot]!
      const tabuUntil = tabu[slot]!
      const costs = { jump: unit * (0.2 + random()), cell: unit * CELL_COST, noise: unit * NOISE }
      const broken = mayBreak ? brokenPlaces(board, slot, costs, random) : []
      let chosen = -1
      let minCost = Infinity
      for (let index = 0; index < straight.length + broken.length; index++) {
        const isStraight = index < straight.length
        const place = isStraight ? straight[index]! : broken[index - straight.length]!
        if (isStraight ? tabuUntil[index]! > step : place.penalty > maxPenalty) continue
        const excess = Math.max(0, board.penalty + place.penalty - maxPenalty)
        let cost = unit * (place.penalty * PENALTY_COST + Math.ceil(excess / PENALTY.break))
        cost += board.cost(slot, place, costs.cell, minCost - cost)
        if (cost >= minCost) continue
        cost += random() * costs.noise
        if (cost >= minCost) continue
        minCost = cost
        chosen = index
      }
      if (chosen < 0) waiting.push(slot)
      else {
        if (chosen < straight.length) tabuUntil[chosen] = step + TABU_STEPS * (0.5 + random())
        board.addEjecting(slot, straight[chosen] ?? broken[chosen - straight.length]!, waiting)
        while (board.penalty > maxPenalty) waiting.push(this.removeLightestPenalised(slot))
        weights[slot]!++
        totalWeight++
      }
      if (unit > DECAY_AT_WEIGHT) {
        for (let other = 0; other < weights.length; other++) weights[other]! *= WEIGHT_DECAY
        totalWeight *= WEIGHT_DECAY
      }
      work += straight.length + weights.length + board.grid.length * (mayBreak ? 4 : 0.5)
      if (work < WORK_SLICE) continue
      yield work
      work = 0
    }
    yield work
    return waiting.length === 0 ? board.places.map((place) => place!.cells) : undefined
  }

  /**
   * Moves each word, with the others fixed, to a place with less penalty or onto another copy of
   * itself.
   */
  polish(layout: SlotLayout): SlotLayout {
    const { board, puzzle } = this
    const { slots } = puzzle.plan
    board.clear()
    layout.forEach((cells, slot) => {
      const until = Math.min(...slots[slot]!.next.map((other) => layout[other]![0]!))
      const penalty = slots[slot]!.pinnedAt ? 0 : penaltyOf(cells, puzzle.width)
      board.add(
        slot,
        withAndWithoutGap(puzzle, slot, cells, penalty).find(
          ({ nextStart }) => nextStart <= until,
        )!,
      )
    })
    slots.forEach((_, slot) => {
      const current = board.places[slot]!
      board.remove(slot)
      board.prepareOrderCosts(slot)
      const taken = new Set(board.places.map((place) => place?.cells.join()))
      const score = ({ penalty, cells }: SlotPlace): number =>
        penalty + (taken.has(cells.join()) ? 0 : 0.5)
      const open = this.places[slot]!.filter((place) => board.cost(slot, place, 0, 1) === 0)
      board.add(
        slot,
        open.reduce((best, place) => (score(place) < score(best) ? place : best), current),
      )
    })
    return board.places.map((place) => place!.cells)
  }

  /** Removes the lightest word that has a penalty, other than `kept`, and returns its slot. */
  private removeLightestPenalised(kept: number): number {
    const { places, weights } = this.board
    let lightest = -1
    places.forEach((place, slot) => {
      if (slot === kept || !place?.penalty) return
      if (lightest < 0 || weights[slot]! < weights[lightest]!) lightest = slot
    })
    this.board.remove(lightest)
    return lightest
  }
}
