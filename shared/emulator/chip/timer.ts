import type { Cpu } from './cpu'
import type { TimerSpec } from './specs'

type Mode = readonly [shape: 'plain' | 'fast' | 'phase', top: number | 'OCRA' | 'ICR']

/** By the WGM bits. Reserved modes count plainly. */
const MODES: Record<TimerSpec['bits'], Partial<Record<number, Mode>>> = {
  8: {
    1: ['phase', 0xff],
    2: ['plain', 'OCRA'],
    3: ['fast', 0xff],
    5: ['phase', 'OCRA'],
    7: ['fast', 'OCRA'],
  },
  16: {
    1: ['phase', 0xff],
    2: ['phase', 0x1ff],
    3: ['phase', 0x3ff],
    4: ['plain', 'OCRA'],
    5: ['fast', 0xff],
    6: ['fast', 0x1ff],
    7: ['fast', 0x3ff],
    8: ['phase', 'ICR'],
    9: ['phase', 'OCRA'],
    10: ['phase', 'ICR'],
    11: ['phase', 'OCRA'],
    12: ['plain', 'ICR'],
    14: ['fast', 'ICR'],
    15: ['fast', 'OCRA'],
  },
}

const [DISCONNECTED, TOGGLE, CLEAR] = [0, 1, 2]
const FORCE_A = 0x80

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
  private capture = 0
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
    this.units = spec.compares.map((compare) => ({
      ...compare,
      ...{ value: 0, buffered: 0, action: DISCONNECTED, isHigh: false },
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
      if (value & spec.prescalerReset[1]) this.prescalerStartCycle = cpu.cycles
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
    const [a, b] = [cpu.data[spec.TCCRA]!, cpu.data[spec.TCCRB]!]
    this.divider = spec.dividers[b & 7]!
    this.mode = MODES[spec.bits][((b >> 1) & 0x0c) | (a & 3)] ?? ['plain', this.max]
    if (this.mode[0] !== 'phase') this.isFalling = false
    this.units.forEach((unit, index) => {
      unit.action = (a >> (6 - 2 * index)) & 3
      if (spec.bits === 8 && b & (FORCE_A >> index)) this.drive(unit, true)
      this.setOutput(unit.pin, unit.action === DISCONNECTED ? undefined : unit.isHigh)
    })
    if (spec.bits === 8) cpu.data[spec.TCCRB] = b & 0x0f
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
