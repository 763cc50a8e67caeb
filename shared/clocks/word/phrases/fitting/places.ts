import { shapeOf } from '../../letters/word-shapes'
import { COST, stepCost, type WordPlace } from './costs'

/** Keeps a grid of one repeated letter from taking minutes. Real faces stay far below it. */
const MAX_PLACES = 96

const cheapest = (places: WordPlace[]): WordPlace[] =>
  places.sort((a, b) => a.cost - b.cost || a.cells[0]! - b.cells[0]!).slice(0, MAX_PLACES)

/** The rest of a broken word, from one of its cells on. */
interface Tail {
  cell: number
  last: number
  cost: number
  next?: Tail
}

/** A costlier tail is worth keeping only if it ends sooner, leaving room for the next word. */
function paretoFront(tails: Tail[]): Tail[] {
  const kept: Tail[] = []
  for (const tail of tails.sort((a, b) => a.last - b.last || a.cost - b.cost))
    if (tail.cost < (kept.at(-1)?.cost ?? Infinity)) kept.push(tail)
  return kept
}

const cellsOf = ({ cell, next }: Tail): number[] => (next ? [cell, ...cellsOf(next)] : [cell])

/** Finds where a grid spells words. The same cells always give the same `WordPlace` object. */
export class PlaceFinder {
  readonly width: number
  private readonly letters: string[]
  private readonly cellsByInitial = new Map<string, number[]>()
  private readonly places = new Map<string, WordPlace>()
  private readonly straightByText = new Map<string, WordPlace[]>()
  private readonly anyByText = new Map<string, WordPlace[]>()

  constructor(rows: readonly (readonly string[])[]) {
    this.width = rows[0]?.length ?? 0
    this.letters = rows.flat()
    this.letters.forEach((letter, cell) => {
      const cells = this.cellsByInitial.get(letter.charAt(0)) ?? []
      this.cellsByInitial.set(letter.charAt(0), cells)
      cells.push(cell)
    })
  }

  spells(cells: readonly number[], text: string): boolean {
    return cells.map((cell) => this.letters[cell]).join('') === text
  }

  placeOf(cells: number[]): WordPlace {
    const place = this.places.get(cells.join()) ?? { cells, cost: this.costOf(cells) }
    this.places.set(cells.join(), place)
    return place
  }

  /** The word's places across, down and diagonal, the most readable first. */
  straight(text: string): WordPlace[] {
    const places = this.straightByText.get(text) ?? this.findStraight(text)
    this.straightByText.set(text, places)
    return places
  }

  /**
   * The word's straight and broken places. A word that is not in the grid gets one with no cells.
   */
  any(text: string): WordPlace[] {
    const places = this.anyByText.get(text) ?? [
      ...new Set([...this.straight(text), ...this.avoiding(text, new Set())]),
    ]
    if (places.length === 0) places.push(this.placeOf([]))
    this.anyByText.set(text, places)
    return places
  }

  /** The best paths from each first letter, over ascending cells that are not `taken`. */
  avoiding(text: string, taken: ReadonlySet<number>): WordPlace[] {
    const tailsFrom: Tail[][] = []
    for (let offset = text.length - 1; offset >= 0; offset--) {
      const cells = this.cellsMatching(text, offset).filter((cell) => !taken.has(cell))
      tailsFrom[offset] = cells.flatMap((cell) => {
        const rest = tailsFrom[offset + this.letters[cell]!.length]
        return rest ? this.extend(cell, rest) : [{ cell, last: cell, cost: 0 }]
      })
    }
    return cheapest(tailsFrom[0]!.map((tail) => this.placeOf(cellsOf(tail))))
  }

  private extend(cell: number, rest: Tail[]): Tail[] {
    const bestByLast = new Map<number, Tail>()
    for (const next of rest) {
      if (next.cell <= cell) continue
      const cost = next.cost + stepCost(cell, next.cell, this.width)
      if (cost < (bestByLast.get(next.last)?.cost ?? Infinity))
        bestByLast.set(next.last, { cell, last: next.last, cost, next })
    }
    return paretoFront([...bestByLast.values()])
  }

  private cellsMatching(text: string, offset: number): number[] {
    const cells = this.cellsByInitial.get(text[offset]!) ?? []
    return cells.filter((cell) => text.startsWith(this.letters[cell]!, offset))
  }

  private findStraight(text: string): WordPlace[] {
    const paths = this.cellsMatching(text, 0)
      .flatMap((start) =>
        [1, this.width, this.width + 1].map((step) => this.follow(text, start, step)),
      )
      .filter((cells) => cells.length > 0 && shapeOf(cells, this.width) !== 'broken')
    return cheapest([...new Set(paths.map((cells) => this.placeOf(cells)))])
  }

  private follow(text: string, start: number, step: number): number[] {
    const cells: number[] = []
    for (let cell = start, offset = 0; offset < text.length; cell += step) {
      const letter = this.letters[cell]
      if (!letter || !text.startsWith(letter, offset)) return []
      cells.push(cell)
      offset += letter.length
    }
    return cells
  }

  private costOf(cells: number[]): number {
    const shape = shapeOf(cells, this.width)
    if (shape !== 'broken') return shape === 'across' ? 0 : COST[shape]
    const steps = cells.slice(1).map((cell, at) => stepCost(cells[at]!, cell, this.width))
    return steps.reduce((sum, step) => sum + step, COST.broken)
  }
}
