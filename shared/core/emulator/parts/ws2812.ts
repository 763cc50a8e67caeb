import type { PulseTiming } from '../chip/pulse-timing'
import type { Circuit, Wire } from '../circuit'

/** The highs, in ns, that every revision's datasheet accepts. */
const WS2812B = { title: 'WS2812B', zero: [250, 380], one: [750, 950], latchUs: [50, 280] } as const
const SK6812 = { title: 'SK6812', zero: [150, 450], one: [450, 750], latchUs: [80, 80] } as const

const MIN_LOW_NS = 200
const FRAME_ORDER = 'RGBW'
/** By the datasheets. */
const BIT_US = 1.25

/** A chain of WS2812B, or of SK6812 if `channels`, the order of the bytes on the wire, has a W. */
export class Ws2812Chain {
  private readonly part: typeof WS2812B | typeof SK6812
  private readonly bytes: Uint8Array
  private readonly latched: Uint8Array
  private readonly primaryOfByte: number[]
  private bitCount = 0
  private roseAtUs = 0
  private fellAtUs = -Infinity
  private isLatchDue = false
  /** The last timing that was found to be right for any byte, and its lengths. */
  private checked?: { timing: PulseTiming; lastFallsUs: [zero: number, one: number] }

  constructor(
    private readonly circuit: Circuit,
    private readonly data: Wire,
    channels: string,
  ) {
    this.part = channels.includes('W') ? SK6812 : WS2812B
    this.bytes = new Uint8Array(circuit.light.length)
    this.latched = new Uint8Array(circuit.light.length)
    this.primaryOfByte = Array.from(channels, (channel) => FRAME_ORDER.indexOf(channel))
    data.onEdge(
      (isHigh) => (isHigh ? this.rise(circuit.nowUs) : this.fall(circuit.nowUs)),
      (byte, timing) => this.takePulses(byte, timing),
    )
  }

  private takePulses(byte: number, timing: PulseTiming): void {
    const { nowUs } = this.circuit
    if (this.checked?.timing !== timing) this.checkTiming(timing)
    this.rise(nowUs)
    if (this.checked && this.bitCount % 8 === 0) {
      this.fellAtUs = nowUs + this.checked.lastFallsUs[byte & 1]!
      return this.takeBits(byte, 8)
    }
    const { cycleUs } = this.circuit
    for (let bit = 0; bit < 8; bit++) {
      if (bit > 0) this.rise(nowUs + bit * timing.periodCycles * cycleUs)
      const highCycles = byte & (0x80 >> bit) ? timing.oneCycles : timing.zeroCycles
      this.fall(this.roseAtUs + highCycles * cycleUs)
    }
  }

  private checkTiming(timing: PulseTiming): void {
    const [zeroUs, oneUs, periodUs] = [
      timing.zeroCycles,
      timing.oneCycles,
      timing.periodCycles,
    ].map((cycles) => cycles * this.circuit.cycleUs) as [number, number, number]
    const isRight =
      this.bitOf(zeroUs) === 0 &&
      this.bitOf(oneUs) === 1 &&
      (periodUs - oneUs) * 1000 >= MIN_LOW_NS &&
      periodUs - zeroUs < this.part.latchUs[0]
    const lastFallsUs: [number, number] = [7 * periodUs + zeroUs, 7 * periodUs + oneUs]
    this.checked = isRight ? { timing, lastFallsUs } : undefined
  }

  private bitOf(highUs: number): number | undefined {
    const highNs = Math.round(highUs * 1000)
    const { zero, one } = this.part
    if (highNs >= zero[0] && highNs <= zero[1]) return 0
    return highNs >= one[0] && highNs <= one[1] ? 1 : undefined
  }

  private rise(atUs: number): void {
    this.roseAtUs = atUs
    const lowUs = atUs - this.fellAtUs
    if (lowUs * 1000 < MIN_LOW_NS) {
      this.reject(`was low for only ${Math.round(lowUs * 1000)} ns, and needs ${MIN_LOW_NS} ns`)
    }
    const { latchUs } = this.part
    if (lowUs < latchUs[0]) return
    this.latch()
    if (lowUs >= latchUs[1]) return
    this.reject(
      `paused for ${Math.round(lowUs)} µs. Older LEDs take that for the end of a frame, and newer ones need ${latchUs[1]} µs`,
    )
  }

  private fall(atUs: number): void {
    this.fellAtUs = atUs
    const bit = this.bitOf(atUs - this.roseAtUs)
    if (bit !== undefined) return this.takeBits(bit, 1)
    const { zero, one } = this.part
    this.reject(
      `was high for ${Math.round((atUs - this.roseAtUs) * 1000)} ns, which is neither a 0 (${zero.join(' to ')} ns) nor a 1 (${one.join(' to ')} ns)`,
    )
  }

  private takeBits(bits: number, count: number): void {
    const at = this.bitCount >> 3
    if (at < this.bytes.length) this.bytes[at] = (this.bytes[at]! << count) | bits
    this.bitCount += count
    if (!this.isLatchDue) this.awaitLatch(0)
  }

  /** Looks again when the rest of the chain can have been sent, since each look slows the core. */
  private awaitLatch(quietUs: number): void {
    const sendingUs = Math.max(8 * this.bytes.length - this.bitCount, 0) * BIT_US
    this.isLatchDue = true
    this.circuit.after(sendingUs + this.part.latchUs[0] - quietUs, this.latchIfQuiet)
  }

  private readonly latchIfQuiet = (): void => {
    const quietUs = this.data.isHigh ? 0 : this.circuit.nowUs - this.fellAtUs
    if (quietUs < this.part.latchUs[0]) return this.awaitLatch(quietUs)
    this.isLatchDue = false
    this.latch()
  }

  private latch(): void {
    const { circuit, bytes, latched, primaryOfByte } = this
    const channelCount = primaryOfByte.length
    if (this.bitCount % (channelCount * 8) !== 0) {
      return this.reject(`stopped in the middle of an LED, after ${this.bitCount} bits`)
    }
    const byteCount = Math.min(this.bitCount / 8, bytes.length)
    for (let at = 0; at < byteCount; at++) {
      if (bytes[at] === latched[at]) continue
      latched[at] = bytes[at]!
      const channel = at % channelCount
      circuit.light.set(at - channel + primaryOfByte[channel]!, bytes[at]! / 255)
    }
    this.bitCount = 0
  }

  private reject(what: string): void {
    this.circuit.fail('signal', `Wrong ${this.part.title} pulse: the data line ${what}.`)
  }
}
