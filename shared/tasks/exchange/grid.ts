import { formatSize, sizeOf } from '../../clocks/word/letters/grid'
import type { Exporter, Importer } from './format'
import { wordClockOf } from './word-clock'

export const gridFormat: Importer & Exporter = {
  kind: 'grid',
  description: "a word clock's letters, a row a line",

  async read(design, text) {
    const clock = wordClockOf(design, 'a grid')
    const { readGrid } = await import('../../clocks/word/letters/grid-file')
    const { withGrid } = await import('../../clocks/word/phrases/fitting/fit')
    const { rows, notes } = readGrid(text)
    const summary = `a grid of ${formatSize(sizeOf(rows))}`
    return { design: { ...design, display: withGrid(clock, rows) }, summary, notes }
  },

  async write(design) {
    const { writeGrid } = await import('../../clocks/word/letters/grid-file')
    return writeGrid(wordClockOf(design, 'a grid').rows)
  },
}
