import type { GridSize } from '../letters/grid'
import { searchCellByCell } from './cell-by-cell'
import { EjectionSearch } from './ejection'
import { mergedPlan } from './merge'
import { isAllowed } from './places'
import { fullPlan, letterPlan, linkedPlan, MAX_SLOTS, type Plan } from './plan'
import { puzzleOf, type Layout, type Puzzle } from './puzzle'
import type { Random } from './random'
import { pinsOf, type Task } from './task'
import { MAX_PLACES, searchWordByWord } from './word-by-word'
import { advance, race, type Search } from './work'

const STEPS_PER_SLOT = 250
/** The blemish that the first rounds admit, so that a plain face comes first where one is easy. */
const OPENING = [0, 6, 14]
/** Of a round's steps, those that an opening round gets. Most of them are hopeless. */
const OPENING_SHARE = 0.25
const BROKEN_OPENING = [...OPENING, 20, 30, 45, 70]
/** An exhaustive search ignores the seed and readability, so its face waits for so many rounds. */
const PATIENCE = 6
const BROKEN_PATIENCE = 30

/** The plans of a task, which serve for every size and all allowances. */
export interface Plans {
  full: Plan
  merged: Plan
  /** The merged plan with the name as one more phrase. */
  named?: Plan
}

export function plansOf({ phrases, name }: Task): Plans {
  const full = fullPlan(phrases)
  const merged = mergedPlan(full, phrases)
  if (!name?.length) return { full, merged }
  const words = [...merged.slots, { letters: name }]
  return { full, merged, named: linkedPlan(words, [...merged.phrases, [merged.slots.length]]) }
}

export interface Solution extends GridSize {
  plan: Plan
  layout: Layout
}

/** The search on one grid: rounds of local search, in turn with exhaustive ones. */
export class Attempt {
  isImpossible = false

  private rounds = 0
  private isPossible = false
  private readonly searches = new Map<Plan, EjectionSearch>()
  private proof?: Search<Layout | undefined>
  private proofLayout?: Layout

  constructor(
    readonly task: Task,
    private readonly plans: Plans,
    private readonly random: Random,
  ) {}

  /** One round. Without `maxBlemish`, any face will do. */
  *round(maxBlemish?: number): Search<Solution | undefined> {
    const { plans, task } = this
    const round = this.rounds++
    const mayBreak = task.allow.includes('broken')
    const opening = mayBreak ? BROKEN_OPENING : task.allow.length > 0 ? OPENING : []
    const limit = maxBlemish ?? opening[round] ?? Infinity
    const hasTwins = plans.full.slots.length > plans.merged.slots.length
    const plan = hasTwins && round > opening.length && round % 3 === 0 ? plans.full : plans.merged
    // Most rounds are short. Every second, fourth, eighth … is longer.
    const isOpening = maxBlemish === undefined && round < opening.length
    const length = isOpening ? OPENING_SHARE : Math.sqrt((round + 1) & -(round + 1))
    const steps = STEPS_PER_SLOT * plan.slots.length * length

    let work = 0
    for (const tried of plans.named ? [plans.named, plan] : [plan]) {
      const search = this.searchOf(tried).run(steps, limit)
      let step = search.next()
      for (; !step.done; step = search.next()) {
        work += step.value
        yield step.value
      }
      if (step.value) return this.solution(tried, step.value)
    }
    if (!this.isPossible) yield* this.prove(work)
    if (!this.proofLayout || round < (mayBreak ? BROKEN_PATIENCE : PATIENCE)) return undefined
    return this.solution(plans.full, this.proofLayout)
  }

  private solution(plan: Plan, layout: Layout): Solution {
    this.isPossible = true
    this.proof = this.proofLayout = undefined
    return { ...this.task.size, plan, layout: this.searchOf(plan).polish(layout) }
  }

  private puzzleOf(plan: Plan, allow = this.task.allow): Puzzle {
    return puzzleOf(plan, this.task.size, allow, pinsOf(this.task), this.task.isFromRight)
  }

  private searchOf(plan: Plan): EjectionSearch {
    if (!this.searches.has(plan))
      this.searches.set(plan, new EjectionSearch(this.puzzleOf(plan), this.random))
    return this.searches.get(plan)!
  }

  /** Cell by cell is the quicker for words across, and word by word where they also run down. */
  private startProof(): Search<Layout | undefined> | undefined {
    const { full } = this.plans
    const { allow } = this.task
    if (allow.includes('broken')) {
      if (full.slots.flatMap(({ letters }) => letters).length > MAX_SLOTS) return undefined
      const touching = allow.filter((allowance) => allowance === 'touching')
      return searchCellByCell(this.puzzleOf(letterPlan(full), touching))
    }
    const puzzle = this.puzzleOf(full)
    if (puzzle.places.flat().length > MAX_PLACES) return searchCellByCell(puzzle)
    return race([searchWordByWord(puzzle), searchCellByCell(puzzle)])
  }

  private *prove(work: number): Search<void> {
    const mayBreak = this.task.allow.includes('broken')
    this.proof ??= this.startProof()
    if (!this.proof) return
    const ended = yield* advance(this.proof, work)
    if (!ended) return
    this.isImpossible = !ended.value
    this.isPossible = !this.isImpossible
    this.proofLayout = ended.value && mayBreak ? this.joinLetters(ended.value) : ended.value
  }

  /** The words of a layout of single letters, unless one came out in a direction not allowed. */
  private joinLetters(letters: Layout): Layout | undefined {
    const { full } = this.plans
    const layout: Layout = []
    letterPlan(full).phrases.forEach((pieces, row) => {
      const cells = pieces.flatMap((piece) => letters[piece]!)
      for (const slot of full.phrases[row]!)
        layout[slot] = cells.splice(0, full.slots[slot]!.letters.length)
    })
    const { puzzle } = this.searchOf(full)
    const keepsRules = layout.every(
      (cells, slot) => full.slots[slot]!.spots || isAllowed(puzzle, cells),
    )
    return keepsRules ? layout : undefined
  }
}
