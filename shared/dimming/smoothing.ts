/** The sensor's smoothing. `lib/smoothing.c` and `Smoother` agree to the last bit. */
import type { Dimming } from './schema'

export const SAMPLE_MS = 64

export interface SmoothingConstants {
  /** The 65536ths of the way that one sample covers while the ADC value rises. */
  rise: number
  fall: number
  guardCounts: number
}

function sharePerSample(timeConstantSeconds: number): number {
  const share = 1 - Math.exp(-SAMPLE_MS / 1000 / timeConstantSeconds)
  return Math.min(0xffff, Math.round(share * 0x10000))
}

export function smoothingConstants({ smoothing, sensor }: Dimming): SmoothingConstants {
  const brighter = sharePerSample(smoothing.brighterSeconds)
  const darker = sharePerSample(smoothing.darkerSeconds)
  const [rise, fall] = sensor.connectedTo === 'vcc' ? [brighter, darker] : [darker, brighter]
  return { rise, fall, guardCounts: smoothing.guardCounts }
}

export class Smoother {
  private accepted: number
  private direction = 0
  /** In 65536ths of a count. */
  private smoothed: number

  constructor(
    private readonly constants: SmoothingConstants,
    firstCounts: number,
  ) {
    this.accepted = firstCounts
    this.smoothed = firstCounts << 16
  }

  /** Takes the ADC value of the next sample, and gives the one to look up. */
  step(counts: number): number {
    const { rise, fall, guardCounts } = this.constants
    const change = counts - this.accepted
    const needed = Math.sign(change) === -this.direction ? guardCounts : 0
    if (Math.abs(change) > needed) [this.accepted, this.direction] = [counts, Math.sign(change)]

    const distance = (this.accepted << 16) - this.smoothed
    const product = (Math.abs(distance) >> 10) * (distance > 0 ? rise : fall)
    this.smoothed += Math.sign(distance) * ((product >>> 6) + 1)
    return (this.smoothed + 0x8000) >> 16
  }
}
