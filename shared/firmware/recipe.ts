import type { Design } from '../design/schema'
import { displayOf } from '../displays/list'
import { boardOf } from '../hardware/boards'

/** A display's share of a build. */
export interface FirmwarePart {
  /** C files, relative to `firmware-templates/`. */
  sources: string[]
}

/** All that a compiler needs besides the templates. Equal recipes give equal bytes. */
export interface Recipe {
  /** C files, relative to `firmware-templates/`. */
  sources: string[]
  /** For compiling and linking in one call. Include paths are left to the caller. */
  flags: string[]
  /** The text of `design.h`. */
  header: string
}

export function firmwareRecipe(design: Design): Recipe {
  const { chip, clockHz } = boardOf(design)
  const { sources } = displayOf(design).firmware(design)
  return {
    sources,
    flags: [`-mmcu=${chip}`, `-DF_CPU=${clockHz}UL`, '-std=gnu11', '-Os', '-Wall', '-Wextra'],
    header: '',
  }
}
