import { fitWords } from '@shared/clocks/word/phrases/fitting/fit'
import { languageOf } from '@shared/clocks/word/phrases/languages/list'
import { languageTable } from '@shared/clocks/word/phrases/languages/wording'
import type { PhraseTable } from '@shared/clocks/word/phrases/table'
import { MAX_SIDE, wordClockSchema } from '@shared/clocks/word/schema'
import { loadStarter } from '@shared/design/starters'
import { medianMs, report } from '../support/bench'

/** The table's letters at random: nearly every word is there only broken, in very many ways. */
function scattered(table: PhraseTable, side: number): string[][] {
  const letters = [...table.flatMap(({ words }) => words).join('')]
  let state = 1
  const pick = (): string => letters[(state = (state * 48271) % 0x7fffffff) % letters.length]!
  return Array.from({ length: side }, () => Array.from({ length: side }, pick))
}

const { rows } = wordClockSchema.parse((await loadStarter('word-de')).display)
const german = languageTable(languageOf('de'))
const french = languageTable(languageOf('fr'))
const tiled = [...rows, ...rows, ...rows].map((row) => [...row, ...row, ...row])

const cases: [string, string[][], PhraseTable][] = [
  ['word-de, 8×8', rows, german],
  ['word-de nine times, 24×24', tiled, german],
  ['French in random letters, 11×11', scattered(french, 11), french],
  ['French in random letters, 24×24', scattered(french, MAX_SIDE), french],
]
for (const [name, grid, table] of cases) {
  const value = await medianMs(() => fitWords(grid, table))
  report({ name: `fitting: ${name}`, value, unit: 'ms', goal: { atMost: 100 } })
}
