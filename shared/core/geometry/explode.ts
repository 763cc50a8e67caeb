import { boundsOf, depthOf, placedEdge } from './geometry'
import type { Face, Place, Print } from './model'

/** Both as shares of the sheets' longer side. */
const GAP = 0.68
const CAPTION_HEIGHT = 0.06
const CAPTION_COLOUR = '#ffffff'

/** The face's layers, drawn apart and captioned. A face without layers stays as it is. */
export function explode(face: Face): Face {
  if (!face.layers) return face
  const slabs = face.layers.flatMap(({ parts }) => parts).filter((part) => part.form === 'slab')
  const { left, right, bottom, top } = boundsOf(slabs.flatMap(placedEdge))
  const sideMm = Math.max(right - left, top - bottom)
  const heightMm = CAPTION_HEIGHT * sideMm

  let frontMm = 0
  const sheets = face.layers.map(({ name, parts, windows = [] }) => {
    const zMm = frontMm
    const back = <Thing extends Place>(thing: Thing): Thing => ({
      ...thing,
      zMm: (thing.zMm ?? 0) + zMm,
    })
    const caption: Print = {
      shape: { kind: 'text', text: name, heightMm },
      yMm: top + heightMm,
      zMm,
      colour: CAPTION_COLOUR,
    }
    frontMm += Math.min(0, ...parts.map((part) => depthOf(part).backMm)) - GAP * sideMm
    return { parts: parts.map(back), windows: windows.map(back), caption }
  })
  return {
    widthMm: right - left,
    heightMm: -2 * bottom,
    parts: sheets.flatMap(({ parts }) => parts),
    windows: sheets.flatMap(({ windows }) => windows),
    prints: sheets.map(({ caption }) => caption),
    optics: face.optics,
    typeface: face.typeface,
  }
}
