import type { Emitters, Frame } from '@shared/base/frame'
import {
  areaMm2,
  depthOf,
  flatPrintsOf,
  translate,
  slabContours,
} from '@shared/core/geometry/geometry'
import { windowGlow, type Rgb } from '@shared/core/geometry/glow'
import { colourOf } from '@shared/core/geometry/materials'
import type { FacePart, Position, PlacedShape, Slab } from '@shared/core/geometry/model'
import type { LoadedFace } from '../loaded-face'
import { pathOf, stampMaker } from '../shapes'

const [MIN_VISIBLE_PIXELS, MAX_PASSES] = [6, 4]

const painters = new WeakMap<LoadedFace, FlatPainter>()

function cssColour(rgb: Rgb, whitening: number): string {
  const white = whitening * Math.max(...rgb)
  return `rgb(${rgb.map((value) => 255 * Math.min(1, value + white) ** (1 / 2.2)).join(' ')})`
}

/** Draws a face from straight ahead, on a 2D canvas. The unlit face is drawn once and cached. */
export class FlatPainter {
  private readonly stampOf
  private unlit: HTMLCanvasElement | undefined

  private constructor(private readonly loadedFace: LoadedFace) {
    this.stampOf = stampMaker(loadedFace.typeface)
  }

  static of(loadedFace: LoadedFace): FlatPainter {
    if (!painters.has(loadedFace)) painters.set(loadedFace, new FlatPainter(loadedFace))
    return painters.get(loadedFace)!
  }

  /** Fills the canvas, which has the face's proportions. */
  paint(canvas: HTMLCanvasElement, emitters: Emitters, frame: Frame): void {
    const { windows, optics, hands = [], widthMm } = this.loadedFace.face
    const context = canvas.getContext('2d')!
    context.reset()
    context.drawImage(this.unlitAt(canvas), 0, 0)
    this.useMillimetres(context)
    for (const hand of hands) {
      context.save()
      context.translate(hand.xMm ?? 0, hand.yMm ?? 0)
      context.rotate(-2 * Math.PI * (frame[hand.channel] ?? 0))
      context.fillStyle = colourOf(hand)
      context.fill(this.slabPath(hand, {}), 'evenodd')
      context.restore()
    }
    context.globalCompositeOperation = 'screen'
    context.shadowBlur = (2.5 * optics.haloMm * canvas.width) / widthMm
    for (const window of windows) {
      const glow = windowGlow(window, emitters, frame)
      if (Math.max(...glow) === 0) continue
      context.shadowColor = cssColour(glow, 0)
      // A bare LED die or a filament is thinner than a pixel, and drawn once it would look dim.
      const { shape } = window
      const grainMm2 = shape.kind === 'line' ? shape.widthMm ** 2 : areaMm2(shape)
      const pixels = grainMm2 * (canvas.width / widthMm) ** 2
      const passes = Math.min(MAX_PASSES, Math.ceil(MIN_VISIBLE_PIXELS / pixels))
      for (let pass = 0; pass < passes; pass++) this.stamp(context, window, cssColour(glow, 0.06))
    }
  }

  private unlitAt({ width, height }: HTMLCanvasElement): HTMLCanvasElement {
    if (this.unlit?.width === width && this.unlit.height === height) return this.unlit
    this.unlit = Object.assign(document.createElement('canvas'), { width, height })
    const context = this.unlit.getContext('2d')!
    this.useMillimetres(context)
    const { face } = this.loadedFace
    const layers = [
      ...face.parts.map((part) => ({
        zMm: depthOf(part).frontMm,
        draw: () => this.part(context, part),
      })),
      ...flatPrintsOf(face).map((ink) => ({
        zMm: ink.zMm ?? 0,
        draw: () => this.stamp(context, ink, ink.colour),
      })),
    ]
    for (const { draw } of layers.sort((a, b) => a.zMm - b.zMm)) draw()
    return this.unlit
  }

  private useMillimetres(context: CanvasRenderingContext2D): void {
    const { width, height } = context.canvas
    const { widthMm, heightMm } = this.loadedFace.face
    context.setTransform(width / widthMm, 0, 0, -height / heightMm, width / 2, height / 2)
  }

  private stamp(context: CanvasRenderingContext2D, placed: PlacedShape, colour: string): void {
    context.save()
    context.translate(placed.xMm ?? 0, placed.yMm ?? 0)
    context.fillStyle = colour
    this.stampOf(placed.shape).fill(context)
    context.restore()
  }

  private part(context: CanvasRenderingContext2D, part: FacePart): void {
    const path = this.partPath(part)
    const { widthMm, heightMm } = this.loadedFace.face
    context.save()
    context.fillStyle = colourOf(part)
    // Clear glass is left out: over nothing, multiplying by white would paint it white.
    if (part.material === 'glass') context.globalCompositeOperation = 'multiply'
    if (part.material !== 'glass' || part.colour) context.fill(path, 'evenodd')
    context.restore()
    const sheen = context.createLinearGradient(-widthMm / 2, heightMm / 2, widthMm / 2, -heightMm)
    sheen.addColorStop(0, part.material === 'glass' ? '#ffffff1c' : '#ffffff12')
    sheen.addColorStop(0.5, '#ffffff03')
    sheen.addColorStop(1, '#00000040')
    context.fillStyle = sheen
    context.fill(path, 'evenodd')
    context.lineWidth = widthMm / context.canvas.width
    context.strokeStyle = part.material === 'glass' ? '#ffffff30' : '#00000050'
    context.stroke(path)
  }

  private partPath(part: FacePart): Path2D {
    if (part.form === 'slab') return this.slabPath(part, part)
    const { xMm = 0, yMm = 0, heightMm } = part
    const path = new Path2D()
    if (part.form === 'lens') {
      path.ellipse(xMm, yMm, part.widthMm / 2, heightMm / 2, 0, 0, 2 * Math.PI)
    } else {
      const radiusMm = part.diameterMm / 2
      const domeMm = part.domed ? radiusMm : 0
      const corners = [0, 0, domeMm, domeMm]
      path.roundRect(xMm - radiusMm, yMm - heightMm / 2, 2 * radiusMm, heightMm, corners)
    }
    return path
  }

  private slabPath(slab: Slab, place: Position): Path2D {
    return pathOf(slabContours(slab).map((contour) => translate(contour, place)))
  }
}
