import { cleanText } from '../../../base/text/decode'
import { isBdf, readBdf } from './bdf'
import type { DetectionOptions } from './c/detect'
import { readCFile } from './c/file'
import { selectableTables, readTables, type ParsedFont } from './c/read-tables'
import { isUnifont, readUnifont } from './unifont'

export type { ParsedFont }

export interface FontFile {
  /** The names of its tables, if it is C. Only a C file has a layout to detect or override. */
  arrays: string[]
  read(options?: DetectionOptions, array?: string): ParsedFont
}

/** Parses the text once, so that `read` is cheap to call again with other options. */
export function openFontFile(pasted: string): FontFile {
  const text = cleanText(pasted).replace(/^```\w*[ \t]*$/gm, '')
  const source = isBdf(text) ? readBdf(text) : isUnifont(text) ? readUnifont(text) : undefined
  if (source) return { arrays: [], read: () => source }
  const file = readCFile(text)
  return {
    arrays: selectableTables(file).map(({ name }) => name),
    read: (options = {}, array) => readTables(file, options, array),
  }
}
