import {
  SEGMENT_NAMES,
  segmentsOf,
  type SegmentCount,
  type SegmentName,
  type SegmentWiring,
} from './schema'

/** Parses segment names from bit 0 up, with `-` for an unused bit. */
const parseSegmentList = (names: string): SegmentWiring =>
  names.split(' ').map((name) => (name === '-' ? null : (name as SegmentName)))

export const ADAFRUIT = parseSegmentList('a b c d e f g1 g2 h j k l m n dp')
/** The order of SparkFun's font table. Its display has no point beside each character. */
export const SPARKFUN = parseSegmentList('a b c d e f g1 h g2 j k n m l')
/** The low byte goes to chip 1 and the high byte to chip 2. */
export const MAX7221_SHIELD = parseSegmentList('g1 f e d c b a - l g2 j h k m n dp')
export const SEVEN_A_FIRST = parseSegmentList('a b c d e f g dp')
export const SEVEN_MAX7219 = parseSegmentList('g f e d c b a dp')
const SIXTEEN_CLOCKWISE = parseSegmentList('a1 a2 b c d2 d1 e f h j k g2 n m l g1 dp')
export const SIXTEEN_AKAFUGU = parseSegmentList('a1 a2 b c d2 d1 e f g1 g2 h j k n m l')

export interface NamedWiring {
  /** The value of `--order`. */
  id: string
  title: string
  segments: SegmentCount
  wiring: SegmentWiring
}

/** The well-known wirings. For each number of segments, the commonest comes first. */
export const WIRINGS: readonly NamedWiring[] = [
  { id: 'adafruit', title: 'Adafruit', segments: 14, wiring: ADAFRUIT },
  { id: 'sparkfun', title: 'SparkFun', segments: 14, wiring: SPARKFUN },
  { id: 'max7221', title: 'MAX7221 shield', segments: 14, wiring: MAX7221_SHIELD },
  { id: 'gfedcba', title: 'a on bit 0', segments: 7, wiring: SEVEN_A_FIRST },
  { id: 'max7219', title: 'MAX7219', segments: 7, wiring: SEVEN_MAX7219 },
  { id: 'abcdefg', title: 'a on bit 7', segments: 7, wiring: SEVEN_A_FIRST.toReversed() },
  { id: 'clockwise', title: 'Clockwise', segments: 16, wiring: SIXTEEN_CLOCKWISE },
  { id: 'akafugu', title: 'Akafugu IV-17', segments: 16, wiring: SIXTEEN_AKAFUGU },
]

export const wiringsFor = (segments: SegmentCount): NamedWiring[] =>
  WIRINGS.filter((named) => named.segments === segments)

/** The segment names from bit 0 up, such as "a b c - dp". */
export const writeWiring = (wiring: SegmentWiring): string =>
  wiring
    .map((name) => name ?? '-')
    .join(' ')
    .replace(/( -)+$/, '')

/**
 * Reads segment names separated by spaces or commas. Undefined if one repeats, or if they do not
 * all belong to one kind of character.
 */
export function readWiring(text: string): Omit<NamedWiring, 'id' | 'title'> | undefined {
  const wiring = parseSegmentList(
    text
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean)
      .join(' '),
  )
  const names = wiring.filter((name) => name !== null)
  const segments = ([7, 14, 16] as const).find((count) =>
    names.every((name) => SEGMENT_NAMES[count].some((known) => known === name)),
  )
  const isValid = names.length > 1 && new Set(names).size === names.length && wiring.length <= 32
  return segments && isValid ? { segments, wiring } : undefined
}

export const findWiring = (wiring: SegmentWiring): NamedWiring | undefined =>
  WIRINGS.find((named) => writeWiring(named.wiring) === writeWiring(wiring))

export function bitsOf(glyph: string, wiring: SegmentWiring): number {
  const lit = segmentsOf(glyph)
  return wiring.reduce((bits, name, bit) => bits + (name && lit.includes(name) ? 2 ** bit : 0), 0)
}

export const segmentsIn = (bits: number, wiring: SegmentWiring): SegmentName[] =>
  wiring.filter((name, bit): name is SegmentName => name !== null && ((bits >>> bit) & 1) === 1)

/** Puts a segment on a bit. What was there takes the segment's old bit, so nothing is lost. */
export function withSegmentOn(
  wiring: SegmentWiring,
  bit: number,
  name: SegmentName | null,
): SegmentWiring {
  const length = Math.max(wiring.length, bit + 1)
  const changed = Array.from({ length }, (_, at) => wiring[at] ?? null)
  const before = name ? changed.indexOf(name) : -1
  if (before >= 0) changed[before] = changed[bit]!
  changed[bit] = name
  return changed
}
