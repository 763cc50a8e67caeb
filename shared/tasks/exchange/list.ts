import { curveFormat } from './curve'
import { fontBdfExporter, fontHeaderExporter, fontImporter } from './font'
import type { Exporter, Importer } from './format'
import { gridFormat } from './grid'
import { makeExporters } from './make'
import { phrasesExporter, phrasesImporter } from './phrases'

/** What `import --as` reads. */
// prettier-ignore
export const IMPORTERS: readonly Importer[] = [
  gridFormat,
  phrasesImporter,
  fontImporter,
  curveFormat,
]

/** What `export --as` writes. */
// prettier-ignore
export const EXPORTERS: readonly Exporter[] = [
  ...makeExporters,
  gridFormat,
  phrasesExporter,
  fontHeaderExporter,
  fontBdfExporter,
  curveFormat,
]
