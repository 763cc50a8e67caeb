import { UserError } from '../../../base/errors'
import type { SegmentCount } from '../schema'
import type { GlyphSize } from '../shape'

/** Rows of dots, and where their top left lies in the font's cell. */
export interface Bitmap {
  rows: readonly string[]
  left: number
  top: number
}

interface SourceInfo {
  name?: string
  /** The file format, such as "BDF". */
  form: string
  notes: string[]
}

export interface SegmentSource extends SourceInfo {
  kind: 'segments'
  segments: SegmentCount
  glyphs: Map<number, string>
}

export interface DotSource extends SourceInfo, GlyphSize {
  kind: 'dots'
  /** Keyed by code point. Each is decoded on demand, since a file may hold 60,000. */
  glyphs: Map<number, () => Bitmap>
}

/** The glyphs of a file, before any are picked or fitted to a display. */
export type SourceFont = SegmentSource | DotSource

export const lineError = (line: number, message: string, fix: string): UserError =>
  new UserError(`Line ${line}: ${message}`, { fix })

const NIBBLES = Array.from({ length: 16 }, (_, value) =>
  value.toString(2).padStart(4, '0').replaceAll('0', '.').replaceAll('1', '#'),
)

/** The highest bit is the left dot. */
export const hexToDots = (hex: string): string =>
  Array.from(hex, (digit) => NIBBLES[Number.parseInt(digit, 16)]).join('')
