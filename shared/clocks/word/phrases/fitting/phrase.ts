import { COST, pairCost, type Place } from './costs'
import type { PlaceFinder } from './places'

/** Real faces take about a step a word. Past this many, the search keeps the best so far. */
const MAX_STEPS = 80

interface Fit {
  places: Place[]
  cost: number
}

/** A place, and the least that it and all later words can cost, counting neighbours alone. */
interface Bounded {
  place: Place
  bound: number
}

/** By the rest of the phrase, then by the word's places. Many phrases end in the same words. */
export type KnownBounds = Map<Bounded[], Map<Place[], Bounded[]>>

const NO_WORDS: Bounded[] = []

/** The lowest bound comes first. */
function bounded(places: Place[], later: Bounded[], width: number): Bounded[] {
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

function lowerBounds(choices: Place[][], width: number, knownBounds: KnownBounds): Bounded[][] {
  const bounds: Bounded[][] = []
  for (let at = choices.length - 1; at >= 0; at--) {
    const later = bounds[at + 1] ?? NO_WORDS
    const known = knownBounds.get(later) ?? new Map<Place[], Bounded[]>()
    bounds[at] = known.get(choices[at]!) ?? bounded(choices[at]!, later, width)
    knownBounds.set(later, known.set(choices[at]!, bounds[at]!))
  }
  return bounds
}

/** Branch and bound, since words that are not neighbours can clash too. */
function choose(choices: Place[][], width: number, knownBounds: KnownBounds): Fit {
  const bounds = lowerBounds(choices, width, knownBounds)
  let best: Fit = { places: [], cost: Infinity }
  let steps = 0
  const descend = (places: Place[], spent: number): void => {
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
  knownBounds: KnownBounds,
): Place[] {
  const { width } = finder
  const straightFirst = words.map((text) =>
    finder.straight(text).length > 0 ? finder.straight(text) : finder.any(text),
  )
  const plain = choose(straightFirst, width, knownBounds)
  const unavoidable = straightFirst.reduce((sum, places) => sum + places[0]!.cost, 0)
  if (plain.cost - unavoidable < COST.broken - COST.diagonal) return plain.places

  const choices = words.map((text) => finder.any(text))
  const isSame = choices.every((places, at) => places.length === straightFirst[at]!.length)
  const bent = isSame ? plain : choose(choices, width, knownBounds)
  if (bent.cost < COST.sharedCell) return bent.places

  // The best courses cross. Look for detours around the cells that the other words hold.
  const detours = words.map((text, at) => {
    const others = bent.places.filter((_, index) => index !== at).flatMap(({ cells }) => cells)
    return [...choices[at]!, ...finder.avoiding(text, new Set(others))]
  })
  return choose(detours, width, knownBounds).places
}
