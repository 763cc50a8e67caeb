/** How a character becomes light, and bytes for the driver. */
import type { z } from 'zod'
import {
  DARK_DOT,
  dotFontSchema,
  LIT_DOT,
  SEGMENT_NAMES,
  segmentFontSchema,
  segmentsOf,
  wiringSchema,
  type Font,
  type SegmentCount,
  type SegmentWiring,
} from '../../core/fonts/schema'
import { bitsOf } from '../../core/fonts/wirings'
import type { TextClock } from './schema'

export interface Lettering {
  /** The schema of the design's fields for it, such as the font. */
  fields: z.ZodRawShape
  /** Our approximation of a font that is built into the chip. */
  builtInFont?: Font
  wiringOf?(clock: TextClock): SegmentWiring
  /**
   * The characters that take no position of their own, but light the previous character's point.
   */
  pointCharacters: string
  /** The driver's bytes for a character of the font, or for a blank if it is undefined. */
  bytesOf(clock: TextClock, character: string | undefined): number[]
  pointBytes(clock: TextClock): number[]
  /** The driver's bytes for a glyph's rows, which the dot font editor shows. */
  bytesOfRows?(rows: readonly string[]): number[]
}

interface SegmentOptions {
  /** Whether a builder may have wired the segments in another order. */
  rewirable?: boolean
  /** The bit of a point that is not part of the wiring, and that a colon lights too. */
  markBit?: number
}

export function segmentLettering(
  segments: SegmentCount,
  wiring: SegmentWiring,
  { rewirable, markBit }: SegmentOptions = {},
): Lettering {
  const length = Math.ceil(wiring.length / 8)
  const split = (bits: number) => Array.from({ length }, (_, at) => (bits >>> (8 * at)) & 0xff)
  const wiringOf = (clock: TextClock): SegmentWiring => (rewirable && clock.wiring) || wiring
  const encode = (clock: TextClock, glyph: string) => split(bitsOf(glyph, wiringOf(clock)))
  const font = segmentFontSchema.refine((given) => given.segments === segments, {
    path: ['segments'],
    message: `expected ${segments}, as this display has`,
  })
  return {
    fields: { ...(rewirable && { wiring: wiringSchema.max(8 * length).optional() }), font },
    wiringOf,
    pointCharacters: markBit !== undefined ? '.:' : wiring.includes('dp') ? '.' : '',
    bytesOf: (clock, character) =>
      encode(clock, character ? (clock.font!.glyphs[character] as string) : ''),
    pointBytes: (clock) => (markBit === undefined ? encode(clock, 'dp') : split(1 << markBit)),
  }
}

export function dotLettering(
  width: number,
  height: number,
  bytesOfRows: (rows: readonly string[]) => number[],
): Lettering {
  const blank = Array<string>(height).fill(DARK_DOT.repeat(width))
  const font = dotFontSchema.refine(
    (given) => given.width === width && given.height === height,
    `expected glyphs of ${width}×${height} dots, as this display has`,
  )
  return {
    fields: { font },
    pointCharacters: '',
    bytesOfRows,
    bytesOf: (clock, character) =>
      bytesOfRows(character ? (clock.font!.glyphs[character] as string[]) : blank),
    pointBytes: () => bytesOfRows(blank).map(() => 0),
  }
}

/**
 * The lettering of a chip that takes ASCII. `pointMask` is the bit that lights its point, if any.
 */
export function builtInLettering(builtInFont: Font, pointMask = 0): Lettering {
  const glyphs = Object.entries(builtInFont.glyphs).filter(([character]) => /[ -~]/.test(character))
  return {
    fields: {},
    builtInFont: { ...builtInFont, glyphs: Object.fromEntries(glyphs) },
    pointCharacters: pointMask ? '.' : '',
    bytesOf: (_, character = ' ') => [character.charCodeAt(0)],
    pointBytes: () => [pointMask],
  }
}

/** A character's segments and its point, or its dots row by row. */
export const emittersPerCharacter = (font: Font): number =>
  font.kind === 'dots' ? font.width * font.height : SEGMENT_NAMES[font.segments].length

/** Which of a character's emitters its glyph lights. A segment that is not wired stays dark. */
export function litBy(font: Font, character: string, wiring?: SegmentWiring): number[] {
  if (font.kind === 'dots') {
    const dots = [...(font.glyphs[character] ?? []).join('')]
    return dots.flatMap((dot, at) => (dot === LIT_DOT ? [at] : []))
  }
  const lit = segmentsOf(font.glyphs[character] ?? '').filter(
    (name) => wiring?.includes(name) ?? true,
  )
  return SEGMENT_NAMES[font.segments].flatMap((name, at) => (lit.includes(name) ? [at] : []))
}
