/** The compilation units of a build, each with all that decides its object file. */
import type { Recipe } from '@shared/core/firmware/recipe'
import { readSources } from './sources'

export interface Unit {
  source: string
  object: string
  /** The source and the templates that it includes, by path. */
  files: Map<string, string>
  /** Of `design.h`, only what the unit can see, so that an edit compiles few units again. */
  designLines: string[]
}

const wordsOf = (text: string): string[] => text.match(/\w+/g) ?? []

/** Each directive of the header, without the macros that are named nowhere. */
function linesInUse(header: string, code: string): string[] {
  const lines = header
    .replaceAll('\\\n', '')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('//'))
  // Pasted together, a name need not stand anywhere.
  if (code.includes('##')) return lines
  const macros = lines.map((line) => /^#define (\w+)(.*)/.exec(line))
  const named = new Set([code, ...macros.map((macro) => macro?.[2] ?? '')].flatMap(wordsOf))
  return lines.filter((_, index) => !macros[index] || named.has(macros[index][1]!))
}

export function unitsOf(templatesFolder: string, { sources, header }: Recipe): Unit[] {
  return sources.map((source) => {
    const files = readSources(templatesFolder, [source])
    const designLines = linesInUse(header, [...files.values()].join('\n'))
    return { source, object: source.replace(/\.c$/, '.o'), files, designLines }
  })
}
