import { hexDigits } from '../../base/bits'
import { UserError } from '../../base/errors'
import { drawGlyph, type Glyph } from './glyphs'
import {
  DOT_LAYOUTS,
  layoutsFor,
  linesOf,
  packDots,
  unpackDots,
  wordBits,
  type DotLayout,
} from './layouts'
import { SEGMENT_NAMES, type SegmentCount, type SegmentWiring } from './schema'
import { describeShape, type FontShape } from './shape'
import {
  bitsOf,
  findWiring,
  readWiring,
  segmentsIn,
  WIRINGS,
  wiringsFor,
  writeWiring,
  type NamedWiring,
} from './wirings'

/** How a glyph is packed into numbers: a wiring for segments, or a layout for dots. */
export type BitOrder = NamedWiring | DotLayout

export const isWiring = (order: BitOrder): order is NamedWiring => 'wiring' in order

export const ORDERS: readonly BitOrder[] = [...WIRINGS, ...DOT_LAYOUTS]

export const ordersFor = (shape: FontShape): BitOrder[] =>
  shape.kind === 'segments' ? wiringsFor(shape.segments) : layoutsFor(shape)

/** Names a wiring: by its well-known name if it has one, and else by the list of its segments. */
export function nameWiring(wiring: SegmentWiring, segments: SegmentCount): NamedWiring {
  const named = findWiring(wiring)
  if (named?.segments === segments) return named
  return { id: writeWiring(wiring), title: 'Your own map', segments, wiring }
}

export const wiringFits = (wiring: SegmentWiring, segments: SegmentCount): boolean =>
  wiring.every((name) => !name || SEGMENT_NAMES[segments].some((known) => known === name))

/**
 * Parses an order's id, or a list of segments from bit 0. It must fit `shape`, if that is given.
 */
export function readOrder(text: string, shape?: FontShape): BitOrder {
  const known = shape ? ordersFor(shape) : ORDERS
  const named = known.find(({ id }) => id === text.trim().toLowerCase())
  if (named) return named
  const own = readWiring(text)
  if (own && !shape) return nameWiring(own.wiring, own.segments)
  if (own && shape?.kind === 'segments' && wiringFits(own.wiring, shape.segments))
    return nameWiring(own.wiring, shape.segments)
  const listing = shape?.kind === 'dots' ? '' : ', or list the segments from bit 0: "a b c - dp"'
  throw new UserError(`"${text}" is no order${shape ? ` for ${describeShape(shape)}` : ''}.`, {
    fix: `Use one of ${known.map(({ id }) => id).join(', ')}${listing}.`,
  })
}

export const pack = (glyph: Glyph, order: BitOrder): number[] =>
  isWiring(order) ? [bitsOf(String(glyph), order.wiring)] : packDots([glyph].flat(), order)

export function unpack(values: readonly number[], order: BitOrder, shape: FontShape): Glyph {
  if (!isWiring(order) && shape.kind === 'dots') return unpackDots(values, order, shape)
  const { wiring, segments } = order as NamedWiring
  const lit = segmentsIn(values[0] ?? 0, wiring)
  return drawGlyph(shape, (part) => lit.includes(SEGMENT_NAMES[segments][part]!))
}

/** The width in bits of each number of a packed glyph. */
export function valueBits(order: BitOrder, shape: FontShape): number {
  if (isWiring(order)) return wordBits(order.wiring.findLastIndex(Boolean) + 1)
  return wordBits(shape.kind === 'dots' ? linesOf(order, shape).length : 0)
}

export const toLiteral = (value: number, bits: number, isBinary = false): string =>
  isBinary ? `0b${value.toString(2).padStart(bits, '0')}` : `0x${hexDigits(value, bits / 4)}`
