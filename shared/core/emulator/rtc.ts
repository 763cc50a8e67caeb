import { MS_PER_DAY } from '../../base/time/units'
import type { RtcDesign } from '../base-design'
import type { I2cDevice } from './i2c-device'

const [SECOND, MINUTE, HOUR, WEEKDAY, DAY, MONTH, YEAR] = [0, 1, 2, 3, 4, 5, 6]
const [CONTROL, STATUS, AGING, TEMPERATURE] = [0x0e, 0x0f, 0x10, 0x11]
const HALTED = 0x80
const OSCILLATOR_STOPPED = 0x80
const CONVERT = 0x20
const OUTPUT_32_KHZ = 0x08
const [TWELVE_HOURS, AFTERNOON] = [0x40, 0x20]
const CENTURY = 0x80
const ROOM_CELSIUS = 25

const toBcd = (value: number): number => (Math.floor(value / 10) << 4) | (value % 10)
const fromBcd = (bcd: number): number => (bcd >> 4) * 10 + (bcd & 0x0f)

/** A DS3231 or a DS1307. It keeps perfect time, and has no alarms and no square wave. */
export class Rtc implements I2cDevice {
  readonly address = 0x68
  readonly title: string
  readonly isFast: boolean
  /** Rises each time that the firmware reads it. */
  readCount = 0
  /** Rises with each time register that the firmware writes. */
  writeCount = 0
  /** It does not answer on the bus. */
  isMissing = false
  /** Its crystal has stopped, and no flag says so. */
  isFrozen = false
  private readonly isDs3231: boolean
  private readonly registers: Uint8Array
  private pointer = 0
  private expectsPointer = false
  /** When the second in the registers began. */
  private secondStartMs = 0

  constructor(
    chip: RtcDesign['rtc']['chip'],
    private readonly nowMs: () => number,
  ) {
    this.title = chip.toUpperCase()
    this.isFast = this.isDs3231 = chip === 'ds3231'
    this.registers = new Uint8Array(this.isDs3231 ? 0x13 : 0x40)
    this.loseTime()
  }

  /** Its time as UTC, or undefined while it flags that it has been without power. */
  get utcMs(): number | undefined {
    const flag = this.isDs3231 ? this.registers[STATUS]! & OSCILLATOR_STOPPED : this.isHalted
    return flag ? undefined : this.storedMs + this.nowMs() - this.secondStartMs
  }

  /** A DS3231's trim. */
  get aging(): number {
    return (this.registers[AGING]! << 24) >> 24
  }

  /** Whether its weekday, from 1 for Sunday, fits its date. */
  get hasRightWeekday(): boolean {
    return this.registers[WEEKDAY] === new Date(this.storedMs).getUTCDay() + 1
  }

  set(utcMs: number): void {
    const wholeMs = Math.floor(utcMs / 1000) * 1000
    this.store(wholeMs)
    this.registers[WEEKDAY] = new Date(wholeMs).getUTCDay() + 1
    if (this.isDs3231) this.registers[STATUS]! &= ~OSCILLATOR_STOPPED
    this.secondStartMs = this.nowMs() - (utcMs - wholeMs)
  }

  /** Counts time that passed outside the emulation, or goes back. */
  skip(durationMs: number): void {
    const { utcMs } = this
    if (utcMs !== undefined) this.set(utcMs + durationMs)
  }

  /** Makes it a new, working RTC that was never set. */
  replace(): void {
    this.isMissing = this.isFrozen = false
    this.loseTime()
  }

  /** Leaves any byte in a time register, and stops the count so that it stays there. */
  corrupt(register: number, byte: number): void {
    this.registers[register] = byte
    this.isFrozen = true
  }

  countInTwelveHours(): void {
    const utcMs = this.storedMs
    this.registers[HOUR] = TWELVE_HOURS
    this.store(utcMs)
  }

  /** As after a power cut with a flat battery. */
  loseTime(): void {
    const { registers } = this
    registers.fill(0).fill(1, WEEKDAY, YEAR)
    this.secondStartMs = this.nowMs()
    if (this.isDs3231) {
      registers[CONTROL] = 0x1c
      registers[STATUS] = OSCILLATOR_STOPPED | OUTPUT_32_KHZ
      registers[TEMPERATURE] = ROOM_CELSIUS
    } else registers[SECOND] = HALTED
  }

  /** The time registers hold still for the length of a transfer. */
  start(isRead: boolean): void {
    this.expectsPointer = !isRead
    if (isRead) this.readCount++
    const seconds = Math.floor((this.nowMs() - this.secondStartMs) / 1000)
    if (this.isHalted || this.isFrozen || seconds <= 0) return
    const [beforeMs, afterMs] = [this.storedMs, this.storedMs + seconds * 1000]
    const days = Math.floor(afterMs / MS_PER_DAY) - Math.floor(beforeMs / MS_PER_DAY)
    this.registers[WEEKDAY] = ((this.registers[WEEKDAY]! + 6 + days) % 7) + 1
    this.store(afterMs)
    this.secondStartMs += seconds * 1000
  }

  write(byte: number): void {
    if (this.expectsPointer) {
      this.pointer = byte % this.registers.length
      this.expectsPointer = false
      return
    }
    const register = this.advance()
    if (register === SECOND) this.secondStartMs = this.nowMs()
    if (register <= YEAR) this.writeCount++
    this.registers[register] = this.isDs3231 ? this.acceptedByDs3231(register, byte) : byte
  }

  read(): number {
    return this.registers[this.advance()]!
  }

  private acceptedByDs3231(register: number, byte: number): number {
    const old = this.registers[register]!
    if (register === SECOND) return byte & ~HALTED
    if (register === CONTROL) return byte & ~CONVERT
    // Flags can be cleared, never set.
    if (register === STATUS) return byte & (old | OUTPUT_32_KHZ)
    return register >= TEMPERATURE ? old : byte
  }

  private advance(): number {
    const register = this.pointer
    this.pointer = (register + 1) % this.registers.length
    return register
  }

  private get isHalted(): boolean {
    return (this.registers[SECOND]! & HALTED) !== 0
  }

  private get storedMs(): number {
    const field = (register: number, mask = 0xff): number =>
      fromBcd(this.registers[register]! & mask)
    const hourBits = this.registers[HOUR]!
    const hour =
      hourBits & TWELVE_HOURS
        ? (field(HOUR, 0x1f) % 12) + (hourBits & AFTERNOON ? 12 : 0)
        : field(HOUR, 0x3f)
    const year = (this.registers[MONTH]! & CENTURY ? 2100 : 2000) + field(YEAR)
    return Date.UTC(year, field(MONTH, 0x1f) - 1, field(DAY), hour, field(MINUTE), field(SECOND))
  }

  private store(utcMs: number): void {
    const { registers } = this
    const date = new Date(utcMs)
    const [hour, year] = [date.getUTCHours(), date.getUTCFullYear()]
    registers[SECOND] = toBcd(date.getUTCSeconds())
    registers[MINUTE] = toBcd(date.getUTCMinutes())
    registers[HOUR] =
      registers[HOUR]! & TWELVE_HOURS
        ? TWELVE_HOURS | (hour >= 12 ? AFTERNOON : 0) | toBcd(hour % 12 || 12)
        : toBcd(hour)
    registers[DAY] = toBcd(date.getUTCDate())
    registers[MONTH] = toBcd(date.getUTCMonth() + 1) | (this.isDs3231 && year >= 2100 ? CENTURY : 0)
    registers[YEAR] = toBcd(year % 100)
  }
}
