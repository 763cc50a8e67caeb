import { ADCMuxInputType, AVRADC, AVRClock, AVREEPROM, AVRWatchdog } from 'avr8js'
import { UserError } from '../../../base/errors'
import { ERASED } from '../../../base/hex/image'
import type { Board } from '../../hardware/boards'
import { CHIP_FACTS } from '../../hardware/chips'
import type { Pin } from '../../hardware/pins'
import type { Fail, Fault } from '../fault'
import type { Program } from '../program'
import { Core } from './core'
import { Cpu } from './cpu'
import { GpioPort, type Wire } from './port'
import { CHIP_SPECS, type ChipSpec } from './register-maps'
import { Timer } from './timer'
import { Uart } from './uart'

/** A program that neither sleeps nor changes a pin for this long has hung. */
const HANG_SECONDS = 2
/** Erasing a byte takes this long, and so does writing it. */
const EEPROM_SECONDS = 0.0017
const ADC_MAX = 1023
const ADC_FLAG = 0x10

function loadFlash(flash: Uint8Array, board: Board): Uint16Array {
  const { flashBytes } = CHIP_FACTS[board.chip]
  if (flash.findLastIndex((byte) => byte !== ERASED) >= flashBytes) {
    throw new UserError(`This program is too big for the ${board.title}.`, {
      fix: 'Choose the board that it was built for.',
    })
  }
  const bytes = new Uint8Array(flashBytes).fill(ERASED)
  bytes.set(flash.subarray(0, flashBytes))
  return new Uint16Array(bytes.buffer)
}

/** A microcontroller, from power-up until its first fault. It writes to `eeprom` in place. */
export class Chip {
  fault?: Fault
  readonly uart?: Uart
  readonly cpu: Cpu
  private readonly core: Core
  private readonly ports: Map<Pin['port'], GpioPort>

  constructor(
    readonly board: Board,
    program: Program,
    eeprom: Uint8Array,
    /** The same chip before a power cut. It must not run again. */
    before?: Chip,
  ) {
    const spec = CHIP_SPECS[board.family]
    const cpu = new Cpu(
      loadFlash(program.flash, board),
      spec.ramStart + board.ramBytes,
      before?.cpu.memory,
    )
    this.cpu = cpu
    this.core = new Core(cpu, spec, program.ramBytes ?? 0, this.fail)
    this.ports = new Map(spec.ports.map((port) => [port.name, new GpioPort(cpu, port)]))
    if (board.hasUart) this.uart = new Uart(cpu, board.clockHz)
    this.addTimers(spec)
    this.addAdc(spec)
    this.addEeprom(spec, eeprom)
    this.addWatchdog(spec)
    this.watchForHang(0)
    for (const { title, register, mask, bits } of spec.unmodelled) {
      cpu.afterWrite(register, (value) => {
        if (bits === undefined ? value & mask : (value & mask) === bits) this.refuse(title)
      })
    }
  }

  /** Since power-up. */
  get nowUs(): number {
    return (this.cpu.cycles * 1e6) / this.board.clockHz
  }

  get deepestStackBytes(): number {
    return this.core.deepestStackBytes
  }

  wire({ port, bit }: Pick<Pin, 'port' | 'bit'>): Wire {
    return this.ports.get(port)!.wire(bit)
  }

  after(delayUs: number, callback: () => void): void {
    this.cpu.addClockEvent(callback, Math.ceil((delayUs * this.board.clockHz) / 1e6))
  }

  /** After a fault the program stands still, but time goes on. */
  runUntil(endUs: number): void {
    const endCycle = Math.ceil((endUs * this.board.clockHz) / 1e6)
    if (!this.fault) this.core.runUntil(endCycle)
    this.cpu.cycles = Math.max(this.cpu.cycles, endCycle)
  }

  readonly fail: Fail = (kind, message) => {
    this.fault ??= { kind, message }
    this.core.stop()
  }

  private refuse(title: string): void {
    this.fail('unsupported', `The firmware uses ${title}, which the emulator does not model.`)
  }

  private addTimers(spec: ChipSpec): void {
    const timers = spec.timers.map(
      (timer) =>
        new Timer(this.cpu, timer, ([port, bit], isHigh) =>
          this.ports.get(port)!.setTimerOutput(bit, isHigh),
        ),
    )
    this.core.onDeepSleep = (isDeep) => timers.forEach((timer) => timer.pause(isDeep))
  }

  private addAdc(spec: ChipSpec): void {
    const { cpu, board } = this
    const adc = new AVRADC(cpu, spec.adc)
    adc.avcc = adc.aref = board.supplyVolts
    const wires = new Map(board.pins.map((pin) => [pin.adcChannel, this.wire(pin)]))
    const convert = adc.onADCRead
    adc.onADCRead = (input) => {
      if (input.type === ADCMuxInputType.SingleEnded) {
        // The middle of the count that 1023 × share rounds to: avr8js floors 1024 × share.
        const counts = Math.round(ADC_MAX * (wires.get(input.channel)?.share ?? 0))
        adc.channelValues[input.channel] = ((counts + 0.5) / (ADC_MAX + 1)) * adc.avcc
      }
      convert(input)
    }
    // avr8js stores the flag as it is written, where a 1 should clear it and a 0 leave it.
    const control = cpu.writeHooks[spec.adc.ADCSRA]!
    cpu.writeHooks[spec.adc.ADCSRA] = (value, oldValue, address, mask) => {
      const flag = oldValue & ~value & ADC_FLAG
      control((value & ~ADC_FLAG) | flag, oldValue, address, mask)
      return true
    }
  }

  private addEeprom(spec: ChipSpec, bytes: Uint8Array): void {
    const cycles = Math.ceil(EEPROM_SECONDS * this.board.clockHz)
    const memory = {
      readMemory: (address: number) => bytes[address % bytes.length]!,
      writeMemory: (address: number, value: number) => (bytes[address % bytes.length]! &= value),
      eraseMemory: (address: number) => (bytes[address % bytes.length] = ERASED),
    }
    new AVREEPROM(this.cpu, memory, { ...spec.eeprom, eraseCycles: cycles, writeCycles: cycles })
  }

  private addWatchdog(spec: ChipSpec): void {
    const { cpu } = this
    const clock = new AVRClock(cpu, this.board.clockHz, spec.clock)
    new AVRWatchdog(cpu, spec.watchdog, clock)
    cpu.afterWrite(spec.clock.CLKPR, () => clock.prescaler > 1 && this.refuse('a divided clock'))
    cpu.onReset = () => {
      this.fail('hang', `The firmware hung near ${this.core.address}, and its watchdog reset it.`)
      for (const port of this.ports.values()) port.release()
    }
  }

  private watchForHang(signsBefore: number): void {
    this.after(HANG_SECONDS * 1e6, () => {
      const { core, cpu } = this
      let signs = core.sleepCount
      for (const port of this.ports.values()) signs += port.changeCount
      const canWake = core.isAsleep && cpu.interruptsEnabled
      if (signs > signsBefore || canWake) return this.watchForHang(signs)
      const how = core.isAsleep
        ? 'it went to sleep with interrupts off'
        : `for ${HANG_SECONDS} s it neither slept nor changed a pin`
      this.fail('hang', `The firmware hung near ${core.address}: ${how}.`)
    })
  }
}
