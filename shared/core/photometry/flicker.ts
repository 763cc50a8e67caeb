import type { Emitters, Frame } from '../../base/frame'

const RISKS = ['no effect', 'low risk', 'above low risk'] as const

export interface Flicker {
  hz: number
  /** 100 × (max − min) / (max + min). */
  modulationPercent: number
  risk: (typeof RISKS)[number]
}

/** Rates flicker against IEEE 1789's limits for no effect and for low risk. */
export function rateFlicker(hz: number, modulationPercent: number): Flicker {
  const limits = hz < 90 ? [0.01 * hz, 0.025 * hz] : [0.0333 * hz, 0.08 * hz]
  const risk = RISKS[limits.filter((limit) => modulationPercent >= limit).length]!
  return { hz, modulationPercent, risk }
}

/** Frames are 32-bit floats, so a whole step is only nearly whole. */
const STEP_EPSILON = 0.01

/** Dithering's modulation: the total light swings between each emitter's two nearest steps. */
function ditherPercent(shares: Frame, steps: number, { primaries }: Emitters): number {
  let [min, max] = [0, 0]
  shares.forEach((share, at) => {
    const { candela } = primaries[at % primaries.length]!
    min += candela * Math.floor(share * steps + STEP_EPSILON)
    max += candela * Math.ceil(share * steps - STEP_EPSILON)
  })
  return (100 * (max - min)) / (max + min)
}

/** The worse of a frame's PWM or scan flicker and its dithering. Undefined if it has neither. */
export function flickerOf(emitters: Emitters, frame: Frame): Flicker | undefined {
  const { pulsing, count, primaries } = emitters
  const shares = frame.subarray(0, count * primaries.length)
  if (pulsing === 'steady' || shares.every((share) => share === 0)) return undefined
  const found: Flicker[] = []
  if (pulsing.scanned || shares.some((share) => share > 0 && share < 1)) {
    found.push(rateFlicker(pulsing.hz, 100))
  }
  const percent = pulsing.dither ? ditherPercent(shares, pulsing.dither.steps, emitters) : 0
  if (percent > 0) found.push(rateFlicker(pulsing.dither!.hz, percent))
  return found.sort((a, b) => b.modulationPercent / b.hz - a.modulationPercent / a.hz)[0]
}
