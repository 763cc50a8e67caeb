import { UserError } from '../../base/errors'
import { MOST_DOTS, type SegmentCount } from './schema'

export interface Size {
  width: number
  height: number
}

/** What a font's characters are made of. Every font is a shape too. */
export type Shape = { kind: 'segments'; segments: SegmentCount } | ({ kind: 'dots' } & Size)

export const describeShape = (shape: Shape): string =>
  shape.kind === 'segments' ? `${shape.segments} segments` : `${shape.width}×${shape.height} dots`

export const isSameShape = (a: Shape, b: Shape): boolean => describeShape(a) === describeShape(b)

/** Reads such as `5x7`. */
export function readSize(text: string): Size {
  const [, width = 0, height = 0] = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(text)?.map(Number) ?? []
  if ([width, height].every((side) => side >= 1 && side <= MOST_DOTS)) return { width, height }
  throw new UserError(`"${text}" is no size of a glyph.`, {
    fix: `Give the width and the height, such as 5x7, up to ${MOST_DOTS}x${MOST_DOTS}.`,
  })
}
