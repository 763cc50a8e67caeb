import { estimateCurrentMa, type Emitters, type Frame } from '../../base/frame'
import type { Face } from '../geometry/model'
import { flickerOf, type Flicker } from './flicker'
import { legibilityOf, type Legibility, type Viewing } from './legibility'
import { lightAtEye, luminanceOf, totalLight, windowLights } from './light'

/** The recommended limit at a sleeper's eye (Brown et al. 2022). */
export const MAX_SLEEP_MELANOPIC_LUX = 1

/** Estimates of what one frame does to somebody in bed. The light is the clock's alone. */
export interface LightEstimates {
  /** The mean over the lit windows, in cd/m². */
  luminance: number
  lux: number
  melanopicLux: number
  legibility: Legibility
  flicker: Flicker | undefined
  currentMa: number
}

export function estimateLight(
  face: Face,
  emitters: Emitters,
  frame: Frame,
  viewing: Viewing,
): LightEstimates {
  const lights = windowLights(face, emitters, frame)
  const total = totalLight(lights)
  return {
    luminance: luminanceOf(total),
    ...lightAtEye(face, lights, viewing.distanceM),
    legibility: legibilityOf(face, total, viewing),
    flicker: flickerOf(emitters, frame),
    currentMa: estimateCurrentMa(emitters, frame),
  }
}

/** Formats to two significant digits, since an estimate is no more precise than that. */
export function formatEstimate(value: number): string {
  if (value > 0 && value < 0.0001) return '< 0.0001'
  return value.toLocaleString('en', { maximumSignificantDigits: 2 })
}
