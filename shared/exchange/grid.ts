import { formatSize, sizeOf } from '../wordclock/grid'
import type { Exporter, Importer } from './format'
import { wordClockOf } from './word-clock'

export const gridFormat: Importer & Exporter = {
  kind: 'grid',
  description: "a word clock's letters, a row a line",

  async read(design, text) {
    const clock = wordClockOf(design, 'a grid')
    const { readGrid } = await import('../wordclock/formats/grid')
    const { withGrid } = await import('../wordclock/fitting/fit')
    const { rows, notes } = readGrid(text)
    const summary = `a grid of ${formatSize(sizeOf(rows))}`
    return { design: { ...design, display: withGrid(clock, rows) }, summary, notes }
  },

  async write(design) {
    const { writeGrid } = await import('../wordclock/formats/grid')
    return writeGrid(wordClockOf(design, 'a grid').rows)
  },
}
