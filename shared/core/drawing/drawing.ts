import { boundsOf, translate, type Contour } from '../geometry/geometry'
import type { Position } from '../geometry/model'
import type { Region } from '../geometry/regions'
import type { Typeface } from '../geometry/typeface'

/** A sheet, true to size, that holds nothing but closed outlines. The origin is at its bottom left. */
export interface Drawing {
  title: string
  widthMm: number
  heightMm: number
  layers: DrawingLayer[]
}

export interface DrawingLayer {
  /** `cut` is a red hairline. The others are filled in black. */
  name: 'cut' | 'engrave' | 'print'
  /** The regions in cutting order. No two contours cross. */
  regions: Region[]
}

export function translateRegion(region: Region, offset: Position): Contour[] {
  return region.map((contour) => translate(contour, offset))
}

/** Rounds to the micrometre. Adding 0 turns -0 into 0. */
export const roundedMm = (value: number): number => Math.round(value * 1000) / 1000 + 0

/** Replaces control characters and line breaks with spaces, so that any file format can hold it. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]+/gu, ' ').trim()
}

/** A line of lettering that starts at `xMm`, with the middle of its capitals at `yMm`. */
export function caption(
  typeface: Typeface,
  text: string,
  heightMm: number,
  { xMm = 0, yMm }: Position,
): Region {
  const contours = typeface.outline({ text, heightMm })
  return translateRegion(contours, { xMm: xMm - boundsOf(contours.flat()).left, yMm })
}
