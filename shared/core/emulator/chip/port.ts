import type { Cpu } from './cpu'
import type { PulseTiming } from './pulse-timing'
import type { PortSpec } from './register-maps'

/** The middle of the datasheets' 20 to 50 kΩ. */
const PULL_UP_OHMS = 35_000
const LOW_LEVEL = 0
const ANY_EDGE = 1
const RISING_EDGE = 3

/** Called for eight pulses that start now, on a pin that is low before and after them. */
type PulsesListener = (byte: number, timing: PulseTiming) => void

/** One of the chip's pins, as the parts on it see it. */
export interface Wire {
  /** Its logic level. A pin that nothing holds is low. */
  readonly isHigh: boolean
  /** Whether it is one of the chip's outputs. */
  readonly isDriven: boolean
  /** Its voltage, as a share of Vcc. */
  readonly share: number
  /** Ties it to a share of Vcc through a resistance. `Infinity` ohms lets it go. */
  tie(share: number, ohms: number): void
  /**
   * All pins of a port have their new levels before the first listener is called. If each of a
   * pin's listeners has `onPulses`, that may be called in the place of sixteen edges.
   */
  onEdge(listener: (isHigh: boolean) => void, onPulses?: PulsesListener): void
  /** Calls `listener` when the pin becomes an output or an input. */
  onDirection(listener: () => void): void
}

/** Eight pins: what the program makes of them, what is tied to them, and their interrupts. */
export class GpioPort {
  /** Rises whenever the program changes a pin. */
  changeCount = 0
  private levels = 0
  private outputs = 0
  /** The levels that inputs take from what is tied to them, without and with the pull-up. */
  private openLevels = 0
  private pulledLevels = 0xff
  private timerMask = 0
  private timerLevels = 0
  private readonly ties = Array.from({ length: 8 }, () => ({ share: 0, ohms: Infinity }))
  private readonly edgeListeners = this.ties.map((): ((isHigh: boolean) => void)[] => [])
  private readonly pulsesListeners = this.ties.map((): PulsesListener[] => [])
  private readonly directionListeners: { mask: number; listener: () => void }[] = []

  constructor(
    private readonly cpu: Cpu,
    private readonly spec: PortSpec,
  ) {
    const { PIN } = spec
    const write = (address: number, value: number): true => {
      if (cpu.data[address] === (value & spec.mask)) return true
      cpu.data[address] = value & spec.mask
      this.changeCount++
      this.update()
      return true
    }
    cpu.writeHooks[PIN] = (value, _, __, mask) =>
      write(PIN + 2, cpu.data[PIN + 2]! ^ (value & mask))
    cpu.writeHooks[PIN + 1] = (value) => write(PIN + 1, value)
    cpu.writeHooks[PIN + 2] = (value) => write(PIN + 2, value)
    cpu.portRegisters.push(PIN + 1, PIN + 2)
    cpu.pulseHooks[PIN + 2] = (high, low, byte, timing) => this.pulse(high, low, byte, timing)
    cpu.addInterrupt(spec.pinChange)
    for (const external of spec.external) this.addExternalInterrupt(external)
  }

  wire(bit: number): Wire {
    const mask = 1 << bit
    const isHigh = (): boolean => (this.levels & mask) !== 0
    const isDriven = (): boolean => (this.outputs & mask) !== 0
    const isPulledUp = (): boolean => (this.cpu.data[this.spec.PIN + 2]! & mask) !== 0
    const inputShare = (): number => this.inputShare(bit, isPulledUp())
    return {
      get isHigh() {
        return isHigh()
      },
      get isDriven() {
        return isDriven()
      },
      get share() {
        return isDriven() ? Number(isHigh()) : inputShare()
      },
      tie: (share, ohms) => this.tie(bit, share, ohms),
      onEdge: (listener, onPulses) => {
        this.edgeListeners[bit]!.push(listener)
        if (onPulses) this.pulsesListeners[bit]!.push(onPulses)
      },
      onDirection: (listener) => void this.directionListeners.push({ mask, listener }),
    }
  }

  /** A timer's compare output takes the place of the PORT bit, until it is given as undefined. */
  setTimerOutput(bit: number, isHigh: boolean | undefined): void {
    this.timerMask = withBit(this.timerMask, bit, isHigh !== undefined)
    this.timerLevels = withBit(this.timerLevels, bit, isHigh === true)
    this.update()
  }

