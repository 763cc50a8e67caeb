import { range } from '../../../base/lists'
import { formatSize, type GridSize } from '../letters/grid'
import { MAX_SIDE, MIN_SIDE } from '../schema'
import { GridSearch, plansOf, type SlotPlans } from './attempt'
import { cautionsOf } from './cautions'
import { faceOf, withRankedFace, withFiller, type SolvedFace } from './faces'
import { seededRandom, type Random } from './random'
import { areaOf, isInside, pinsOf, type SolverTask } from './task'
import type { PausableSearch } from './work'

/** The first face that keeps the rules, the most readable ones, or those on the fewest cells. */
export type SolverGoal = 'first' | 'best' | 'smallest'

/** Rounds spent on doing better, when the first face lacks the name or is rude by chance. */
const RETRY_ROUNDS = 12
/** Rounds spent on other faces, once one has no penalty at all. */
const VARIETY_ROUNDS = 150
/** The smallest grid is sought among those whose sides differ by at most this. */
const MAX_SIDE_DIFFERENCE = 2
/** How many smaller grids are searched in turn. */
const GRIDS_AT_ONCE = 4

const fitsIn = (inner: GridSize, outer: GridSize): boolean =>
  inner.width <= outer.width && inner.height <= outer.height

/** The nearly square grids, from the fewest cells up, and wide before tall. */
function nearSquares(): GridSize[] {
  const sides = range(MIN_SIDE, MAX_SIDE)
  return sides
    .flatMap((height) => sides.map((width) => ({ width, height })))
    .filter(({ width, height }) => Math.abs(width - height) <= MAX_SIDE_DIFFERENCE)
    .sort((a, b) => areaOf(a) - areaOf(b))
}

/** Decides which grid is searched next and for how good a face, and keeps the best faces. */
export class Exploration {
  faces: SolvedFace[] = []

  /** The grids on which a face may exist, and which are smaller than the best face's. */
  private open: GridSize[]
  private readonly attempts = new Map<string, GridSearch>()
  private readonly plans: SlotPlans
  private readonly random: Random

  constructor(
    private readonly task: SolverTask,
    private readonly goal: SolverGoal,
  ) {
    const pins = pinsOf(task)
    const holdsPins = (size: GridSize): boolean => pins.every((pin) => isInside(pin, size))
    this.open = goal === 'smallest' ? nearSquares().filter(holdsPins) : [task.size]
    this.plans = plansOf(task)
    this.random = seededRandom(task.seed)
  }

  /**
   * True once every grid smaller than the best face's is ruled out or, with no face, every grid.
   */
  get isExhausted(): boolean {
    return this.open.length === 0
  }

  *run(): PausableSearch<void> {
    while (this.faces.length === 0) {
      if (this.isExhausted) return
      yield* this.searchGrowingGrids()
    }
    let perfectRounds = 0
    for (let round = 0; !this.isDone(round, perfectRounds); round++) {
      const smaller = this.open.slice(-GRIDS_AT_ONCE).reverse()
      this.forgetAllBut([this.faces[0]!.size, ...smaller])
      for (const size of smaller) if (this.open.includes(size)) yield* this.search(size)
      const { size, penalty } = this.faces[0]!
      // Two rounds in three go for a lower penalty, and the third for another face as good.
      const limit = Math.max(0, round % 3 === 2 ? penalty : penalty - 1)
      yield* this.search(size, this.goal === 'first' ? undefined : limit)
      if (penalty === 0 && this.isExhausted) perfectRounds++
    }
  }

  private isDone(round: number, perfectRounds: number): boolean {
    if (this.goal !== 'first') return perfectRounds >= VARIETY_ROUNDS
    return round >= RETRY_ROUNDS || cautionsOf(this.faces[0]!, this.task).length === 0
  }

  /** A round on ever larger grids, until one gives a face. */
  private *searchGrowingGrids(): PausableSearch<void> {
    const squares = this.open.filter(({ width, height }) => width === height)
    for (const size of squares.length > 0 ? squares : this.open) {
      if (this.faces.length === 0) yield* this.search(size)
    }
  }

  private *search(size: GridSize, maxPenalty?: number): PausableSearch<void> {
    const { task, attempts } = this
    const key = formatSize(size)
    if (!attempts.has(key))
      attempts.set(key, new GridSearch({ ...task, size }, this.plans, this.random))
    const attempt = attempts.get(key)!
    const solution = yield* attempt.round(maxPenalty)
    if (attempt.isImpossible) {
      this.open = this.open.filter((other) => !fitsIn(other, size))
      attempts.delete(key)
    }
    if (!solution) return
    this.open = this.open.filter((other) => areaOf(other) < areaOf(size))
    const face = faceOf(task, solution)
    const faces = withRankedFace(this.faces, face)
    if (!faces) return
    this.faces = task.blank ? faces : faces.with(faces.indexOf(face), withFiller(face, task.seed))
  }

  /** Drops the other grids' searches, whose dead ends take much memory. */
  private forgetAllBut(sizes: GridSize[]): void {
    const kept = sizes.map(formatSize)
    for (const key of this.attempts.keys()) if (!kept.includes(key)) this.attempts.delete(key)
  }
}
