/** The sensor's smoothing. `lib/smoothing.c` and `Smoother` agree to the last bit. */
import type { Dimming } from './schema'

export const SAMPLE_MS = 64

/** A reversal within the guard band counts as a real change once it has lasted 3 s. */
const GUARD_TIMEOUT_SAMPLES = 3072 / SAMPLE_MS

export interface SmoothingConstants {
  /** Low-pass coefficient while the ADC value rises, in Q16. */
  rise: number
  fall: number
  guardCounts: number
}

function lowPassCoefficient(timeConstantSeconds: number): number {
  const share = 1 - Math.exp(-SAMPLE_MS / 1000 / timeConstantSeconds)
  return Math.min(0xffff, Math.round(share * 0x10000))
}

export function smoothingConstants({ smoothing, sensor }: Dimming): SmoothingConstants {
  const brighter = lowPassCoefficient(smoothing.brighterSeconds)
  const darker = lowPassCoefficient(smoothing.darkerSeconds)
  const [rise, fall] = sensor.connectedTo === 'vcc' ? [brighter, darker] : [darker, brighter]
  return { rise, fall, guardCounts: smoothing.guardCounts }
}

export class Smoother {
  private accepted: number
  private direction = 0
  private ignoredSamples = 0
  /** The filtered ADC value, in Q16. */
  private smoothed: number

  constructor(
    private readonly constants: SmoothingConstants,
    firstCounts: number,
  ) {
    this.accepted = firstCounts
    this.smoothed = firstCounts << 16
  }

  /** Takes the next ADC sample, and returns the filtered value to look up in the level table. */
  step(counts: number): number {
    const { rise, fall } = this.constants
    this.applyGuardBand(counts)
    const distance = (this.accepted << 16) - this.smoothed
    const product = (Math.abs(distance) >> 10) * (distance > 0 ? rise : fall)
    this.smoothed += Math.sign(distance) * ((product >>> 6) + 1)
    return (this.smoothed + 0x8000) >> 16
  }

  private applyGuardBand(counts: number): void {
    const change = counts - this.accepted
    const isSmallReversal =
      change * this.direction < 0 && Math.abs(change) <= this.constants.guardCounts
    if (isSmallReversal && ++this.ignoredSamples < GUARD_TIMEOUT_SAMPLES) return
    this.ignoredSamples = 0
    this.direction = Math.sign(change) || this.direction
    this.accepted = counts
  }
}