  /** Makes every pin an input with no pull-up, as a reset does. */
  release(): void {
    this.cpu.data.fill(0, this.spec.PIN + 1, this.spec.PIN + 3)
    this.update()
  }

  private pulse(high: number, low: number, byte: number, timing: PulseTiming): boolean {
    const { cpu, spec } = this
    const mask = high ^ low
    const plainOutputs = this.outputs & ~this.timerMask & ~cpu.data[spec.PCMSK]!
    const isOnePin = (mask & (mask - 1)) === 0 && (mask & high & plainOutputs) !== 0
    if (!isOnePin || cpu.data[spec.PIN + 2] !== low) return false
    const bit = 31 - Math.clz32(mask)
    const listeners = this.pulsesListeners[bit]!
    if (listeners.length < this.edgeListeners[bit]!.length) return false
    this.changeCount += 16
    for (let at = 0; at < listeners.length; at++) listeners[at]!(byte, timing)
    return true
  }

  private inputShare(bit: number, isPulledUp: boolean): number {
    const { share, ohms } = this.ties[bit]!
    if (ohms === Infinity) return Number(isPulledUp)
    return isPulledUp ? (share * PULL_UP_OHMS + ohms) / (PULL_UP_OHMS + ohms) : share
  }

  private tie(bit: number, share: number, ohms: number): void {
    this.ties[bit] = { share, ohms }
    this.openLevels = withBit(this.openLevels, bit, this.inputShare(bit, false) > 0.5)
    this.pulledLevels = withBit(this.pulledLevels, bit, this.inputShare(bit, true) > 0.5)
    this.update()
  }

  private update(): void {
    const { cpu, spec } = this
    const outputs = cpu.data[spec.PIN + 1]!
    const port = cpu.data[spec.PIN + 2]!
    const driven = (port & ~this.timerMask) | this.timerLevels
    const held = (port & this.pulledLevels) | (~port & this.openLevels)
    const levels = (driven & outputs) | (held & ~outputs)
    const turned = outputs ^ this.outputs
    let changed = levels ^ this.levels
    cpu.data[spec.PIN] = this.levels = levels
    this.outputs = outputs
    // An input's pull-up makes no difference beside a stronger resistor, as on an I2C bus.
    cpu.quietBits[spec.PIN + 2] = ~(outputs | (this.openLevels ^ this.pulledLevels)) & spec.mask
    if (changed & cpu.data[spec.PCMSK]!) cpu.setInterruptFlag(spec.pinChange)
    for (; changed; changed &= changed - 1) {
      const bit = 31 - Math.clz32(changed & -changed)
      const listeners = this.edgeListeners[bit]!
      for (let at = 0; at < listeners.length; at++) listeners[at]!(((levels >> bit) & 1) === 1)
    }
    if (!turned) return
    for (const { mask, listener } of this.directionListeners) if (turned & mask) listener()
  }

  private addExternalInterrupt(external: PortSpec['external'][number]): void {
    const { cpu } = this
    const { bit, sense, senseShift, interrupt } = external
    const wire = this.wire(bit)
    const mode = (): number => (cpu.data[sense]! >> senseShift) & 3
    // A low level has no flag, and asks again for as long as it lasts.
    const whileLow = { ...interrupt, constant: true }
    const followLevel = (): void => {
      if (mode() !== LOW_LEVEL) return
      const isEnabled = cpu.data[interrupt.enableRegister]! & interrupt.enableMask
      if (isEnabled && !wire.isHigh) cpu.queueInterrupt(whileLow)
      else cpu.clearInterrupt(whileLow)
    }
    cpu.addInterrupt(interrupt)
    cpu.afterWrite(interrupt.enableRegister, followLevel)
    const followEdge = (isHigh: boolean): void => {
      if (mode() === LOW_LEVEL) followLevel()
      else if (mode() === ANY_EDGE || isHigh === (mode() === RISING_EDGE)) {
        cpu.setInterruptFlag(interrupt)
      }
    }
    // Interrupts are off during the pulses, so one of them raises the flag as well as eight.
    wire.onEdge(followEdge, () => {
      followEdge(true)
      followEdge(false)
    })
  }
}

const withBit = (bits: number, bit: number, isSet: boolean): number =>
  isSet ? bits | (1 << bit) : bits & ~(1 << bit)
