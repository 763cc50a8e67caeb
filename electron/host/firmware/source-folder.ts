import { boardOf } from '@shared/core/hardware/boards'
import { refuseErrors } from '@shared/design/check'
import { firmwareRecipe } from '@shared/design/firmware'
import type { Design } from '@shared/design/schema'
import { writeMakefile } from '@shared/tasks/source-folder'
import type { Environment } from '../environment'
import { HEADER, readSources } from './sources'

/** All that `make` needs to build a design's firmware, by path. */
export function sourceFolder(environment: Environment, design: Design): Record<string, string> {
  refuseErrors(design)
  const recipe = firmwareRecipe(design)
  const templates = readSources(environment.templatesFolder, recipe.sources)
  return {
    Makefile: writeMakefile(design.name, boardOf(design), recipe),
    [HEADER]: recipe.header,
    ...Object.fromEntries(templates),
  }
}
