import type { Cpu } from './cpu'
import type { TimerSpec } from './register-maps'
import type { Mode } from './timer-control'

const [DISCONNECTED, TOGGLE, CLEAR] = [0, 1, 2]

type SetOutput = (pin: TimerSpec['compares'][number]['pin'], isHigh: boolean | undefined) => void

/**
 * A timer that jumps from one match to the next. avr8js's own has an event for every count, which
 * leaves no sleep to skip, and raises a match one count early, which breaks a handler that moves TOP.
 */
export class Timer {
  private count = 0
  private countedToCycle = 0
  private prescalerStartCycle = 0
  private divider = 0
  private isPaused = false
  private isFalling = false
  /** Writing the count blocks a match on the next clock. */
  private isMatchBlocked = false
  private capture: number
  /** The high byte of a 16-bit write waits here for the low one. */
  private highByte = 0
  private mode: Mode
  private readonly max: number
  private readonly units

  constructor(
    private readonly cpu: Cpu,
    private readonly spec: TimerSpec,
    private readonly setOutput: SetOutput,
  ) {
    this.max = 2 ** spec.bits - 1
    this.mode = ['plain', this.max]
    this.capture = spec.bits === 8 ? this.max : 0
    this.units = spec.compares.map((compare) => ({
      ...compare,
      value: 0,
      buffered: 0,
      action: DISCONNECTED,
      isHigh: false,
    }))
    cpu.addInterrupt(spec.overflow)
    for (const unit of this.units) {
      cpu.addInterrupt(unit.interrupt)
      this.onWriteValue(unit.OCR, (value) => {
        unit.buffered = value
        if (this.mode[0] === 'plain') unit.value = value
      })
    }
    this.onWriteValue(spec.TCNT, (value) => {
      this.count = value
      this.isMatchBlocked = true
    })
    if (spec.ICR) this.onWriteValue(spec.ICR, (value) => (this.capture = value))
    this.onWrite(spec.TCCRA, () => this.configure())
    this.onWrite(spec.TCCRB, () => this.configure())
    this.onWrite(spec.prescalerReset[0], (value) => {
      const [register, mask] = spec.prescalerReset
      if (value & mask) this.prescalerStartCycle = cpu.cycles
      cpu.data[register]! &= ~mask
    })
    cpu.readHooks[spec.TCNT] = () => {
      this.catchUp()
      if (spec.bits === 16) cpu.data[spec.TCNT + 1] = this.count >> 8
      return this.count & 0xff
    }
  }

  pause(isPaused: boolean): void {
    this.change(() => (this.isPaused = isPaused))
  }

  private get top(): number {
    const top = this.mode[1]
    return top === 'OCRA' ? this.units[0]!.value : top === 'ICR' ? this.capture : top
  }

  private change(apply: () => void): void {
    this.catchUp()
    apply()
    this.cpu.clearClockEvent(this.onDue)
    this.schedule()
  }

  private onWrite(address: number, apply: (value: number) => void): void {
    this.cpu.afterWrite(address, (value) => this.change(() => apply(value)))
  }

  private onWriteValue(address: number, apply: (value: number) => void): void {
    if (this.spec.bits === 16) this.cpu.afterWrite(address + 1, (high) => (this.highByte = high))
    this.onWrite(address, (low) => apply((this.highByte << 8) | low))
  }

  private configure(): void {
    const { cpu, spec } = this
    const second = cpu.data[spec.TCCRB]!
    const { mode, divider, actions, forceMasks } = spec.readControl(cpu.data[spec.TCCRA]!, second)
    this.divider = divider
    this.mode = mode ?? ['plain', this.max]
    if (this.mode[0] !== 'phase') this.isFalling = false
    this.units.forEach((unit, index) => {
      const wasConnected = unit.action !== DISCONNECTED
      const forceMask = forceMasks[index] ?? 0
      unit.action = actions[index]!
      if (second & forceMask) this.drive(unit, true)
      cpu.data[spec.TCCRB]! &= ~forceMask
      // Two timers may share a pin.
      if (unit.action !== DISCONNECTED) this.setOutput(unit.pin, unit.isHigh)
      else if (wasConnected) this.setOutput(unit.pin, undefined)
    })
  }

  private readonly onDue = (): void => {
    this.catchUp()
    this.schedule()
  }

  private clocksAt(cycle: number): number {
    return Math.floor((cycle - this.prescalerStartCycle) / this.divider)
  }

  private schedule(): void {
    if (!this.divider || this.isPaused) return
    const { cpu } = this
    const dueClock = this.clocksAt(cpu.cycles) + this.quietClocks() + 1
    cpu.addClockEvent(this.onDue, this.prescalerStartCycle + dueClock * this.divider - cpu.cycles)
  }

  /** How many clocks will only move the count. */
  private quietClocks(): number {
    const { count, top, isFalling } = this
    if (this.isMatchBlocked) return 0
    let clocks = isFalling ? count : (count <= top ? top : this.max) - count
    for (const { value } of this.units) {
      const distance = isFalling ? count - value : value - count
      if (distance >= 0 && distance < clocks) clocks = distance
    }
    return clocks
  }

  private catchUp(): void {
    const from = this.countedToCycle
    this.countedToCycle = this.cpu.cycles
    if (!this.divider || this.isPaused) return
    let clocks = this.clocksAt(this.cpu.cycles) - this.clocksAt(from)
    while (clocks > 0) {
      const quiet = Math.min(clocks, this.quietClocks())
      this.count += this.isFalling ? -quiet : quiet
      clocks -= quiet
      if (clocks-- > 0) this.clock()
    }
  }

  /** A match takes effect on the clock that leaves the matching count. */
  private clock(): void {
    const { cpu, count, top, units } = this
    const shape = this.mode[0]
    if (shape === 'phase') this.isFalling = count > 0 && (this.isFalling || count >= top)
    for (const unit of units) {
      if (unit.value !== count || this.isMatchBlocked) continue
      cpu.setInterruptFlag(unit.interrupt)
      this.drive(unit, !this.isFalling)
    }
    this.isMatchBlocked = false
    const wraps = shape !== 'phase' && (count === top || count === this.max)
    this.count = wraps ? 0 : this.isFalling ? count - 1 : Math.min(count + 1, this.max)
    const overflows = shape === 'plain' ? count === this.max : this.count === 0
    if (overflows) cpu.setInterruptFlag(this.spec.overflow)
    if (shape === 'plain' || count !== top) return
    for (const unit of units) {
      unit.value = unit.buffered
      if (shape === 'fast' && unit.action !== TOGGLE) this.drive(unit, false)
    }
  }

  /** Does what the COM bits ask of a match, or else its opposite, which starts a PWM pulse. */
  private drive(unit: Timer['units'][number], isMatch: boolean): void {
    if (unit.action === DISCONNECTED) return
    unit.isHigh = unit.action === TOGGLE ? !unit.isHigh : (unit.action === CLEAR) !== isMatch
    this.setOutput(unit.pin, unit.isHigh)
  }
}
