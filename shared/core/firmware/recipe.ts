import type { Problem } from '../../base/problems'
import type { BaseDesign } from '../base-design'
import { boardOf } from '../hardware/boards'
import { writeHeader, type Section } from './header'
import { CUSTOM_SETTINGS_SECTION } from './settings'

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
  /** For compiling and for linking, in a folder that holds the sources and `design.h`. */
  flags: string[]
  /** The text of `design.h`. */
  header: string
}

/** The folder of `hal/` for the chip. It is on the include path, as the top folder is. */
export const PLATFORM_FOLDER = 'hal/avr'

/** Every program has these. The builder's own code comes last, as it does in the Makefile. */
const COMMON_SOURCES = ['lib/main.c', `${PLATFORM_FOLDER}/chip.c`]
export const CUSTOM_SOURCE = 'custom/custom.c'

const FLAGS = [
  '-std=gnu11',
  '-Os',
  '-Wall',
  '-Wextra',
  // Optimised as a whole when it is linked, the program loses whatever the design does not use.
  '-flto',
  // Split into several parts, it would be larger, and a new gcc would warn of the serial build.
  '-flto-partition=one',
  '-fshort-enums',
  '-mrelax',
  '-I.',
  `-I${PLATFORM_FOLDER}`,
]

export function recipeOf(design: BaseDesign, { sources, sections }: FirmwarePart): Recipe {
  const { chip, clockHz } = boardOf(design)
  return {
    sources: [...sources, ...COMMON_SOURCES, CUSTOM_SOURCE],
    flags: [`-mmcu=${chip}`, `-DF_CPU=${clockHz}UL`, ...FLAGS],
    header: writeHeader([...sections(), CUSTOM_SETTINGS_SECTION]),
  }
}
