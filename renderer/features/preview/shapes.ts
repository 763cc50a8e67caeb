import {
  boundsOf,
  edgeOf,
  outlineOf,
  type Bounds,
  type Contour,
} from '@shared/core/geometry/geometry'
import type { Shape } from '@shared/core/geometry/model'
import type { Typeface } from '@shared/core/geometry/typeface'

/** Browsers refuse tiny font sizes, so system text is set large and scaled down. */
const SYSTEM_SIZE_PX = 100
/** A full-width character fills its square, so it is set only a little larger than a capital. */
const SYSTEM_EM = 1.2

/** A shape, ready to be filled on a canvas whose units are millimetres with y up. */
export interface Stamp {
  bounds: Bounds
  fill(context: CanvasRenderingContext2D): void
}

export function pathOf(contours: readonly Contour[]): Path2D {
  const path = new Path2D()
  for (const contour of contours) {
    contour.forEach(([x, y], at) => (at === 0 ? path.moveTo(x, y) : path.lineTo(x, y)))
    path.closePath()
  }
  return path
}

function systemTextStamp(text: string, heightMm: number, maxWidthMm = Infinity): Stamp {
  const emMm = SYSTEM_EM * heightMm
  const widthMm = Math.min(maxWidthMm, emMm * [...text].length)
  return {
    bounds: boundsOf(edgeOf({ kind: 'rect', widthMm, heightMm: 1.3 * emMm })),
    fill(context) {
      const scale = emMm / SYSTEM_SIZE_PX
      context.save()
      context.scale(scale, -scale)
      context.font = `600 ${SYSTEM_SIZE_PX}px system-ui, sans-serif`
      context.textAlign = 'center'
      context.textBaseline = 'middle'
      context.fillText(text, 0, 0, widthMm / scale)
      context.restore()
    },
  }
}

function makeStamp(shape: Shape, typeface: Typeface | undefined): Stamp {
  if (shape.kind === 'text' && typeface?.missingCharacters(shape.text).length !== 0) {
    return systemTextStamp(shape.text, shape.heightMm, shape.maxWidthMm)
  }
  const contours = outlineOf(shape, typeface)
  const path = pathOf(contours)
  return { bounds: boundsOf(contours.flat()), fill: (context) => context.fill(path) }
}

/** Gives one stamp for equal shapes. Text that the typeface lacks is set in the system's fonts. */
export function stampMaker(typeface: Typeface | undefined): (shape: Shape) => Stamp {
  const stamps = new Map<string, Stamp>()
  const known = new WeakMap<Shape, Stamp>()
  return (shape) => {
    if (known.has(shape)) return known.get(shape)!
    const key = JSON.stringify(shape)
    if (!stamps.has(key)) stamps.set(key, makeStamp(shape, typeface))
    known.set(shape, stamps.get(key)!)
    return stamps.get(key)!
  }
}
