import type { Circuit, Wire } from '../emulation'

/** The highs, in ns, that every revision's datasheet accepts. */
const WS2812B = { title: 'WS2812B', zero: [250, 380], one: [750, 950], latchUs: [50, 280] } as const
const SK6812 = { title: 'SK6812', zero: [150, 450], one: [450, 750], latchUs: [80, 80] } as const

const MIN_LOW_NS = 200
const FRAME_ORDER = 'RGBW'

/** A chain of WS2812B, or of SK6812 if `channels`, the order of the bytes on the wire, has a W. */
export class Ws2812Chain {
  private readonly part: typeof WS2812B | typeof SK6812
  private readonly bytes: Uint8Array
  private readonly primaryOfByte: number[]
  private bitCount = 0
  private roseAtUs = 0
  private fellAtUs = -Infinity

  constructor(
    private readonly circuit: Circuit,
    private readonly data: Wire,
    channels: string,
  ) {
    this.part = channels.includes('W') ? SK6812 : WS2812B
    this.bytes = new Uint8Array(circuit.light.length)
    this.primaryOfByte = Array.from(channels, (channel) => FRAME_ORDER.indexOf(channel))
    data.onEdge((isHigh) => (isHigh ? this.rise() : this.fall()))
  }

  private rise(): void {
    this.roseAtUs = this.circuit.nowUs
    const lowUs = this.roseAtUs - this.fellAtUs
    if (lowUs * 1000 < MIN_LOW_NS) {
      this.complain(`was low for only ${Math.round(lowUs * 1000)} ns, and needs ${MIN_LOW_NS} ns`)
    }
    const { latchUs } = this.part
    if (lowUs < latchUs[0] || lowUs >= latchUs[1]) return
    this.complain(
      `paused for ${Math.round(lowUs)} µs. Older LEDs take that for the end of a frame, and newer ones need ${latchUs[1]} µs`,
    )
  }

  private fall(): void {
    this.fellAtUs = this.circuit.nowUs
    const highNs = Math.round((this.fellAtUs - this.roseAtUs) * 1000)
    const { zero, one } = this.part
    const isZero = highNs >= zero[0] && highNs <= zero[1]
    if (!isZero && (highNs < one[0] || highNs > one[1])) {
      return this.complain(
        `was high for ${highNs} ns, which is neither a 0 (${zero.join(' to ')} ns) nor a 1 (${one.join(' to ')} ns)`,
      )
    }
    if (this.bitCount === 0) this.circuit.after(this.part.latchUs[0], this.latchIfQuiet)
    const at = this.bitCount++ >> 3
    if (at < this.bytes.length) this.bytes[at] = (this.bytes[at]! << 1) | (isZero ? 0 : 1)
  }

  private readonly latchIfQuiet = (): void => {
    const { circuit, bytes, primaryOfByte } = this
    const quietUs = this.data.isHigh ? 0 : circuit.nowUs - this.fellAtUs
    const latchUs = this.part.latchUs[0]
    if (quietUs < latchUs) return circuit.after(latchUs - quietUs, this.latchIfQuiet)
    const channelCount = primaryOfByte.length
    if (this.bitCount % (channelCount * 8) !== 0) {
      return this.complain(`stopped in the middle of an LED, after ${this.bitCount} bits`)
    }
    const byteCount = Math.min(this.bitCount / 8, bytes.length)
    for (let at = 0; at < byteCount; at++) {
      const channel = at % channelCount
      circuit.light.set(at - channel + primaryOfByte[channel]!, bytes[at]! / 255)
    }
    this.bitCount = 0
  }

  private complain(what: string): void {
    this.circuit.fail('signal', `Wrong ${this.part.title} pulse: the data line ${what}.`)
  }
}
