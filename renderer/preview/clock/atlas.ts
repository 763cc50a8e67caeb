import { CanvasTexture } from 'three'
import type { Bounds } from '@shared/face/geometry'
import type { Stamp } from '../shapes'

const LARGEST_SIDE_PX = 2048
const LARGEST_TILE_PX = 256

/** A stamp's place in the atlas. */
export interface Tile {
  /** The stamp and its halo, about its origin. */
  boundsMm: Bounds
  /** The texture coordinates of its origin. */
  origin: [u: number, v: number]
  uvPerMm: number
}

/** Each distinct shape, drawn once: sharp in the red channel, and its halo in the green. */
export function drawAtlas(stamps: ReadonlySet<Stamp>, haloMm: number) {
  const columns = Math.max(1, Math.ceil(Math.sqrt(stamps.size)))
  const tilePx = Math.min(LARGEST_TILE_PX, Math.floor(LARGEST_SIDE_PX / columns))
  const sidePx = columns * tilePx
  const canvas = Object.assign(document.createElement('canvas'), { width: sidePx, height: sidePx })
  const context = canvas.getContext('2d', { alpha: false, willReadFrequently: true })!
  context.fillRect(0, 0, sidePx, sidePx)
  context.globalCompositeOperation = 'lighter'
  context.fillStyle = '#f00'
  context.shadowColor = '#0f0'

  const tiles = new Map<Stamp, Tile>()
  for (const stamp of stamps) {
    const { left, right, bottom, top } = stamp.bounds
    const longestMm = Math.max(right - left, top - bottom, 0.01)
    const marginMm = 1.5 * haloMm + 0.05 * longestMm
    const pxPerMm = tilePx / (longestMm + 2 * marginMm)
    const [column, row] = [tiles.size % columns, Math.floor(tiles.size / columns)]
    const xPx = (column + 0.5) * tilePx - (pxPerMm * (left + right)) / 2
    const yPx = (row + 0.5) * tilePx + (pxPerMm * (bottom + top)) / 2
    context.save()
    // Without a clip, each shadow is blurred and blended over the whole canvas.
    context.beginPath()
    context.rect(column * tilePx, row * tilePx, tilePx, tilePx)
    context.clip()
    context.setTransform(pxPerMm, 0, 0, -pxPerMm, xPx, yPx)
    context.shadowBlur = 1.2 * haloMm * pxPerMm
    stamp.fill(context)
    context.restore()
    tiles.set(stamp, {
      boundsMm: {
        left: left - marginMm,
        right: right + marginMm,
        bottom: bottom - marginMm,
        top: top + marginMm,
      },
      origin: [xPx / sidePx, 1 - yPx / sidePx],
      uvPerMm: pxPerMm / sidePx,
    })
  }
  return { texture: new CanvasTexture(canvas), tiles }
}
