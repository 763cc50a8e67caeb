/** Firmware with one fault put into its exported source. */
import { execFile } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import type { Program } from '@shared/core/emulator/program'
import type { Design } from '@shared/design/schema'
import { inScratchFolder } from '../../electron/host/files/scratch'
import { readElf } from '../../electron/host/firmware/elf'
import { sourceFolder } from '../../electron/host/firmware/source-folder'
import { buildEnvironment } from './build'

export type Files = Record<string, string>

export interface Mutant {
  /** Such as `parts/rtc.c:41 if (!(bcd & HOUR_12))`. */
  place: string
  files: Files
}

export const sourceOf = (design: Design): Files => sourceFolder(buildEnvironment, design)

/** Builds with the export's own Makefile. */
export function make(files: Files): Promise<Program> {
  return inScratchFolder(async (cwd) => {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true })
      writeFileSync(join(cwd, path), text)
    }
    await promisify(execFile)('make', ['firmware.elf'], { cwd })
    return readElf(readFileSync(join(cwd, 'firmware.elf')))
  })
}

/** The source with a text replaced, which must stand in exactly one place. */
export function withChange(files: Files, text: string, replacement: string): Files {
  const [path, ...others] = Object.keys(files).filter((each) => files[each]!.includes(text))
  if (!path || others.length > 0 || files[path]!.split(text).length > 2) {
    throw new Error(`"${text}" does not stand exactly once in the source.`)
  }
  return { ...files, [path]: files[path]!.replace(text, () => replacement) }
}

const NOT_CODE = /\/\/.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|#\s*if\b/g

/** One mutant for each `if`, with its condition turned round. */
export function turnedConditions(files: Files): Mutant[] {
  return Object.entries(files).flatMap(([path, text]) => {
    if (!/\.[ch]$/.test(path)) return []
    const code = text.replace(NOT_CODE, (found) => ' '.repeat(found.length))
    return [...code.matchAll(/\bif \(/g)].map(({ index }) => {
      const start = index + 'if '.length
      let end = start + 1
      for (let depth = 1; depth > 0; end++) depth += { '(': 1, ')': -1 }[code[end]!] ?? 0
      const condition = text.slice(start, end)
      const line = text.slice(0, start).split('\n').length
      return {
        place: `${path}:${line} if ${condition.replace(/\s+/g, ' ')}`,
        files: { ...files, [path]: `${text.slice(0, start)}(!${condition})${text.slice(end)}` },
      }
    })
  })
}
