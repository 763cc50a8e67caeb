import type { UserError } from '../../../../base/errors'
import { commonest, range } from '../../../../base/lists'
import { counted } from '../../../../base/text/prose'
import { MOST_DOTS } from '../../schema'
import { atLine } from '../source'
import type { Entry, Table } from './tables'

/** One way to cut a table into glyphs. */
export interface Split {
  glyphs: Entry[]
  /** How many numbers a glyph has, a width byte aside. */
  length: number
  hasWidths?: boolean
  fault?: UserError
}

/** Sixteen lines of two bytes. */
const LONGEST = 2 * MOST_DOTS
const MEND = 'Put back what is missing, or take out what is too much.'

const join = (entries: Entry[]): Entry => ({
  ...entries[0]!,
  values: entries.flatMap(({ values }) => values),
  lastLine: entries.at(-1)!.lastLine,
})

function commonestLength(groups: Entry[]): { length: number; share: number } {
  const lengths = groups.map(({ values }) => values.length)
  const length = commonest(lengths)
  return { length, share: lengths.filter((own) => own === length).length / groups.length }
}

/** `{0}` is C for a blank glyph of any length. */
function byGroup(glyphs: Entry[], length: number): Split {
  const isBlank = ({ values, isBraced }: Entry): boolean =>
    isBraced && values.length <= 1 && !values[0]
  const odd = glyphs.find((glyph) => glyph.values.length !== length && !isBlank(glyph))
  const found = counted(odd?.values.length ?? 0, 'number')
  return {
    glyphs,
    length,
    fault: odd && atLine(odd.line, `this glyph has ${found}, not ${length}.`, MEND),
  }
}

function byLength({ entries, name }: Table, length: number): Split {
  const glyphs = Array.from({ length: Math.floor(entries.length / length) }, (_, index) =>
    join(entries.slice(index * length, (index + 1) * length)),
  )
  if (entries.length % length === 0) return { glyphs, length }
  const message = `the table ${name} ends in the middle of a glyph: ${entries.length} numbers do not divide into glyphs of ${length}.`
  return { glyphs, length, fault: atLine(entries.at(-1)!.line, message, MEND) }
}

function linesOf(entries: Entry[]): Entry[] {
  const lines: Entry[][] = []
  for (const entry of entries) {
    if (lines.at(-1)?.[0]!.line === entry.line) lines.at(-1)!.push(entry)
    else lines.push([entry])
  }
  return lines.map(join)
}

/** Each glyph says how many numbers follow. */
function byCount(entries: Entry[]): Entry[] {
  const glyphs = []
  for (let at = 0; at < entries.length;) {
    const end = at + 1 + entries[at]!.values[0]!
    if (end > entries.length || end - at > LONGEST) return []
    glyphs.push(join(entries.slice(at, end)))
    at = end
  }
  return glyphs
}

function withoutWidths({ glyphs, length, fault }: Split): Split[] {
  const widths = glyphs.map(({ values }) => values[0] ?? 0)
  const areWidths = widths.every((width) => width <= Math.max(length, 8))
  if (length < 4 || !areWidths || widths.filter(Boolean).length < widths.length / 4) return []
  const rest = glyphs.map((glyph) => ({ ...glyph, values: glyph.values.slice(1) }))
  return [{ glyphs: rest, length: length - 1, hasWidths: true, fault }]
}

function ofOwnWidths(glyphs: Entry[]): Split[] {
  if (!glyphs.every(({ values }) => values[0] === values.length - 1)) return []
  const length = glyphs.reduce((most, { values }) => Math.max(most, values.length), 0)
  return withoutWidths({ glyphs, length })
}

/** The plainest ways come first. */
export function splitsOf(table: Table): Split[] {
  const { entries, sizes } = table
  if (entries.length === 0) return []
  const isBraced = entries.some((entry) => entry.isBraced)
  const inner = sizes.length === 2 ? sizes[1] : undefined
  let plain: Split[]
  if (isBraced) plain = [byGroup(entries, inner || commonestLength(entries).length)]
  else {
    const lines = linesOf(entries)
    const usual = commonestLength(lines)
    const lengths = inner ? [inner] : range(1, LONGEST)
    plain = lengths.map((length) => {
      const split = byLength(table, length)
      // Where each line is a glyph, the odd line is the one to name.
      const isByLine = split.fault && length === usual.length && usual.share > 0.8
      return isByLine ? byGroup(lines, length) : split
    })
  }
  return [
    ...ofOwnWidths(isBraced ? entries : byCount(entries)),
    ...plain,
    ...plain.flatMap(withoutWidths),
  ].filter(({ glyphs, length }) => glyphs.length > 0 && length > 0 && length <= LONGEST)
}
