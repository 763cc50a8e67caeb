import { boundsOf, moved, type Contour } from '../geometry/geometry'
import type { Place } from '../geometry/model'
import type { Region } from '../geometry/regions'
import type { Typeface } from '../geometry/typeface'

/** A sheet, true to size, that holds nothing but closed outlines. The origin is at its bottom left. */
export interface Drawing {
  title: string
  widthMm: number
  heightMm: number
  layers: Layer[]
}

export interface Layer {
  /** `cut` is a red hairline. The others are filled in black. */
  name: 'cut' | 'engrave' | 'print'
  /** In the order in which to cut them. No two contours cross. */
  regions: Region[]
}

export function movedRegion(region: Region, place: Place): Contour[] {
  return region.map((contour) => moved(contour, place))
}

/** To the micrometre. Adding 0 turns -0 into 0. */
export const roundedMm = (value: number): number => Math.round(value * 1000) / 1000 + 0

/** A design's name as one line, with nothing in it that a file format could take for its own. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]+/gu, ' ').trim()
}

/** A line of lettering that starts at `xMm`, with the middle of its capitals at `yMm`. */
export function caption(
  typeface: Typeface,
  text: string,
  heightMm: number,
  { xMm = 0, yMm }: Place,
): Region {
  const contours = typeface.outline({ text, heightMm })
  return movedRegion(contours, { xMm: xMm - boundsOf(contours.flat()).left, yMm })
}
