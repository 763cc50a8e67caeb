import { countBits } from '../../../../base/bits'
import { bundledFontFor } from '../../built-in'
import { codeOf } from '../../characters'
import { litParts, type Glyph } from '../../glyphs'
import { LIT_DOT } from '../../schema'
import type { FontShape } from '../../shape'
import { trimBitmap } from '../trim'

/** Digits and capitals are drawn much alike in every font. */
const COMPARED_CHARACTERS = [...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ']
/** A few glyphs may match by chance, so their score is discounted. */
const DISCOUNT_GLYPHS = 4
const SIDE = 5

/** Divides rows or columns into five bands: the two edges, and thirds of what lies between. */
function fiveBands(length: number): [start: number, end: number][] {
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

/** A glyph as bits that can be compared: its segments, or its lit dots resampled to 5×5. */
export function fingerprintOf(shape: FontShape, glyph: Glyph): number {
  if (shape.kind === 'segments')
    return litParts(shape, glyph).reduce((bits, isLit, part) => bits | (+isLit << part), 0)
  const rows = trimBitmap({ rows: [glyph].flat(), left: 0, top: 0 })?.rows
  if (!rows) return 0
  const columns = fiveBands(rows[0]!.length)
  let bits = 0
  fiveBands(rows.length).forEach(([top, bottom], y) => {
    for (const row of rows.slice(top, bottom))
      columns.forEach(([left, right], x) => {
        const dot = row.indexOf(LIT_DOT, left)
        if (dot >= 0 && dot < right) bits |= 1 << (y * SIDE + x)
      })
  })
  return bits
}

const jaccardIndex = (a: number, b: number): number => countBits(a & b) / (countBits(a | b) || 1)

const references = new Map<number, [code: number, print: number][]>()

function referencesFor(shape: FontShape): [code: number, print: number][] {
  const key = shape.kind === 'segments' ? shape.segments : 0
  if (!references.has(key)) {
    const font = bundledFontFor(key ? shape : { kind: 'dots', width: SIDE, height: SIDE })!
    references.set(
      key,
      COMPARED_CHARACTERS.map((letter) => [
        codeOf(letter),
        fingerprintOf(font, font.glyphs[letter]!),
      ]),
    )
  }
  return references.get(key)!
}

/**
 * How much more the glyphs resemble the same characters of the bundled font than other characters:
 * near 0 for noise, and near 1 for the bundled font itself.
 */
export function fontSimilarity(
  shape: FontShape,
  fingerprintAt: (code: number) => number | undefined,
): number {
  const all = referencesFor(shape)
  let count = 0
  let own = 0
  let other = 0
  all.forEach(([code, reference], index) => {
    const fingerprint = fingerprintAt(code)
    if (!fingerprint) return
    count++
    own += jaccardIndex(fingerprint, reference)
    for (const step of [5, 16, 27])
      other += jaccardIndex(fingerprint, all[(index + step) % all.length]![1]) / 3
  })
  return count === 0 ? 0 : ((own - other) / (count - other)) * (count / (count + DISCOUNT_GLYPHS))
}
