import { counted } from '../../base/text/prose'
import { phraseTableOf } from '../../clocks/word/phrases/table'
import type { Exporter, Importer } from './format'
import { wordClockOf } from './word-clock'

const format = {
  kind: 'phrases',
  description: "a word clock's phrases, as CSV with the columns time,phrase",
}

export const phrasesImporter: Importer = {
  ...format,

  async read(design, text) {
    const clock = wordClockOf(design, 'phrases')
    const { readPhrases } = await import('../../clocks/word/phrases/phrase-file')
    const { withPhrases } = await import('../../clocks/word/phrases/fitting/fit')
    const { table, notes } = readPhrases(text)
    const summary = counted(table.length, 'phrase')
    return { design: { ...design, display: withPhrases(clock, table) }, summary, notes }
  },
}

export const phrasesExporter: Exporter = {
  ...format,
  options: [{ flags: '--bom', description: 'mark the file as UTF-8, which Excel needs' }],

  async write(design, { bom }) {
    const { writePhrases } = await import('../../clocks/word/phrases/phrase-file')
    const csv = writePhrases(phraseTableOf(wordClockOf(design, 'phrases')))
    return bom ? `\ufeff${csv}` : csv
  },
}
