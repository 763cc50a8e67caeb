/** The phrases in the compact form that `word-clock/phrases.h` describes. */
import { formatTimeOfDay, MINUTES_PER_DAY, toMinute } from '../../../base/time/time-of-day'
import type { Section, Table } from '../../../core/firmware/header'
import type { Phrase, Word, WordClock } from '../schema'
import { stepAt, stepsOf, type PhraseSteps } from './steps'

const LAST_OF_WORD = 0x80

/** The words that ever give light, in the order in which they are drawn. */
export function usedWords({ words, phrases }: WordClock): Word[] {
  const ids = new Set(phrases.flatMap((phrase) => phrase.words))
  return words.filter(({ id, cells }) => ids.has(id) && cells.length > 0)
}

function runsOf({ cells }: Word): [first: number, length: number][] {
  const runs: [number, number][] = []
  for (const cell of cells.toSorted((a, b) => a - b)) {
    const run = runs.at(-1)
    if (run && run[0] + run[1] === cell) run[1]++
    else runs.push([cell, 1])
  }
  runs.at(-1)![1] |= LAST_OF_WORD
  return runs
}

function changesOf(phrases: readonly Phrase[], words: Word[], steps: PhraseSteps): Table {
  const numbers = new Map(words.map(({ id }, index) => [id, index]))
  const starting = new Map(phrases.map((phrase) => [stepAt(steps, toMinute(phrase.time)), phrase]))
  const lastOfStep = words.length < 0x80 ? 0x80 : 0x8000
  let lit: number[] = []
  const rows = Array.from({ length: steps.periodMinutes / steps.stepMinutes }, (_, step) => {
    const ids = starting.get(step)?.words
    const [before, after] = [lit, ids?.flatMap((id) => numbers.get(id) ?? []) ?? lit]
    lit = [...new Set(after)]
    const changed = [
      ...before.filter((word) => !lit.includes(word)),
      ...lit.filter((word) => !before.includes(word)),
    ]
    const last = changed.pop() ?? words.length
    const minute = (steps.firstMinute + step * steps.stepMinutes) % MINUTES_PER_DAY
    const comment = [formatTimeOfDay(minute), ...lit.map((word) => words[word]!.text)].join(' ')
    return { items: [...changed, last | lastOfStep], comment }
  })
  return { rows }
}

export function phrasesSection({ phrases }: WordClock, words: Word[]): Section {
  const steps = stepsOf(phrases)
  const runs = words.map((word, index) => ({
    items: runsOf(word),
    comment: `word ${index}: ${word.text}`,
  }))
  return {
    comment: 'Words and phrases',
    defines: {
      WORD_COUNT: words.length,
      // C has no empty arrays.
      WORD_RUNS: words.length > 0 ? { rows: runs } : [[0, LAST_OF_WORD]],
      PHRASE_PERIOD_MINUTES: steps.periodMinutes,
      PHRASE_FIRST_MINUTE: steps.firstMinute,
      PHRASE_STEP_MINUTES: steps.stepMinutes,
      PHRASE_CHANGES: changesOf(phrases, words, steps),
      RANDOM_COLOUR_STEPS: steps.stepsPerRandomColour,
    },
  }
}
