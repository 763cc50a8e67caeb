import { boundsOf, depthOf, placedEdge } from './geometry'
import type { Face, Position, Print } from './model'

/** The gap between layers and the captions' height, as shares of the layers' longer side. */
const GAP_SHARE = 0.68
const CAPTION_HEIGHT_SHARE = 0.06
const CAPTION_COLOUR = '#ffffff'

/** The exploded view: the face's layers, spread along z and captioned. Without layers, the face. */
export function explode(face: Face): Face {
  if (!face.layers) return face
  const slabs = face.layers.flatMap(({ parts }) => parts).filter((part) => part.form === 'slab')
  const { left, right, bottom, top } = boundsOf(slabs.flatMap(placedEdge))
  const sideMm = Math.max(right - left, top - bottom)
  const heightMm = CAPTION_HEIGHT_SHARE * sideMm

  let frontMm = 0
  const sheets = face.layers.map(({ name, parts, windows = [] }) => {
    const zMm = frontMm
    const moveBack = <Item extends Position>(item: Item): Item => ({
      ...item,
      zMm: (item.zMm ?? 0) + zMm,
    })
    const caption: Print = {
      shape: { kind: 'text', text: name, heightMm },
      yMm: top + heightMm,
      zMm,
      colour: CAPTION_COLOUR,
    }
    frontMm += Math.min(0, ...parts.map((part) => depthOf(part).backMm)) - GAP_SHARE * sideMm
    return { parts: parts.map(moveBack), windows: windows.map(moveBack), caption }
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
