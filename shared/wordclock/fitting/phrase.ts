import { COST, costWithin, pairCost, type Place } from './costs'
import type { PlaceFinder } from './places'

/** The search is exact for any real face. Past this many steps it keeps the best so far. */
const MAX_STEPS = 400

interface Fit {
  places: Place[]
  cost: number
}

/** For each place, the least that it and all later words can cost, counting neighbours alone. */
function lowerBounds(choices: Place[][], width: number): number[][] {
  const bounds: number[][] = []
  for (let at = choices.length - 1; at >= 0; at--) {
    const later = choices[at + 1]
    bounds[at] = choices[at]!.map((place) => {
      if (!later) return place.cost
      let least = Infinity
      bounds[at + 1]!.forEach((bound, index) => {
        if (bound < least) least = Math.min(least, bound + pairCost(place, later[index]!, width))
      })
      return place.cost + least
    })
  }
  return bounds
}

/** Branch and bound, since words that are not neighbours can clash too. */
function choose(choices: Place[][], width: number): Fit {
  const bounds = lowerBounds(choices, width)
  let best: Fit = { places: [], cost: Infinity }
  let steps = 0
  const descend = (places: Place[], spent: number): void => {
    const at = places.length
    if (at === choices.length) {
      best = { places, cost: spent }
      return
    }
    const branches = choices[at]!.map((place, index) => {
      const cost = spent + costWithin(places, at, place, width)
      return { place, cost, bound: cost - place.cost + bounds[at]![index]! }
    })
    for (const { place, cost, bound } of branches.sort((a, b) => a.bound - b.bound)) {
      if (bound >= best.cost || steps++ > MAX_STEPS) return
      descend([...places, place], cost)
    }
  }
  descend([], 0)
  return best
}

/** The most readable place for each word of one phrase. */
export function fitPhrase(words: readonly string[], finder: PlaceFinder): Place[] {
  const { width } = finder
  const straightFirst = words.map((text) =>
    finder.straight(text).length > 0 ? finder.straight(text) : finder.any(text),
  )
  const plain = choose(straightFirst, width)
  const unavoidable = straightFirst.reduce((sum, places) => sum + places[0]!.cost, 0)
  if (plain.cost - unavoidable < COST.broken - COST.diagonal) return plain.places

  const choices = words.map((text) => finder.any(text))
  const bent = choose(choices, width)
  if (bent.cost < COST.sharedCell) return bent.places

  // The best courses cross. Look for detours around the cells that the other words hold.
  const detours = words.map((text, at) => {
    const others = bent.places.filter((_, index) => index !== at).flatMap(({ cells }) => cells)
    return [...choices[at]!, ...finder.avoiding(text, new Set(others))]
  })
  return choose(detours, width).places
}
