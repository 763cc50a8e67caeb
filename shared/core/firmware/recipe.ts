import type { Problem } from '../../base/problems'
import type { BaseDesign } from '../base-design'
import { boardOf } from '../hardware/boards'
import { writeHeader, type Section } from './header'

/** A display's share of a build. */
export interface FirmwarePart {
  /** C files, relative to `firmware-templates/`. */
  sources: string[]
  /** The contents of `design.h`. Only a build asks for them, while each edit asks for the problems. */
  sections(): Section[]
  /** Where the firmware cannot do as the design asks. */
  problems: Problem[]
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

const FLAGS = [
  '-std=gnu11',
  '-Os',
  '-Wall',
  '-Wextra',
  // Seen as a whole, the program loses whatever the design does not use.
  '-fwhole-program',
  // Two files' private variables of one name would otherwise become one, without a word.
  '-Werror=redundant-decls',
  '-fshort-enums',
  '-mrelax',
]

export function recipeOf(design: BaseDesign, { sources, sections }: FirmwarePart): Recipe {
  const { chip, clockHz } = boardOf(design)
  return {
    sources,
    flags: [`-mmcu=${chip}`, `-DF_CPU=${clockHz}UL`, ...FLAGS],
    header: writeHeader(sections()),
  }
}

/**
 * All sources are compiled as one unit, which takes a fifth of the time of a unit for each. So a
 * private name or macro must be unique among the files of a build.
 */
export function gccArguments({ flags, sources }: Pick<Recipe, 'flags' | 'sources'>): string[] {
  const [first, ...others] = sources
  return [...flags, ...others.flatMap((source) => ['-include', source]), first!]
}
