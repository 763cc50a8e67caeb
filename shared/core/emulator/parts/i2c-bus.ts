import type { Circuit, Wire } from '../circuit'
import type { I2cDevice } from '../i2c-device'

const PULL_UP_OHMS = 4700
const SINK_OHMS = 50
const ACKNOWLEDGE_BIT = 8

/** The shortest halves of a clock pulse, by the I2C specification. */
const STANDARD_MODE = { lowUs: 4.7, highUs: 4 }
const FAST_MODE = { lowUs: 1.3, highUs: 0.6 }

/** The devices' side of two open-drain lines, with their pull-ups. */
export class I2cBus {
  private readonly devices = new Map<number, I2cDevice>()
  private device?: I2cDevice
  private phase: 'idle' | 'address' | 'write' | 'read' = 'idle'
  /** How many clocks of this byte have risen. */
  private clocks = 0
  private shifted = 0
  private sending = 0
  private isSinking = false
  private lastEdgeUs = 0

  constructor(
    private readonly circuit: Circuit,
    private readonly sda: Wire,
    scl: Wire,
  ) {
    for (const line of [sda, scl]) line.tie(1, PULL_UP_OHMS)
    sda.onEdge((isHigh) => scl.isHigh && this.startOrStop(isHigh))
    scl.onEdge((isHigh) => {
      this.checkPulse(isHigh)
      if (this.phase === 'idle') return
      if (isHigh) this.sample()
      else this.prepareBit()
    })
  }

  add(device: I2cDevice): void {
    this.devices.set(device.address, device)
  }

  private startOrStop(isStop: boolean): void {
    this.device?.stop?.()
    this.device = undefined
    this.phase = isStop ? 'idle' : 'address'
    this.clocks = 0
  }

  private checkPulse(wasLow: boolean): void {
    const { circuit, device } = this
    const nowUs = circuit.nowUs
    const lengthUs = nowUs - this.lastEdgeUs
    this.lastEdgeUs = nowUs
    if (!device) return
    const mode = device.isFast ? FAST_MODE : STANDARD_MODE
    const neededUs = wasLow ? mode.lowUs : mode.highUs
    if (lengthUs >= neededUs) return
    circuit.fail(
      'signal',
      `The I2C clock is too fast for the ${device.title}: it was ${wasLow ? 'low' : 'high'} for ${lengthUs.toFixed(2)} µs, where ${neededUs} µs are needed.`,
    )
  }

  private sample(): void {
    const isHigh = this.sda.isHigh
    if (this.clocks++ < ACKNOWLEDGE_BIT) this.shifted = ((this.shifted << 1) | +isHigh) & 0xff
    else if (this.phase === 'read' && isHigh) this.phase = 'idle'
  }

  private prepareBit(): void {
    if (this.clocks === ACKNOWLEDGE_BIT) return this.sink(this.takeByte())
    if (this.clocks > ACKNOWLEDGE_BIT) {
      this.clocks = 0
      if (this.phase === 'read') this.sending = this.device!.read()
    }
    this.sink(this.phase === 'read' && !(this.sending & (0x80 >> this.clocks)))
  }

  /** Whether the device acknowledges. */
  private takeByte(): boolean {
    if (this.phase === 'read') return false
    if (this.phase === 'write') {
      this.device!.write(this.shifted)
      return true
    }
    const isRead = (this.shifted & 1) === 1
    const device = this.devices.get(this.shifted >> 1)
    this.device = device?.isMissing ? undefined : device
    this.device?.start(isRead)
    this.phase = !this.device ? 'idle' : isRead ? 'read' : 'write'
    return this.device !== undefined
  }

  private sink(isSinking: boolean): void {
    if (isSinking === this.isSinking) return
    this.isSinking = isSinking
    this.sda.tie(isSinking ? 0 : 1, isSinking ? SINK_OHMS : PULL_UP_OHMS)
  }
}
