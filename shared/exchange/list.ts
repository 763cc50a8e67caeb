import type { Exporter, Importer } from './format'
import { gridFormat } from './grid'
import { phrasesFormat } from './phrases'

/** What `import --as` reads. */
// prettier-ignore
export const IMPORTERS: readonly Importer[] = [
  gridFormat,
  phrasesFormat,
]

/** What `export --as` writes. */
// prettier-ignore
export const EXPORTERS: readonly Exporter[] = [
  gridFormat,
  phrasesFormat,
]
