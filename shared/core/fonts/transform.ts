import { drawGlyph, litParts, type Glyph } from './glyphs'
import { SEGMENT_NAMES } from './schema'
import type { FontShape } from './shape'
import { STROKES } from './strokes'

/** Maps a position to the one that it is copied from, given the cell's last column and row. */
type SourceMapping = (x: number, y: number, right: number, bottom: number) => [number, number]

/** Moves a glyph's dots or segments. What leaves the cell is lost, and the decimal point stays. */
function remap(shape: FontShape, glyph: Glyph, source: SourceMapping): Glyph {
  const lit = litParts(shape, glyph)
  if (shape.kind === 'dots') {
    const { width, height } = shape
    return drawGlyph(shape, (part) => {
      const [x, y] = source(part % width, Math.floor(part / width), width - 1, height - 1)
      return x >= 0 && x < width && lit[y * width + x] === true
    })
  }
  const names = SEGMENT_NAMES[shape.segments]
  const endsOf = (part: number, move: SourceMapping = (x, y) => [x, y]): string => {
    const [x1, y1, x2, y2] = STROKES[names[part]!]
    return [move(x1, y1, 2, 2), move(x2, y2, 2, 2)].sort().join()
  }
  const drawn = lit.flatMap((isLit, part) => (isLit ? endsOf(part) : []))
  return drawGlyph(shape, (part) =>
    names[part] === 'dp' ? lit[part]! : drawn.includes(endsOf(part, source)),
  )
}

export const shift = (shape: FontShape, glyph: Glyph, across: number, down: number): Glyph =>
  remap(shape, glyph, (x, y) => [x - across, y - down])

export const flipAcross = (shape: FontShape, glyph: Glyph): Glyph =>
  remap(shape, glyph, (x, y, right) => [right - x, y])

export const flipDown = (shape: FontShape, glyph: Glyph): Glyph =>
  remap(shape, glyph, (x, y, _, bottom) => [x, bottom - y])

export function invert(shape: FontShape, glyph: Glyph): Glyph {
  const lit = litParts(shape, glyph)
  return drawGlyph(shape, (part) => !lit[part])
}

export function paint(
  shape: FontShape,
  glyph: Glyph,
  parts: readonly number[],
  on: boolean,
): Glyph {
  const lit = litParts(shape, glyph)
  return drawGlyph(shape, (part) => (parts.includes(part) ? on : lit[part]!))
}

/** Toggles the segment of that letter, if any. A split bar cycles left, right, both, none. */
export function switchSegment(shape: FontShape, glyph: Glyph, letter: string): Glyph | undefined {
  const names = shape.kind === 'segments' ? SEGMENT_NAMES[shape.segments] : []
  const halves = names.flatMap((name, part) => (name.replace(/\d/, '') === letter ? part : []))
  if (halves.length === 0) return undefined
  const lit = litParts(shape, glyph)
  const next = halves.reduce((count, part, bit) => count + (Number(lit[part]) << bit), 1)
  halves.forEach((part, bit) => (lit[part] = ((next >> bit) & 1) === 1))
  return drawGlyph(shape, (part) => lit[part]!)
}
