import type { Emitters, Frame } from '../../base/frame'

const RISKS = ['no effect', 'low risk', 'above low risk'] as const

export interface Flicker {
  hz: number
  /** 100 × (most − least) / (most + least). */
  modulationPercent: number
  risk: (typeof RISKS)[number]
}

/** By the two lines of IEEE 1789. */
export function rateFlicker(hz: number, modulationPercent: number): Flicker {
  const limits = hz < 90 ? [0.01 * hz, 0.025 * hz] : [0.0333 * hz, 0.08 * hz]
  const risk = RISKS[limits.filter((limit) => modulationPercent >= limit).length]!
  return { hz, modulationPercent, risk }
}

/** Frames are 32-bit floats, so a whole step is only nearly whole. */
const WHOLE_WITHIN = 0.01

/** The light as a whole swings between every emitter's step below and its step above. */
function ditherPercent(shares: Frame, steps: number, { primaries }: Emitters): number {
  let [least, most] = [0, 0]
  shares.forEach((share, at) => {
    const { candela } = primaries[at % primaries.length]!
    least += candela * Math.floor(share * steps + WHOLE_WITHIN)
    most += candela * Math.ceil(share * steps - WHOLE_WITHIN)
  })
  return (100 * (most - least)) / (most + least)
}

/** The worse of a frame's two kinds of flicker. A steady or dark display has none. */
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
