import { codeOf } from '../../characters'
import type { CTableEntry } from './tables'

/** Below this many glyphs a table is a selection, and may jump from any character to any other. */
const MIN_FULL_TABLE_GLYPHS = 90
const MIN_LABELLED_SHARE = 0.6

/** The character that a comment such as `A`, `'A'`, `0x41 A` or `(space)` names. */
function codeIn(comment = ''): number | undefined {
  const unicode = /^U\+([\dA-F]{4,6})\b/.exec(comment)?.[1]
  if (unicode) return Number.parseInt(unicode, 16)
  if (/\b(space|sp)\b/i.test(comment)) return 0x20
  const label = /^(?:(?:0x[\da-f]+|\d\w+)[\s:=-]+)?(?:(\S)|['"(](.)['")])$/iu.exec(comment)
  return label ? codeOf(label[1] ?? label[2]!) : undefined
}

/** The code of each glyph, if the table's keys or comments say. */
export function labelledCodes(
  glyphs: CTableEntry[],
  comments: Map<number, string>,
): number[] | undefined {
  const isKeyed = glyphs.some(({ code }) => code !== undefined)
  const labels = glyphs.map(({ code, line, lastLine }, index) => {
    const isAlone = glyphs[index - 1]?.lastLine !== line && glyphs[index + 1]?.line !== lastLine
    return isKeyed || !isAlone ? code : codeIn(comments.get(lastLine) ?? comments.get(line))
  })
  const named = labels.filter((label) => label !== undefined)
  if (!isKeyed && new Set(named).size < glyphs.length * MIN_LABELLED_SHARE) return undefined

  // In a full table, a label that the next one does not continue is taken for a typo.
  const isTrusted = (label: number, index: number): boolean =>
    isKeyed ||
    (named.indexOf(label) === named.lastIndexOf(label) &&
      (glyphs.length < MIN_FULL_TABLE_GLYPHS || label > 0x7e || labels[index + 1] === label + 1))
  const trusted = labels.map((label, index) =>
    label !== undefined && isTrusted(label, index) ? label : undefined,
  )
  const start = trusted.findIndex((label) => label !== undefined)
  if (start < 0) return undefined
  let code = trusted[start]! - start - 1
  return trusted.map((label) => (code = label ?? code + 1))
}
