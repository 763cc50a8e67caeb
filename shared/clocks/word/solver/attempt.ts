import type { GridSize } from '../letters/grid'
import { searchCellByCell } from './cell-by-cell'
import { EjectionSearch } from './ejection'
import { mergedPlan } from './merge'
import { isAllowed } from './places'
import { fullPlan, letterPlan, linkedPlan, MAX_SLOTS, type SlotPlan } from './plan'
import { puzzleOf, type SlotLayout, type Puzzle } from './puzzle'
import type { Random } from './random'
import { pinsOf, type SolverTask } from './task'
import { MAX_PLACES, searchWordByWord } from './word-by-word'
import { advance, race, type PausableSearch } from './work'

const STEPS_PER_SLOT = 250
/**
 * The penalty that each of the first rounds admits, so that a readable face comes first where one
 * is easy.
 */
const OPENING_PENALTY_LIMITS = [0, 6, 14]
/** The share of a normal round's steps that an opening round gets. Most of them are hopeless. */
const OPENING_STEPS_SHARE = 0.25
const BROKEN_OPENING_PENALTY_LIMITS = [...OPENING_PENALTY_LIMITS, 20, 30, 45, 70]
/**
 * An exhaustive search ignores the seed and readability, so its face is used only after this many
 * rounds.
 */
const FALLBACK_ROUNDS = 6
const BROKEN_FALLBACK_ROUNDS = 30

/** The plans of a task, which serve for every size and all allowances. */
export interface SlotPlans {
  full: SlotPlan
  merged: SlotPlan
  /** The merged plan with the name as one more phrase. */
  named?: SlotPlan
}

export function plansOf({ phrases, name }: SolverTask): SlotPlans {
  const full = fullPlan(phrases)
  const merged = mergedPlan(full, phrases)
  if (!name?.length) return { full, merged }
  const words = [...merged.slots, { letters: name }]
  return { full, merged, named: linkedPlan(words, [...merged.phrases, [merged.slots.length]]) }
}

export interface Solution extends GridSize {
  plan: SlotPlan
  layout: SlotLayout
}

/** The search on one grid: rounds of local search, in turn with exhaustive ones. */
export class GridSearch {
  isImpossible = false

  private rounds = 0
  private isPossible = false
  private readonly searches = new Map<SlotPlan, EjectionSearch>()
  private exhaustive?: PausableSearch<SlotLayout | undefined>
  private exhaustiveLayout?: SlotLayout

  constructor(
    readonly task: SolverTask,
    private readonly plans: SlotPlans,
    private readonly random: Random,
  ) {}

  /** Runs one round. Without `maxPenalty`, any face will do. */
  *round(maxPenalty?: number): PausableSearch<Solution | undefined> {
    const { plans, task } = this
    const round = this.rounds++
    const mayBreak = task.allow.includes('broken')
    const opening = mayBreak
      ? BROKEN_OPENING_PENALTY_LIMITS
      : task.allow.length > 0
        ? OPENING_PENALTY_LIMITS
        : []
    const limit = maxPenalty ?? opening[round] ?? Infinity
    const hasRepeatedWords = plans.full.slots.length > plans.merged.slots.length
    const plan =
      hasRepeatedWords && round > opening.length && round % 3 === 0 ? plans.full : plans.merged
    // Most rounds are short. Every second, fourth, eighth … is longer.
    const isOpening = maxPenalty === undefined && round < opening.length
    const length = isOpening ? OPENING_STEPS_SHARE : Math.sqrt((round + 1) & -(round + 1))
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
    if (!this.isPossible) yield* this.advanceExhaustive(work)
    if (!this.exhaustiveLayout || round < (mayBreak ? BROKEN_FALLBACK_ROUNDS : FALLBACK_ROUNDS))
      return undefined
    return this.solution(plans.full, this.exhaustiveLayout)
  }

  private solution(plan: SlotPlan, layout: SlotLayout): Solution {
    this.isPossible = true
    this.exhaustive = this.exhaustiveLayout = undefined
    return { ...this.task.size, plan, layout: this.searchOf(plan).polish(layout) }
  }

  private puzzleOf(plan: SlotPlan, allow = this.task.allow): Puzzle {
    return puzzleOf(plan, this.task.size, allow, pinsOf(this.task), this.task.isFromRight)
  }

  private searchOf(plan: SlotPlan): EjectionSearch {
    if (!this.searches.has(plan))
      this.searches.set(plan, new EjectionSearch(this.puzzleOf(plan), this.random))
    return this.searches.get(plan)!
  }

  /** Cell by cell is the quicker for words across, and word by word where they also run down. */
  private startExhaustive(): PausableSearch<SlotLayout | undefined> | undefined {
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

  private *advanceExhaustive(work: number): PausableSearch<void> {
    const mayBreak = this.task.allow.includes('broken')
    this.exhaustive ??= this.startExhaustive()
    if (!this.exhaustive) return
    const ended = yield* advance(this.exhaustive, work)
    if (!ended) return
    this.isImpossible = !ended.value
    this.isPossible = !this.isImpossible
    this.exhaustiveLayout = ended.value && mayBreak ? this.joinLetters(ended.value) : ended.value
  }

  /** The words of a layout of single letters, unless one came out in a direction not allowed. */
  private joinLetters(letters: SlotLayout): SlotLayout | undefined {
    const { full } = this.plans
    const layout: SlotLayout = []
    letterPlan(full).phrases.forEach((pieces, row) => {
      const cells = pieces.flatMap((piece) => letters[piece]!)
      for (const slot of full.phrases[row]!)
        layout[slot] = cells.splice(0, full.slots[slot]!.letters.length)
    })
    const { puzzle } = this.searchOf(full)
    const keepsRules = layout.every(
      (cells, slot) => full.slots[slot]!.pinnedAt || isAllowed(puzzle, cells),
    )
    return keepsRules ? layout : undefined
  }
}
