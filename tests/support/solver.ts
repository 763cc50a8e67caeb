import { languageOf } from '@shared/clocks/word/phrases/languages/list'
import { languageTable } from '@shared/clocks/word/phrases/languages/wording'
import type { PhraseTable } from '@shared/clocks/word/phrases/table'
import { phrasesOfTable } from '@shared/clocks/word/solver/phrases'
import { solve, type SolverJob } from '@shared/clocks/word/solver/solve'
import { runToEnd } from '@shared/clocks/word/solver/work'

export function wordingTable(id: string, wording: 'short' | 'full'): PhraseTable {
  const language = languageOf(id)
  return languageTable(language, language.wordings[wording])
}

/** Each letter becomes another of the table's, and the alphabet's order is reversed. */
export function withLettersSwapped(table: PhraseTable): PhraseTable {
  const alphabet = [...new Set(table.flatMap(({ words }) => [...words.join('')]))].sort()
  const swap = (letter: string) =>
    alphabet.at(-1 - ((alphabet.indexOf(letter) + 2) % alphabet.length))
  return table.map(({ time, words }) => ({
    time,
    words: words.map((word) => [...word].map(swap).join('')),
  }))
}

export function jobFor(table: PhraseTable, size: string, more: Partial<SolverJob> = {}): SolverJob {
  const [width, height] = size.split('x').map(Number) as [number, number]
  const phrases = phrasesOfTable(table)
  return {
    phrases,
    size: { width, height },
    allow: [],
    seed: 1,
    goal: 'first',
    seconds: 60,
    ...more,
  }
}

/** Solves by a clock that moves on a millisecond at each look, so that a busy computer changes nothing. */
export function solveSteadily(job: SolverJob) {
  let nowMs = 0
  return runToEnd(solve(job, () => nowMs++))
}
