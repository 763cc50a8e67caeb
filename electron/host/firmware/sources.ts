import { existsSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { UserError } from '@shared/base/errors'
import { PLATFORM_FOLDER } from '@shared/core/firmware/recipe'

export const HEADER = 'design.h'

const TEMPLATE_PATH = /^(\w[\w-]*\/)+\w[\w-]*\.[ch]$/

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

/** The text of these C files and of every template file that they include, by path. */
export function readSources(templatesFolder: string, sources: string[]): Map<string, string> {
  const files = new Map<string, string>()
  function add(path: string): void {
    if (files.has(path)) return
    files.set(path, readTemplate(templatesFolder, path))
    for (const [, name] of files.get(path)!.matchAll(/^\s*#\s*include\s*"(.+?)"/gm)) {
      if (name === HEADER) continue
      // As gcc does, this looks beside the file first, and then on the include path.
      const places = [posix.dirname(path), PLATFORM_FOLDER].map((at) => posix.join(at, name!))
      add(places.find((place) => existsSync(join(templatesFolder, place))) ?? places[0]!)
    }
  }
  sources.forEach(add)
  return files
}
