import type { Glyph } from '../../glyphs'
import {
  linesOf,
  lowestBit,
  OPCODE_SHIFT,
  unpackDots,
  wordBits,
  type DotLayout,
} from '../../layouts'
import { isWiring, unpack, type BitOrder } from '../../orders'
import { MAX_GLYPH_SIDE } from '../../schema'
import type { FontShape, GlyphSize } from '../../shape'
import type { NamedWiring } from '../../wirings'
import type { TableSplit } from './splits'

/** One way to turn a glyph's numbers into a picture. */
export interface Decoding {
  order: BitOrder
  shape: FontShape
  draw(values: readonly number[]): Glyph
  /** Notes for the builder on what is unusual about this decoding. */
  remarks: string[]
  /** How much less likely this decoding is than the usual one, on the scale of `fontSimilarity`. */
  penalty: number
}

export interface DecodingHints {
  /** The size that the builder gave. */
  size?: GlyphSize
  /** The display's shape. Glyphs that would fit it are assumed to be of its size. */
  target?: FontShape
}

const UNUSUAL_PENALTY = 0.03
const ROW_MASK = (1 << OPCODE_SHIFT) - 1

const usedBits = ({ glyphs }: TableSplit): number =>
  glyphs.reduce((all, { values }) => values.reduce((bits, value) => bits | value, all), 0)
const bitLength = (bits: number): number => 32 - Math.clz32(bits)

/** The indices, through the whole table, of the numbers that lack their row's opcode. */
export function opcodeMisses({ glyphs }: TableSplit): number[] {
  return glyphs
    .flatMap(({ values }) => values.map((value, row) => value >> OPCODE_SHIFT === row))
    .flatMap((hasOpcode, index) => (hasOpcode ? [] : index))
}

function segmentDecodings(split: TableSplit, order: NamedWiring): Decoding[] {
  const used = usedBits(split)
  const joins: [remark: string, join: (values: readonly number[]) => number][] = []
  if (split.length === 1) joins.push(['', ([value = 0]) => value])
  if (split.length === 2 && bitLength(used) <= 8 && order.wiring.length > 8) {
    joins.push(['two bytes a glyph, low byte first', ([low = 0, high = 0]) => low | (high << 8)])
    joins.push(['two bytes a glyph, high byte first', ([high = 0, low = 0]) => low | (high << 8)])
  }
  const shape: FontShape = { kind: 'segments', segments: order.segments }
  const isTooWide = split.length === 1 && bitLength(used) > wordBits(order.wiring.length)
  const isTooNarrow = split.length === 1 && bitLength(used) <= 8 && order.segments > 7
  return joins.flatMap(([remark, join]) =>
    [false, true].map((isInverted) => ({
      order,
      shape,
      draw: (values) => unpack([isInverted ? ~join(values) : join(values)], order, shape),
      remarks: [remark, isInverted ? 'a 0 for a lit segment' : ''].filter(Boolean),
      penalty:
        (isInverted ? 3 * UNUSUAL_PENALTY : 0) + (isTooWide ? 0.5 : 0) + (isTooNarrow ? 0.15 : 0),
    })),
  )
}

/** Which bits of a line are dots. */
function bitWindow(used: number, layout: DotLayout, expected: number | undefined) {
  const top = Math.max(1, bitLength(used))
  const bottom = used ? bitLength(used & -used) - 1 : 0
  if (expected) {
    const high = wordBits(expected) - expected
    const lowest = [lowestBit(layout, expected), high].find(
      (at) => at <= bottom && top <= at + expected,
    )
    if (lowest !== undefined) return { lowest, length: expected }
  }
  return { lowest: bottom, length: top - bottom }
}

function dotDecodings(
  split: TableSplit,
  layout: DotLayout,
  { size, target }: DecodingHints,
): Decoding[] {
  const given = size && linesOf(layout, size)
  const bytesPerLine = given && split.length === 2 * given.count && given.length > 8 ? 2 : 1
  const count = split.length / bytesPerLine
  if (given ? count !== given.count : count < 3 || count > MAX_GLYPH_SIDE) return []
  const join = (values: readonly number[]): readonly number[] =>
    bytesPerLine === 1
      ? values
      : Array.from({ length: count }, (_, line) => {
          const [first = 0, second = 0] = values.slice(2 * line)
          return layout.isMsbFirst ? (first << 8) | second : first | (second << 8)
        })

  function decoding(lowest: number, length: number, remarks: string[], penalty: number): Decoding {
    const cell =
      layout.lines === 'rows' ? { width: length, height: count } : { width: count, height: length }
    const draw = (values: readonly number[]): Glyph =>
      unpackDots(join(values), layout, cell, lowest)
    return { order: layout, shape: { kind: 'dots', ...cell }, draw, remarks, penalty }
  }

  const used = split.glyphs.reduce(
    (all, { values }) => join(values).reduce((a, b) => a | b, all),
    0,
  )
  const mayHideOpcodes = layout.lines === 'rows' && count === 5 && used > ROW_MASK && used < 256
  if (layout.hasOpcodes)
    return count === 5 ? [decoding(0, OPCODE_SHIFT, [], 2 * UNUSUAL_PENALTY)] : []
  const wanted = target?.kind === 'dots' ? linesOf(layout, target) : undefined
  const expected = given?.length ?? (wanted?.count === count ? wanted.length : undefined)
  const { lowest, length } = bitWindow(used, layout, expected)
  if (length > MAX_GLYPH_SIDE) return []
  if (given && length !== given.length)
    return [decoding(lowestBit(layout, given.length), given.length, ['other bits left out'], 0)]
  // Two layouts decode such rows alike. Prefer the one whose name matches the alignment.
  const hasTwoNames = layout.lines === 'rows' && layout.isMsbFirst
  const isFromTop = lowest > 0
  const misnamed = hasTwoNames && isFromTop !== Boolean(layout.isMsbAligned)
  const whole = decoding(lowest, length, [], misnamed ? UNUSUAL_PENALTY / 10 : 0)
  if (!mayHideOpcodes || layout.isMsbAligned || given) return [whole]
  return [whole, decoding(0, OPCODE_SHIFT, ['bits 7-5 left out'], UNUSUAL_PENALTY)]
}

export const decodingsOf = (
  split: TableSplit,
  order: BitOrder,
  hints: DecodingHints,
): Decoding[] =>
  isWiring(order) ? segmentDecodings(split, order) : dotDecodings(split, order, hints)
