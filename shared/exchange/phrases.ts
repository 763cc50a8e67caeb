import { phraseTableOf } from '../wordclock/phrase-table'
import type { Exporter, Importer } from './format'
import { wordClockOf } from './word-clock'

export const phrasesFormat: Importer & Exporter = {
  kind: 'phrases',
  description: "a word clock's phrases, as CSV with the columns time,phrase",

  async read(design, text) {
    const clock = wordClockOf(design, 'phrases')
    const { readPhrases } = await import('../wordclock/formats/phrases')
    const { withPhrases } = await import('../wordclock/fitting/fit')
    const { table, notes } = readPhrases(text)
    const summary = `${table.length} ${table.length === 1 ? 'phrase' : 'phrases'}`
    return { design: { ...design, display: withPhrases(clock, table) }, summary, notes }
  },

  async write(design) {
    const { writePhrases } = await import('../wordclock/formats/phrases')
    return writePhrases(phraseTableOf(wordClockOf(design, 'phrases')))
  },
}
