import { cleanText } from '../../../base/text/decode'
import { isBdf, readBdf } from './bdf'
import type { Givens } from './c/detect'
import { readCFile } from './c/file'
import { choicesIn, readTables, type Reading } from './c/reading'
import { isUnifont, readUnifont } from './unifont'

export type { Reading }

export interface FontFile {
  /** The names of its tables, if it is C. Only C leaves anything to guess, or to overrule. */
  arrays: string[]
  read(givens?: Givens, array?: string): Reading
}

/** Reads the text once. What it means can then be asked again and again. */
export function openFontFile(pasted: string): FontFile {
  const text = cleanText(pasted).replace(/^```\w*[ \t]*$/gm, '')
  const source = isBdf(text) ? readBdf(text) : isUnifont(text) ? readUnifont(text) : undefined
  if (source) return { arrays: [], read: () => source }
  const file = readCFile(text)
  return {
    arrays: choicesIn(file).map(({ name }) => name),
    read: (givens = {}, array) => readTables(file, givens, array),
  }
}
