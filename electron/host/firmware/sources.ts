import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { UserError } from '@shared/errors'
import type { Recipe } from '@shared/firmware/recipe'

export const HEADER = 'design.h'

/** Text by its path inside the build folder. */
export type Files = Map<string, string>

/** One C file, and all that its object depends on. */
export interface Unit {
  source: string
  files: Files
  /** The parts of `design.h` that can matter to it. */
  settings: string[]
}

const TEMPLATE_PATH = /^(\w[\w-]*\/)+\w[\w-]*\.[chS]$/
const DEFINE = /^#define (\w+)/

function readTemplate(folder: string, path: string): string {
  if (!TEMPLATE_PATH.test(path)) throw new Error(`${path} is not among the firmware templates.`)
  try {
    return readFileSync(join(folder, path), 'utf8')
  } catch {
    throw new UserError(`The firmware template ${join(folder, path)} cannot be read.`, {
      fix: 'Install Clockwright again.',
    })
  }
}

function withIncludes(path: string, read: (path: string) => string, files: Files): Files {
  if (files.has(path)) return files
  files.set(path, read(path))
  for (const [, name] of files.get(path)!.matchAll(/^\s*#\s*include\s*"(.+?)"/gm)) {
    if (name !== HEADER) withIncludes(posix.join(posix.dirname(path), name!), read, files)
  }
  return files
}

/** Whether the files can name a macro, outright or by pasting tokens. */
function namesIn(files: Files): (name: string) => boolean {
  const text = [...files.values()].join('\n')
  const words = new Set(text.match(/\w+/g))
  return (name) => words.has(name) || text.includes('##')
}

/**
 * Every file includes `design.h`, but an edit changes few of its macros. A file depends on the
 * names of all of them, on the values that it names, and on those that avr-libc reads.
 */
export function readUnits(templatesFolder: string, { sources, header }: Recipe): Unit[] {
  const texts: Files = new Map()
  function read(path: string): string {
    if (!texts.has(path)) texts.set(path, readTemplate(templatesFolder, path))
    return texts.get(path)!
  }
  const units = sources.map((source) => ({ source, files: withIncludes(source, read, new Map()) }))
  const lines = header.split(/(?<!\\)\n/).filter((line) => line && !line.startsWith('//'))
  const usedByLibc = (name: string) => /^(BAUD|BAUD_TOL|F_CPU|NDEBUG|_\w+)$/.test(name)
  return units.map((unit) => {
    const mayName = namesIn(unit.files)
    const settings = lines.map((line) => {
      const name = DEFINE.exec(line)?.[1]
      return name && !mayName(name) && !usedByLibc(name) ? name : line
    })
    return { ...unit, settings }
  })
}
