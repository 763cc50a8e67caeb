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

function blackSquare(sidePx: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width: sidePx, height: sidePx })
  return canvas.getContext('2d', { alpha: false, willReadFrequently: true })!
}

/** A stamp in the middle of a square: sharp in the red channel, and its halo in the green. */
function drawSquare(stamp: Stamp, haloMm: number, sidePx: number) {
  const { left, right, bottom, top } = stamp.bounds
  const longestMm = Math.max(right - left, top - bottom, 0.01)
  const marginMm = 1.5 * haloMm + 0.05 * longestMm
  const pxPerMm = sidePx / (longestMm + 2 * marginMm)
  const xPx = (sidePx - pxPerMm * (left + right)) / 2
  const yPx = (sidePx + pxPerMm * (bottom + top)) / 2
  const context = blackSquare(sidePx)
  context.globalCompositeOperation = 'lighter'
  context.fillStyle = '#f00'
  context.shadowColor = '#0f0'
  context.shadowBlur = 1.2 * haloMm * pxPerMm
  context.setTransform(pxPerMm, 0, 0, -pxPerMm, xPx, yPx)
  stamp.fill(context)
  const boundsMm = {
    left: left - marginMm,
    right: right + marginMm,
    bottom: bottom - marginMm,
    top: top + marginMm,
  }
  return { canvas: context.canvas, haloMm, boundsMm, xPx, yPx, pxPerMm }
}

/** Blurring is slow, and an edit changes few shapes. */
const squares = new WeakMap<Stamp, ReturnType<typeof drawSquare>>()

/** One texture that holds each stamp once. */
export function drawAtlas(stamps: ReadonlySet<Stamp>, haloMm: number) {
  const columns = Math.max(1, Math.ceil(Math.sqrt(stamps.size)))
  const tilePx = Math.min(LARGEST_TILE_PX, Math.floor(LARGEST_SIDE_PX / columns))
  const sidePx = columns * tilePx
  const context = blackSquare(sidePx)
  const tiles = new Map<Stamp, Tile>()
  for (const stamp of stamps) {
    const kept = squares.get(stamp)
    const fits = kept?.haloMm === haloMm && kept.canvas.width === tilePx
    const square = fits ? kept : drawSquare(stamp, haloMm, tilePx)
    const [leftPx, topPx] = [
      (tiles.size % columns) * tilePx,
      Math.floor(tiles.size / columns) * tilePx,
    ]
    squares.set(stamp, square)
    context.drawImage(square.canvas, leftPx, topPx)
    tiles.set(stamp, {
      boundsMm: square.boundsMm,
      origin: [(leftPx + square.xPx) / sidePx, 1 - (topPx + square.yPx) / sidePx],
      uvPerMm: square.pxPerMm / sidePx,
    })
  }
  return { texture: new CanvasTexture(context.canvas), tiles }
}
