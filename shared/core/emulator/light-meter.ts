import type { Frame } from '../../base/frame'

/**
 * Averages each emitter's light over time, as an eye does. A reading weighs the two stretches
 * before it by a triangle, which hides a scan or PWM far better than a plain mean of that length.
 */
export class LightMeter {
  private readonly shares: Float64Array
  private readonly changedAtUs: Float64Array
  /** Over this stretch so far: the integrals of light, and of light × time since its start. */
  private readonly sums: Float64Array
  private readonly moments: Float64Array
  /** The stretch before, weighted by the triangle's rising side. */
  private readonly risen: Float64Array
  private startUs = 0
  private earlierStartUs = 0

  constructor(
    readonly length: number,
    private readonly nowUs: () => number,
  ) {
    this.shares = new Float64Array(length)
    this.changedAtUs = new Float64Array(length)
    this.sums = new Float64Array(length)
    this.moments = new Float64Array(length)
    this.risen = new Float64Array(length)
  }

  /** From now on, `frame[index]` gives this share of its full light. */
  set(index: number, share: number): void {
    if (share === this.shares[index]) return
    const nowUs = this.nowUs()
    this.integrate(index, nowUs)
    this.shares[index] = share
    this.changedAtUs[index] = nowUs
  }

  /** For a value that is no light and must not be averaged, such as the angle of a hand. */
  place(index: number, value: number): void {
    this.shares[index] = value
    this.changedAtUs[index] = 0
  }

  /** The light since the reading before last. Light that has not changed in that time is exact. */
  read(): Frame {
    const nowUs = this.nowUs()
    const stretchUs = nowUs - this.startUs
    const frame = new Float32Array(this.length)
    for (let index = 0; index < this.length; index++) {
      this.integrate(index, nowUs)
      const rising = stretchUs > 0 ? this.moments[index]! / stretchUs : 0
      const weighted = this.risen[index]! + this.sums[index]! - rising
      const isSteady = this.changedAtUs[index]! <= this.earlierStartUs
      frame[index] = isSteady ? this.shares[index]! : weighted / ((nowUs - this.earlierStartUs) / 2)
      this.risen[index] = rising
    }
    this.sums.fill(0)
    this.moments.fill(0)
    this.earlierStartUs = this.startUs
    this.startUs = nowUs
    return frame
  }

  private integrate(index: number, nowUs: number): void {
    const from = Math.max(this.changedAtUs[index]! - this.startUs, 0)
    const to = nowUs - this.startUs
    const light = this.shares[index]! * (to - from)
    this.sums[index]! += light
    this.moments[index]! += (light * (from + to)) / 2
  }
}
