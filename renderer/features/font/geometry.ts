import { litParts, type Glyph } from '@shared/core/fonts/glyphs'
import { SEGMENT_NAMES, type SegmentCount } from '@shared/core/fonts/schema'
import { describeShape, type FontShape, type GlyphSize } from '@shared/core/fonts/shape'
import { segmentPolygons } from '@shared/core/geometry/segments'

/** One segment or dot, in the order of `litParts`. */
export interface GlyphPart {
  name: string
  path: string
  x: number
  y: number
}

export interface GlyphDrawing extends GlyphSize {
  viewBox: string
  parts: GlyphPart[]
  /** Every part, as one path. */
  whole: string
}

/** The proportions of a common 0.54 inch character, in tenths of a millimetre. */
const CHARACTER = { widthMm: 80, heightMm: 138, strokeMm: 11, slantDegrees: 6 }
const DOT_PITCH = 20
const DOT_SIDE = 16
const DOT_ROUNDING = 3

const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value) / values.length

function segmentParts(segments: SegmentCount): GlyphPart[] {
  const polygons = segmentPolygons(segments, CHARACTER)
  return SEGMENT_NAMES[segments].map((name) => {
    const points = polygons[name]!
    return {
      name,
      path: `M${points.map(([x, y]) => `${x.toFixed(1)} ${(-y).toFixed(1)}`).join('L')}z`,
      x: mean(points.map(([x]) => x)),
      y: -mean(points.map(([, y]) => y)),
    }
  })
}

function dotParts({ width, height }: GlyphSize): GlyphPart[] {
  const [side, r] = [DOT_SIDE - 2 * DOT_ROUNDING, DOT_ROUNDING]
  const outline = `h${side}q${r} 0 ${r} ${r}v${side}q0 ${r} -${r} ${r}h-${side}q-${r} 0 -${r} -${r}v-${side}q0 -${r} ${r} -${r}z`
  return Array.from({ length: width * height }, (_, part) => {
    const [column, row] = [part % width, Math.floor(part / width)]
    const [x, y] = [(column + 0.5) * DOT_PITCH, (row + 0.5) * DOT_PITCH]
    const name = `row ${row + 1}, column ${column + 1}`
    return { name, path: `M${x - side / 2} ${y - DOT_SIDE / 2}${outline}`, x, y }
  })
}

function draw(shape: FontShape): GlyphDrawing {
  const parts = shape.kind === 'dots' ? dotParts(shape) : segmentParts(shape.segments)
  const [left, top, width, height] =
    shape.kind === 'dots'
      ? [0, 0, shape.width * DOT_PITCH, shape.height * DOT_PITCH]
      : [-50, -72, 106, 144]
  const whole = parts.map(({ path }) => path).join('')
  return { viewBox: `${left} ${top} ${width} ${height}`, width, height, parts, whole }
}

const drawings = new Map<string, GlyphDrawing>()

export function drawingOf(shape: FontShape): GlyphDrawing {
  const key = describeShape(shape)
  if (!drawings.has(key)) drawings.set(key, draw(shape))
  return drawings.get(key)!
}

export function pathOf(shape: FontShape, glyph: Glyph): string {
  const { parts } = drawingOf(shape)
  return litParts(shape, glyph)
    .map((isLit, part) => (isLit ? parts[part]?.path : ''))
    .join('')
}
