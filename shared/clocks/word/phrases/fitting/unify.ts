import { COST, costWithin, type WordPlace } from './costs'
import type { PlaceFinder } from './places'

export interface FittedRow {
  minute: number
  words: readonly string[]
  places: WordPlace[]
  /** True if the builder chose these cells, so that they must stay. */
  isKept: boolean
}

/** One word of one row. */
interface Occurrence {
  row: FittedRow
  at: number
}

const NEARBY_MINUTES = 30

const placeOf = ({ row, at }: Occurrence): WordPlace => row.places[at]!

/** How much harder the row would be to read with this word in that place. */
function extraCost({ row, at }: Occurrence, place: WordPlace, width: number): number {
  if (place === row.places[at]) return 0
  if (row.isKept) return Infinity
  const cost = (tried: WordPlace): number => costWithin(row.places, at, tried, width)
  return cost(place) - cost(row.places[at]!)
}

/** Moves a word into as few places as serve all its rows equally well. */
function minimisePlaces(uses: Occurrence[], places: WordPlace[], width: number): void {
  const suits = (use: Occurrence, place: WordPlace): boolean => extraCost(use, place, width) <= 0
  const served = places.map((place) => ({ place, uses: uses.filter((use) => suits(use, place)) }))
  const open = new Set(uses)
  while (open.size > 0 && served.length > 0) {
    for (const entry of served) entry.uses = entry.uses.filter((use) => open.has(use))
    const best = served.sort((a, b) => b.uses.length - a.uses.length).shift()!
    // A word that is said twice in a row of the table cannot move twice to the same cells.
    for (const use of best.uses)
      if (suits(use, best.place)) {
        use.row.places[use.at] = best.place
        open.delete(use)
      }
  }
}

/**
 * Where either of two places would do, as for ZEHN alone at ten o'clock, a word keeps its role: an
 * hour stays where it is at the times around it, and minutes where they are in the other hours.
 */
function keepRoles(uses: Occurrence[], rows: FittedRow[], width: number): void {
  const places = [...new Set(uses.map(placeOf))]
  for (const use of uses) {
    const suitable = places.filter((place) => extraCost(use, place, width) <= COST.diagonal)
    if (suitable.length < 2) continue
    const minutesApart = (row: FittedRow): number => Math.abs(row.minute - use.row.minute)
    const others = rows.filter((row) => row !== use.row)
    const relatedRows = [
      others.filter((row) => minutesApart(row) <= NEARBY_MINUTES),
      others.filter((row) => minutesApart(row) % 60 === 0),
    ]
    const share = (place: WordPlace): number =>
      Math.max(
        ...relatedRows.map(
          (group) => group.filter((row) => row.places.includes(place)).length / (group.length || 1),
        ),
      )
    use.row.places[use.at] = suitable.reduce(
      (best, place) => (share(place) > share(best) ? place : best),
      placeOf(use),
    )
  }
}

/**
 * Rows are fitted one by one. This makes them agree, so that no word changes place without need.
 */
export function unifyPlaces(rows: FittedRow[], finder: PlaceFinder): void {
  const usesByText = new Map<string, Occurrence[]>()
  for (const row of rows)
    row.words.forEach((text, at) => {
      if (!usesByText.has(text)) usesByText.set(text, [])
      usesByText.get(text)!.push({ row, at })
    })
  for (const [text, uses] of usesByText) {
    const used = new Set(uses.map(placeOf))
    if (used.size < 2) continue
    minimisePlaces(uses, [...new Set([...used, ...finder.straight(text)])], finder.width)
    keepRoles(uses, rows, finder.width)
  }
}
