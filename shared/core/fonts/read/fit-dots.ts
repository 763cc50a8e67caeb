import { drawRows } from '../glyphs'
import { LIT_DOT } from '../schema'
import type { Size } from '../shape'
import { inkOf } from './ink'
import type { Bitmap, DotSource } from './source'
import { squeeze, transpose } from './squeeze'

/** What becomes of a glyph that is too large. */
export type Fit = 'squeeze' | 'crop'

export interface Box extends Size {
  left: number
  top: number
}

export interface Fitted {
  rows: string[]
  change?: 'moved' | 'cut'
}

const sizeOf = ({ rows }: Bitmap): Size => ({ width: rows[0]?.length ?? 0, height: rows.length })
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!

/** Where the usual capital or digit lies, or, in a font with none, the usual glyph. */
export function bodyOf(source: DotSource): Box {
  const letters = [...'ABCDEFGHKLMNOPRSTUVWXYZ023456789'].flatMap(
    (letter) => source.glyphs.get(letter.charCodeAt(0)) ?? [],
  )
  const sample = letters.length > 0 ? letters : [...source.glyphs.values()].slice(0, 200)
  const inks = sample.flatMap((draw) => inkOf(draw()) ?? [])
  if (inks.length === 0) return { left: 0, top: 0, width: 1, height: 1 }
  return {
    left: median(inks.map(({ left }) => left)),
    top: median(inks.map(({ top }) => top)),
    width: median(inks.map((ink) => sizeOf(ink).width)),
    height: median(inks.map((ink) => sizeOf(ink).height)),
  }
}

/** The part of the font's cell that goes in the middle of the display's: all of it, if that fits. */
export function frameOf(source: DotSource, cell: Size): Box {
  const body = bodyOf(source)
  return {
    ...(source.width <= cell.width
      ? { left: 0, width: source.width }
      : { left: body.left, width: body.width }),
    ...(source.height <= cell.height
      ? { top: 0, height: source.height }
      : { top: body.top, height: body.height }),
  }
}

/** Where ink of some length starts in the cell, before it is pushed inside. */
function startOf(offset: number, length: number, frame: number, cell: number): number {
  if (frame <= cell) return offset + Math.floor((cell - frame) / 2)
  return length >= cell ? 0 : Math.round((offset * (cell - length)) / (frame - length))
}

export function fitBitmap(bitmap: Bitmap, frame: Box, cell: Size, fit: Fit): Fitted {
  const ink = inkOf(bitmap) ?? { rows: [], left: frame.left, top: frame.top }
  const size = sizeOf(ink)
  const isCut = size.width > cell.width || size.height > cell.height
  const rows =
    isCut && fit === 'squeeze'
      ? transpose(squeeze(transpose(squeeze(ink.rows, cell.height)), cell.width))
      : ink.rows
  const x = startOf(ink.left - frame.left, size.width, frame.width, cell.width)
  const y = startOf(ink.top - frame.top, size.height, frame.height, cell.height)
  const left = Math.max(0, Math.min(x, cell.width - size.width))
  const top = Math.max(0, Math.min(y, cell.height - size.height))
  return {
    rows: drawRows(cell.width, cell.height, (x, y) => rows[y - top]?.[x - left] === LIT_DOT),
    change: isCut ? 'cut' : left !== x || top !== y ? 'moved' : undefined,
  }
}
