import { UserError } from '../../base/errors'
import { MAX_GLYPH_SIDE, type SegmentCount } from './schema'

export interface GlyphSize {
  width: number
  height: number
}

/** What a font's characters are made of. Every font is a shape too. */
export type FontShape =
  { kind: 'segments'; segments: SegmentCount } | ({ kind: 'dots' } & GlyphSize)

export const describeShape = (shape: FontShape): string =>
  shape.kind === 'segments' ? `${shape.segments} segments` : `${shape.width}×${shape.height} dots`

export const isSameShape = (a: FontShape, b: FontShape): boolean =>
  describeShape(a) === describeShape(b)

/** Reads a size such as `5x7`. */
export function readSize(text: string): GlyphSize {
  const [, width = 0, height = 0] = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(text)?.map(Number) ?? []
  if ([width, height].every((side) => side >= 1 && side <= MAX_GLYPH_SIDE)) return { width, height }
  throw new UserError(`"${text}" is no size of a glyph.`, {
    fix: `Give the width and the height, such as 5x7, up to ${MAX_GLYPH_SIDE}x${MAX_GLYPH_SIDE}.`,
  })
}
