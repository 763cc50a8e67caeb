import { hexDigits } from '../../base/bits'
import { UserError } from '../../base/errors'
import { drawGlyph, type Glyph } from './glyphs'
import {
  LAYOUTS,
  layoutsFor,
  linesOf,
  packDots,
  unpackDots,
  wordBits,
  type Layout,
} from './layouts'
import { SEGMENT_NAMES, type SegmentCount, type Wiring } from './schema'
import { describeShape, type Shape } from './shape'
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

/** How glyphs become numbers. */
export type Order = NamedWiring | Layout

export const isWiring = (order: Order): order is NamedWiring => 'wiring' in order

export const ORDERS: readonly Order[] = [...WIRINGS, ...LAYOUTS]

export const ordersFor = (shape: Shape): Order[] =>
  shape.kind === 'segments' ? wiringsFor(shape.segments) : layoutsFor(shape)

/** A wiring under its usual name, or else under the list of its segments. */
export function nameWiring(wiring: Wiring, segments: SegmentCount): NamedWiring {
  const named = findWiring(wiring)
  if (named?.segments === segments) return named
  return { id: writeWiring(wiring), title: 'Your own map', segments, wiring }
}

export const suits = (wiring: Wiring, segments: SegmentCount): boolean =>
  wiring.every((name) => !name || SEGMENT_NAMES[segments].some((known) => known === name))

/** An order's name, or the segments from bit 0. With a shape, it must be one for that shape. */
export function readOrder(text: string, shape?: Shape): Order {
  const known = shape ? ordersFor(shape) : ORDERS
  const named = known.find(({ id }) => id === text.trim().toLowerCase())
  if (named) return named
  const own = readWiring(text)
  if (own && !shape) return nameWiring(own.wiring, own.segments)
  if (own && shape?.kind === 'segments' && suits(own.wiring, shape.segments))
    return nameWiring(own.wiring, shape.segments)
  const listing = shape?.kind === 'dots' ? '' : ', or list the segments from bit 0: "a b c - dp"'
  throw new UserError(`"${text}" is no order${shape ? ` for ${describeShape(shape)}` : ''}.`, {
    fix: `Use one of ${known.map(({ id }) => id).join(', ')}${listing}.`,
  })
}

export const pack = (glyph: Glyph, order: Order): number[] =>
  isWiring(order) ? [bitsOf(String(glyph), order.wiring)] : packDots([glyph].flat(), order)

export function unpack(values: readonly number[], order: Order, shape: Shape): Glyph {
  if (!isWiring(order) && shape.kind === 'dots') return unpackDots(values, order, shape)
  const { wiring, segments } = order as NamedWiring
  const lit = segmentsIn(values[0] ?? 0, wiring)
  return drawGlyph(shape, (part) => lit.includes(SEGMENT_NAMES[segments][part]!))
}

/** The size of each of a glyph's numbers. */
export function valueBits(order: Order, shape: Shape): number {
  if (isWiring(order)) return wordBits(order.wiring.findLastIndex(Boolean) + 1)
  return wordBits(shape.kind === 'dots' ? linesOf(order, shape).length : 0)
}

export const toLiteral = (value: number, bits: number, isBinary = false): string =>
  isBinary ? `0b${value.toString(2).padStart(bits, '0')}` : `0x${hexDigits(value, bits / 4)}`
