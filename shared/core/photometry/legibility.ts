import { boundsOf, depthOf, placedEdge } from '../geometry/geometry'
import { colourOf, linearRgb } from '../geometry/materials'
import type { Face } from '../geometry/model'
import { pickBounds } from '../geometry/pick'
import { weightedSum } from './colour'
import { veilingLuminance, finestArcminutes, mesopicLuminance } from './eye'
import { luminanceOf, mattLuminance, type WindowLight } from './light'

const ARCMINUTES_PER_RADIAN = (60 * 180) / Math.PI
/** A letter on an eye chart is five of the finest details high. */
const DETAILS_PER_LETTER = 5
/** The lowest contrast that can be read. */
const MIN_CONTRAST = 0.25
/** Reading is easy at these multiples of the minimum size and the minimum contrast. */
const EASY_FACTORS = { size: 2, contrast: 4 }
/** What any front reflects from its surface, however dark it is. */
const SURFACE_REFLECTANCE = 0.01
/** A dial is read as if it were a letter of this share of its height. */
const DIAL_DETAIL = 0.15

export interface Viewing {
  roomLux: number
  distanceM: number
  minutesInDark: number
}

export interface Legibility {
  rating: 'easy' | 'hard' | 'unreadable'
  /** The factor that limits legibility most. */
  limit: 'size' | 'contrast'
  /** How far away its size is still easy to read. */
  easyWithinM: number
}

function characterHeightMm(face: Face): number {
  if (face.windows.length === 0) return DIAL_DETAIL * face.heightMm
  const picks = [...pickBounds(face).values()]
  const boxes = picks.length > 0 ? picks : [boundsOf(face.windows.flatMap(placedEdge))]
  return Math.max(...boxes.map(({ top, bottom }) => top - bottom))
}

/** The reflectance of a lit window's background: an unlit window, or else the front. */
function backgroundReflectance({ parts, optics }: Face): number {
  const slabs = parts
    .filter((part) => part.form === 'slab' && !part.holes?.length)
    .sort((a, b) => depthOf(b).frontMm - depthOf(a).frontMm)
  const front = slabs.findIndex(({ material }) => material !== 'glass')
  const tints = (front < 0 ? slabs : slabs.slice(0, front)).map(colourOf)
  const colour = optics.unlit ?? colourOf(slabs[front] ?? { material: 'plastic' })
  const passed = [colour, ...tints].reduce((share, hex) => share * weightedSum(linearRgb(hex)), 1)
  return SURFACE_REFLECTANCE + passed
}

/** `light` is that of all the lit windows. A face without windows is read by the room's light. */
export function legibilityOf(face: Face, light: WindowLight, viewing: Viewing): Legibility {
  const reflected = mattLuminance(viewing.roomLux, backgroundReflectance(face))
  const isLit = face.windows.length > 0
  const scotopic = luminanceOf({ ...light, candela: light.scotopicCandela })
  const [foreground, background] = isLit
    ? [mesopicLuminance(luminanceOf(light), scotopic), reflected]
    : [reflected, 0]
  const contrast = foreground / (background + veilingLuminance(viewing.minutesInDark))
  const minRadians =
    (DETAILS_PER_LETTER * finestArcminutes(foreground + background)) / ARCMINUTES_PER_RADIAN
  const easyWithinM = characterHeightMm(face) / 1000 / (EASY_FACTORS.size * minRadians)

  // Each score is 0 at the limit of legibility, and 1 where reading becomes easy.
  const bySize = 1 + Math.log(easyWithinM / viewing.distanceM) / Math.log(EASY_FACTORS.size)
  const byContrast = Math.log(contrast / MIN_CONTRAST) / Math.log(EASY_FACTORS.contrast)
  const ease = Math.min(bySize, byContrast)
  return {
    rating: ease >= 1 ? 'easy' : ease >= 0 ? 'hard' : 'unreadable',
    limit: bySize < byContrast ? 'size' : 'contrast',
    easyWithinM,
  }
}
