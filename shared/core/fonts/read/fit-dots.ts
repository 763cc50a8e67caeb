import { drawRows } from '../glyphs'
import { LIT_DOT } from '../schema'
import type { GlyphSize } from '../shape'
import { trimBitmap } from './trim'
import type { Bitmap, DotSource } from './source'
import { squeeze, transpose } from './squeeze'

/** What becomes of a glyph that is too large. */
export type FitMode = 'squeeze' | 'crop'

export interface DotBox extends GlyphSize {
  left: number
  top: number
}

export interface FittedGlyph {
  rows: string[]
  change?: 'moved' | 'cut'
}

const sizeOf = ({ rows }: Bitmap): GlyphSize => ({
  width: rows[0]?.length ?? 0,
  height: rows.length,
})
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!

/** The median bounds of the capitals and digits or, in a font with none, of its first glyphs. */
export function typicalBounds(source: DotSource): DotBox {
  const letters = [...'ABCDEFGHKLMNOPRSTUVWXYZ023456789'].flatMap(
    (letter) => source.glyphs.get(letter.charCodeAt(0)) ?? [],
  )
  const sample = letters.length > 0 ? letters : [...source.glyphs.values()].slice(0, 200)
  const inks = sample.flatMap((draw) => trimBitmap(draw()) ?? [])
  if (inks.length === 0) return { left: 0, top: 0, width: 1, height: 1 }
  return {
    left: median(inks.map(({ left }) => left)),
    top: median(inks.map(({ top }) => top)),
    width: median(inks.map((ink) => sizeOf(ink).width)),
    height: median(inks.map((ink) => sizeOf(ink).height)),
  }
}

/** The part of the font's cell that goes in the middle of the display's: all of it, if that fits. */
export function sourceWindow(source: DotSource, cell: GlyphSize): DotBox {
  const typical = typicalBounds(source)
  return {
    ...(source.width <= cell.width
      ? { left: 0, width: source.width }
      : { left: typical.left, width: typical.width }),
    ...(source.height <= cell.height
      ? { top: 0, height: source.height }
      : { top: typical.top, height: typical.height }),
  }
}

/** Where a run of `length` dots starts in the cell, before it is clamped to fit. */
function startOf(offset: number, length: number, area: number, cell: number): number {
  if (area <= cell) return offset + Math.floor((cell - area) / 2)
  return length >= cell ? 0 : Math.round((offset * (cell - length)) / (area - length))
}

export function fitBitmap(
  bitmap: Bitmap,
  area: DotBox,
  cell: GlyphSize,
  fit: FitMode,
): FittedGlyph {
  const ink = trimBitmap(bitmap) ?? { rows: [], left: area.left, top: area.top }
  const size = sizeOf(ink)
  const isCut = size.width > cell.width || size.height > cell.height
  const rows =
    isCut && fit === 'squeeze'
      ? transpose(squeeze(transpose(squeeze(ink.rows, cell.height)), cell.width))
      : ink.rows
  const x = startOf(ink.left - area.left, size.width, area.width, cell.width)
  const y = startOf(ink.top - area.top, size.height, area.height, cell.height)
  const left = Math.max(0, Math.min(x, cell.width - size.width))
  const top = Math.max(0, Math.min(y, cell.height - size.height))
  return {
    rows: drawRows(cell.width, cell.height, (x, y) => rows[y - top]?.[x - left] === LIT_DOT),
    change: isCut ? 'cut' : left !== x || top !== y ? 'moved' : undefined,
  }
}
