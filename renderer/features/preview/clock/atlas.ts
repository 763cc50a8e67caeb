import { CanvasTexture, Texture, Vector2, type WebGLRenderer } from 'three'
import type { Bounds } from '@shared/core/geometry/geometry'
import type { Shape } from '@shared/core/geometry/model'
import type { Typeface } from '@shared/core/geometry/typeface'
import { stampMaker, type Stamp } from '../shapes'

const MAX_SIDE_PX = 2048
const MAX_TILE_PX = 256
/** Spare tiles, so that a letter added by an edit costs one tile and not a new atlas. */
const SPARE_TILES = 12

/** A stamp's place in the atlas. */
export interface Tile {
  /** The stamp and its halo, about its origin. */
  boundsMm: Bounds
  /** The texture coordinates of its origin. */
  origin: [u: number, v: number]
  uvPerMm: number
}

/** Each distinct shape, drawn once: sharp in the red channel, and its halo in the green. */
export class Atlas {
  readonly texture: CanvasTexture
  private readonly stampOf: (shape: Shape) => Stamp
  private readonly context: CanvasRenderingContext2D
  private readonly columns: number
  private readonly tilePx: number
  private readonly tiles = new Map<Stamp, Tile>()
  /** The corners of tiles that were drawn after the texture went to the graphics card. */
  private pendingUploads: Vector2[] | undefined

  constructor(
    shapes: readonly Shape[],
    private readonly typeface: Typeface | undefined,
    private readonly haloMm: number,
  ) {
    this.stampOf = stampMaker(typeface)
    this.columns = Math.ceil(Math.sqrt(new Set(shapes.map(this.stampOf)).size + SPARE_TILES))
    this.tilePx = Math.min(MAX_TILE_PX, Math.floor(MAX_SIDE_PX / this.columns))
    const side = this.columns * this.tilePx
    const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side })
    this.context = canvas.getContext('2d', { alpha: false, willReadFrequently: true })!
    this.context.globalCompositeOperation = 'lighter'
    this.context.fillStyle = '#f00'
    this.context.shadowColor = '#0f0'
    this.texture = new CanvasTexture(canvas)
    this.texture.onUpdate = () => (this.pendingUploads = [])
  }

  canHold(shapes: readonly Shape[], typeface: Typeface | undefined, haloMm: number): boolean {
    if (typeface !== this.typeface || haloMm !== this.haloMm) return false
    return new Set([...this.tiles.keys(), ...shapes.map(this.stampOf)]).size <= this.columns ** 2
  }

  tileOf(shape: Shape): Tile {
    const stamp = this.stampOf(shape)
    if (!this.tiles.has(stamp)) this.tiles.set(stamp, this.draw(stamp))
    return this.tiles.get(stamp)!
  }

  /** Uploads the new tiles to the texture, whose rows count from the bottom. */
  upload(renderer: WebGLRenderer): void {
    const { context, tilePx } = this
    for (const { x, y } of this.pendingUploads?.splice(0) ?? []) {
      const tile = new Texture(context.getImageData(x, y, tilePx, tilePx))
      const corner = new Vector2(x, context.canvas.height - y - tilePx)
      renderer.copyTextureToTexture(tile, this.texture, null, corner)
    }
  }

  private draw(stamp: Stamp): Tile {
    const { context, columns, tilePx, haloMm } = this
    const { left, right, bottom, top } = stamp.bounds
    const longestMm = Math.max(right - left, top - bottom, 0.01)
    const marginMm = 1.5 * haloMm + 0.05 * longestMm
    const pxPerMm = tilePx / (longestMm + 2 * marginMm)
    const [column, row] = [this.tiles.size % columns, Math.floor(this.tiles.size / columns)]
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
    this.pendingUploads?.push(new Vector2(column * tilePx, row * tilePx))
    const sidePx = context.canvas.width
    return {
      boundsMm: {
        left: left - marginMm,
        right: right + marginMm,
        bottom: bottom - marginMm,
        top: top + marginMm,
      },
      origin: [xPx / sidePx, 1 - yPx / sidePx],
      uvPerMm: pxPerMm / sidePx,
    }
  }
}
