import { COST, pairCost, type WordPlace } from './costs'
import type { PlaceFinder } from './places'

/** Real faces take about a step a word. Past this many, the search keeps the best so far. */
const MAX_STEPS = 80

interface PhraseFit {
  places: WordPlace[]
  cost: number
}

/** A place, and the least that it and all later words can cost, counting neighbours alone. */
interface BoundedPlace {
  place: WordPlace
  bound: number
}

/**
 * Lower bounds, keyed by the rest of the phrase and then by the word's places. Many phrases end
 * alike.
 */
export type BoundsCache = Map<BoundedPlace[], Map<WordPlace[], BoundedPlace[]>>

const NO_WORDS: BoundedPlace[] = []

/** Each place with its lower bound, the lowest first. */
function withBounds(places: WordPlace[], later: BoundedPlace[], width: number): BoundedPlace[] {
  return places
    .map((place) => {
      let least = later === NO_WORDS ? 0 : Infinity
      for (const next of later) {
        if (next.bound >= least) break
        least = Math.min(least, next.bound + pairCost(place, next.place, width))
      }
      return { place, bound: place.cost + least }
    })
    .sort((a, b) => a.bound - b.bound)
}

function lowerBounds(choices: WordPlace[][], width: number, cache: BoundsCache): BoundedPlace[][] {
  const bounds: BoundedPlace[][] = []
  for (let at = choices.length - 1; at >= 0; at--) {
    const later = bounds[at + 1] ?? NO_WORDS
    const known = cache.get(later) ?? new Map<WordPlace[], BoundedPlace[]>()
    bounds[at] = known.get(choices[at]!) ?? withBounds(choices[at]!, later, width)
    cache.set(later, known.set(choices[at]!, bounds[at]!))
  }
  return bounds
}

/** A search is needed beyond the bounds, since words that are not neighbours can clash too. */
function branchAndBound(choices: WordPlace[][], width: number, cache: BoundsCache): PhraseFit {
  const bounds = lowerBounds(choices, width, cache)
  let best: PhraseFit = { places: [], cost: Infinity }
  let steps = 0
  const descend = (places: WordPlace[], spent: number): void => {
    const at = places.length
    if (at === choices.length) {
      best = { places, cost: spent }
      return
    }
    const branches = []
    for (const { place, bound } of bounds[at]!) {
      if (spent + bound >= best.cost) break
      // The nearest word is the likeliest to rule a place out.
      let whole = spent + bound
      for (let before = at - 1; before >= 0 && whole < best.cost; before--)
        whole += pairCost(places[before]!, place, width)
      if (whole < best.cost)
        branches.push({ place, cost: whole - bound + place.cost, bound: whole })
    }
    for (const { place, cost, bound } of branches.sort((a, b) => a.bound - b.bound)) {
      if (bound >= best.cost || steps++ > MAX_STEPS) return
      descend([...places, place], cost)
    }
  }
  descend([], 0)
  return best
}

/** The most readable place for each word of one phrase. */
export function fitPhrase(
  words: readonly string[],
  finder: PlaceFinder,
  cache: BoundsCache,
): WordPlace[] {
  const { width } = finder
  const straightFirst = words.map((text) =>
    finder.straight(text).length > 0 ? finder.straight(text) : finder.any(text),
  )
  const plain = branchAndBound(straightFirst, width, cache)
  const unavoidable = straightFirst.reduce((sum, places) => sum + places[0]!.cost, 0)
  if (plain.cost - unavoidable < COST.broken - COST.diagonal) return plain.places

  const choices = words.map((text) => finder.any(text))
  const isSame = choices.every((places, at) => places.length === straightFirst[at]!.length)
  const withBroken = isSame ? plain : branchAndBound(choices, width, cache)
  if (withBroken.cost < COST.sharedCell) return withBroken.places

  // The best paths share a cell. Look for detours around the cells that the other words hold.
  const detours = words.map((text, at) => {
    const others = withBroken.places
      .filter((_, index) => index !== at)
      .flatMap(({ cells }) => cells)
    return [...choices[at]!, ...finder.avoiding(text, new Set(others))]
  })
  return branchAndBound(detours, width, cache).places
}
