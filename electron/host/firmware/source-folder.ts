import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CUSTOM_SOURCE } from '@shared/core/firmware/recipe'
import { boardOf } from '@shared/core/hardware/boards'
import { refuseErrors } from '@shared/design/check'
import { firmwareRecipe } from '@shared/design/firmware'
import type { Design } from '@shared/design/schema'
import { writeMakefile } from '@shared/tasks/source-folder'
import { writeReadme } from '@shared/tasks/source-readme'
import type { Environment } from '../environment'
import { HEADER, readSources } from './sources'

/** A design's firmware as a project of its own, by path. */
export function sourceFolder(environment: Environment, design: Design): Record<string, string> {
  refuseErrors(design)
  const { templatesFolder } = environment
  const recipe = firmwareRecipe(design)
  const board = boardOf(design)
  return {
    'README.md': writeReadme(design.name, board, recipe),
    // The package and the installers both keep it beside the templates.
    LICENSE: readFileSync(join(templatesFolder, '..', 'LICENSE'), 'utf8'),
    Makefile: writeMakefile(design.name, board, recipe),
    [HEADER]: recipe.header,
    ...Object.fromEntries(readSources(templatesFolder, recipe.sources)),
  }
}

/** A second export into the same folder must not undo the builder's own code. */
export const sourceExport = (environment: Environment, design: Design) => ({
  files: sourceFolder(environment, design),
  keep: [CUSTOM_SOURCE],
})
