import { countBits } from '../../../../base/bits'
import { ownFontFor } from '../../built-in'
import { codeOf } from '../../characters'
import { litParts, type Glyph } from '../../glyphs'
import { LIT_DOT } from '../../schema'
import type { Shape } from '../../shape'
import { inkOf } from '../ink'

/** Digits and capitals are drawn much alike in every font. */
const JUDGED = [...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ']
/** A few glyphs may match by chance, so their score is discounted. */
const DOUBT_GLYPHS = 4
const SIDE = 5

/** The lines that make each of five: the two edges, and thirds of what lies between. */
function fifths(length: number): [start: number, end: number][] {
  if (length < 3) return Array.from({ length: SIDE }, () => [0, length])
  const inner = length - 2
  const side = Math.max(1, Math.round(inner / 3))
  const middle = Math.min(1 + side, Math.floor((length - 1) / 2))
  return [
    [0, 1],
    [1, 1 + side],
    [middle, length - middle],
    [length - 1 - side, length - 1],
    [length - 1, length],
  ]
}

/** A glyph as bits that can be compared: its segments, or its ink brought to 5×5. */
export function printOf(shape: Shape, glyph: Glyph): number {
  if (shape.kind === 'segments')
    return litParts(shape, glyph).reduce((bits, isLit, part) => bits | (+isLit << part), 0)
  const rows = inkOf({ rows: [glyph].flat(), left: 0, top: 0 })?.rows
  if (!rows) return 0
  const columns = fifths(rows[0]!.length)
  let bits = 0
  fifths(rows.length).forEach(([top, bottom], y) => {
    for (const row of rows.slice(top, bottom))
      columns.forEach(([left, right], x) => {
        const dot = row.indexOf(LIT_DOT, left)
        if (dot >= 0 && dot < right) bits |= 1 << (y * SIDE + x)
      })
  })
  return bits
}

const overlap = (a: number, b: number): number => countBits(a & b) / (countBits(a | b) || 1)

const models = new Map<number, [code: number, print: number][]>()

function modelsFor(shape: Shape): [code: number, print: number][] {
  const key = shape.kind === 'segments' ? shape.segments : 0
  if (!models.has(key)) {
    const font = ownFontFor(key ? shape : { kind: 'dots', width: SIDE, height: SIDE })!
    models.set(
      key,
      JUDGED.map((letter) => [codeOf(letter), printOf(font, font.glyphs[letter]!)]),
    )
  }
  return models.get(key)!
}

/**
 * How much more the glyphs look like their own characters in our font than like others:
 * near 0 for noise, and near 1 for our font itself.
 */
export function resemblance(shape: Shape, printAt: (code: number) => number | undefined): number {
  const all = modelsFor(shape)
  let count = 0
  let own = 0
  let other = 0
  all.forEach(([code, model], index) => {
    const print = printAt(code)
    if (!print) return
    count++
    own += overlap(print, model)
    for (const step of [5, 16, 27])
      other += overlap(print, all[(index + step) % all.length]![1]) / 3
  })
  return count === 0 ? 0 : ((own - other) / (count - other)) * (count / (count + DOUBT_GLYPHS))
}
