import { phraseTableOf, type PhraseTable } from '@shared/clocks/word/phrases/table'
import type { WordClock } from '@shared/clocks/word/schema'
import { solve, type SolverOutcome } from '@shared/clocks/word/solver/solve'
import type { Allowance } from '@shared/clocks/word/solver/task'
import { runToEnd } from '@shared/clocks/word/solver/work'
import { loadStarter } from '@shared/design/starters'
import { medianMs, report } from '../support/bench'
import { faceFaults } from '../support/face-checker'
import { jobFor, withLettersSwapped, wordingTable } from '../support/solver'

const german = phraseTableOf((await loadStarter('word-de')).display as WordClock)

/** The name, phrases, size and allowances; then the goal and the SAT solver's time, in ms. */
const TASKS: [string, PhraseTable, string, Allowance[], number, number?][] = [
  ['word-de', german, '8x8', ['down', 'diagonal'], 3000, 3000],
  ['word-de', german, '8x8', ['down'], 20_000, 26_000],
  ['Dutch', wordingTable('nl', 'short'), '8x8', ['down', 'touching'], 3000, 2000],
  ['word-de', german, '11x10', [], 200],
  ['German sentences', wordingTable('de', 'full'), '11x10', [], 200],
  ['English sentences', wordingTable('en', 'full'), '11x10', [], 200],
]

for (const [name, plain, size, allow, atMost, satMs] of TASKS) {
  for (const table of [plain, withLettersSwapped(plain)]) {
    const outcomes: SolverOutcome[] = []
    const value = await medianMs((run) => {
      outcomes.push(runToEnd(solve(jobFor(table, size, { allow, seed: run + 1 }))))
    })
    for (const { faces, failure } of outcomes) {
      const [fault] = faces[0] ? faceFaults(faces[0], table, allow) : [failure!.message]
      if (fault) throw new Error(`${name} ${size}: ${fault}`)
    }
    report({
      name: `${name} ${size}, ${allow.join() || 'none'}${table === plain ? '' : ', swapped'}`,
      value,
      unit: 'ms',
      goal: { atMost },
      peer: satMs ? { name: 'CaDiCaL', value: satMs, source: 'quoted, not run here' } : undefined,
    })
  }
}
