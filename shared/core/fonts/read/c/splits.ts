import type { UserError } from '../../../../base/errors'
import { mostCommon, range } from '../../../../base/lists'
import { counted } from '../../../../base/text/prose'
import { MAX_GLYPH_SIDE } from '../../schema'
import { lineError } from '../source'
import type { CTableEntry, CTable } from './tables'

/** One way to cut a table into glyphs. */
export interface TableSplit {
  glyphs: CTableEntry[]
  /** How many numbers a glyph has, a width byte aside. */
  length: number
  hasWidths?: boolean
  fault?: UserError
}

/** The largest glyph has sixteen lines of two bytes. */
const MAX_GLYPH_NUMBERS = 2 * MAX_GLYPH_SIDE
const FIX = 'Put back what is missing, or take out what is too much.'

const join = (entries: CTableEntry[]): CTableEntry => ({
  ...entries[0]!,
  values: entries.flatMap(({ values }) => values),
  lastLine: entries.at(-1)!.lastLine,
})

function commonestLength(groups: CTableEntry[]): { length: number; share: number } {
  const lengths = groups.map(({ values }) => values.length)
  const length = mostCommon(lengths)
  return { length, share: lengths.filter((own) => own === length).length / groups.length }
}

/** `{0}` is C for a blank glyph of any length. */
function splitByGroup(glyphs: CTableEntry[], length: number): TableSplit {
  const isBlank = ({ values, isBraced }: CTableEntry): boolean =>
    isBraced && values.length <= 1 && !values[0]
  const odd = glyphs.find((glyph) => glyph.values.length !== length && !isBlank(glyph))
  const found = counted(odd?.values.length ?? 0, 'number')
  return {
    glyphs,
    length,
    fault: odd && lineError(odd.line, `this glyph has ${found}, not ${length}.`, FIX),
  }
}

function splitByLength({ entries, name }: CTable, length: number): TableSplit {
  const glyphs = Array.from({ length: Math.floor(entries.length / length) }, (_, index) =>
    join(entries.slice(index * length, (index + 1) * length)),
  )
  if (entries.length % length === 0) return { glyphs, length }
  const message = `the table ${name} ends in the middle of a glyph: ${entries.length} numbers do not divide into glyphs of ${length}.`
  return { glyphs, length, fault: lineError(entries.at(-1)!.line, message, FIX) }
}

function linesOf(entries: CTableEntry[]): CTableEntry[] {
  const lines: CTableEntry[][] = []
  for (const entry of entries) {
    if (lines.at(-1)?.[0]!.line === entry.line) lines.at(-1)!.push(entry)
    else lines.push([entry])
  }
  return lines.map(join)
}

/** For tables in which each glyph starts with the count of the numbers that follow. */
function splitByCountByte(entries: CTableEntry[]): CTableEntry[] {
  const glyphs = []
  for (let at = 0; at < entries.length;) {
    const end = at + 1 + entries[at]!.values[0]!
    if (end > entries.length || end - at > MAX_GLYPH_NUMBERS) return []
    glyphs.push(join(entries.slice(at, end)))
    at = end
  }
  return glyphs
}

function withoutWidths({ glyphs, length, fault }: TableSplit): TableSplit[] {
  const widths = glyphs.map(({ values }) => values[0] ?? 0)
  const areWidths = widths.every((width) => width <= Math.max(length, 8))
  if (length < 4 || !areWidths || widths.filter(Boolean).length < widths.length / 4) return []
  const rest = glyphs.map((glyph) => ({ ...glyph, values: glyph.values.slice(1) }))
  return [{ glyphs: rest, length: length - 1, hasWidths: true, fault }]
}

function variableWidthSplits(glyphs: CTableEntry[]): TableSplit[] {
  if (!glyphs.every(({ values }) => values[0] === values.length - 1)) return []
  const length = glyphs.reduce((max, { values }) => Math.max(max, values.length), 0)
  return withoutWidths({ glyphs, length })
}

/** Every plausible way to cut the table into glyphs, the simplest first. */
export function splitsOf(table: CTable): TableSplit[] {
  const { entries, sizes } = table
  if (entries.length === 0) return []
  const isBraced = entries.some((entry) => entry.isBraced)
  const inner = sizes.length === 2 ? sizes[1] : undefined
  let plain: TableSplit[]
  if (isBraced) plain = [splitByGroup(entries, inner || commonestLength(entries).length)]
  else {
    const lines = linesOf(entries)
    const usual = commonestLength(lines)
    const lengths = inner ? [inner] : range(1, MAX_GLYPH_NUMBERS)
    plain = lengths.map((length) => {
      const split = splitByLength(table, length)
      // Where each line is a glyph, the odd line is the one to name.
      const isByLine = split.fault && length === usual.length && usual.share > 0.8
      return isByLine ? splitByGroup(lines, length) : split
    })
  }
  return [
    ...variableWidthSplits(isBraced ? entries : splitByCountByte(entries)),
    ...plain,
    ...plain.flatMap(withoutWidths),
  ].filter(({ glyphs, length }) => glyphs.length > 0 && length > 0 && length <= MAX_GLYPH_NUMBERS)
}
