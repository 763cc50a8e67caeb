import type { Emitters, Frame, Moment } from '../../base/frame'
import { ERASED } from '../../base/hex/image'
import type { BaseDesign } from '../base-design'
import { boardOf } from '../hardware/boards'
import { Chip } from './chip/chip'
import type { ClockParts, InputName } from './circuit'
import type { Fault } from './fault'
import { PoweredBoard } from './powered-board'
import type { Program } from './program'
import { Rtc } from './rtc'

/** How long `look` averages the light. Each half is four periods of a 100 Hz scan. */
export const LOOK_MS = 80
const LIVING_ROOM_LUX = 50

/** What the emulator and the proof need of a `DisplayDefinition`. */
export interface EmulatedDisplay {
  emitters(design: BaseDesign): Emitters
  frame(design: BaseDesign, moment: Moment): Frame
  onlyListens?(design: BaseDesign): boolean
}

/** A whole clock: a program on the design's board, with the design's parts on its pins. */
export class EmulatedClock<Parts extends ClockParts<BaseDesign> = ClockParts<BaseDesign>> {
  /** The RTC is unset, as from the factory, until `setTime`. */
  readonly rtc: Rtc
  readonly eeprom: Uint8Array
  /** What the parts keep through a power cut. */
  readonly kept = new Map<string, number>()
  /** Gets each byte that the clock sends on its UART. */
  onSerial?: (byte: number) => void
  private elapsedMs = 0
  private utcAtStartMs = 0
  private earlierStackBytes = 0
  private powered?: PoweredBoard
  private lastChip?: Chip
  private readonly lightLength: number
  /** No light, and any hands where the power left them. */
  private readonly unpoweredFrame: Frame
  private readonly inputs = new Map<InputName, number>([['roomLux', LIVING_ROOM_LUX]])

  constructor(
    readonly design: BaseDesign,
    private readonly program: Program,
    readonly emulation: Parts,
    readonly display: EmulatedDisplay,
  ) {
    const { count, primaries, hands = 0 } = display.emitters(design)
    this.lightLength = count * primaries.length
    this.unpoweredFrame = new Float32Array(this.lightLength + hands)
    this.rtc = new Rtc(design.rtc?.chip ?? 'ds3231', () => this.nowMs)
    this.eeprom = new Uint8Array(boardOf(design).eepromBytes).fill(ERASED)
    this.eeprom.set(program.eeprom?.subarray(0, this.eeprom.length) ?? [])
    this.powerOn()
  }

  /** Emulated time since the clock was made, power cuts included. */
  get nowMs(): number {
    return this.powered ? this.powered.sinceMs + this.powered.chip.nowUs / 1000 : this.elapsedMs
  }

  get isPowered(): boolean {
    return this.powered !== undefined
  }

  /** After a fault, the program stands still until the power is cut. */
  get fault(): Fault | undefined {
    return this.powered?.chip.fault
  }

  get deepestStackBytes(): number {
    return Math.max(this.earlierStackBytes, this.powered?.chip.deepestStackBytes ?? 0)
  }

  run(durationMs: number): void {
    this.elapsedMs += durationMs
    this.powered?.chip.runUntil((this.elapsedMs - this.powered.sinceMs) * 1000)
  }

  /** The light since the call before last, so call it at a steady pace. Otherwise use `look`. */
  readLight(): Frame {
    return this.powered?.light.read() ?? this.unpoweredFrame.slice()
  }

  /** Runs for `LOOK_MS`, and gives the light of that time. */
  look(): Frame {
    this.readLight()
    this.run(LOOK_MS / 2)
    this.readLight()
    this.run(LOOK_MS / 2)
    return this.readLight()
  }

  /** All that the display's parts measure besides light. */
  measure(): Record<string, number> {
    const measures = Array.from(this.powered?.measures ?? [])
    return Object.fromEntries(measures.map(([name, read]) => [name, read()]))
  }

  /** The true time. Until `setTime`, the clock was made at the start of 1970. */
  get utcMs(): number {
    return this.utcAtStartMs + this.nowMs
  }

  /** Sets the true time and the RTC to that instant. */
  setTime(utcMs: number): void {
    this.utcAtStartMs = utcMs - this.nowMs
    this.rtc.set(utcMs)
    this.setInput('utcMs', utcMs)
  }

  /** Counts time for which the program did not run, or goes back. */
  skip(durationMs: number): void {
    this.utcAtStartMs += durationMs
    this.rtc.skip(durationMs)
    this.powered?.notifyInput('skippedMs', durationMs)
  }

  setInput(name: InputName, value: number): void {
    this.inputs.set(name, value)
    this.powered?.notifyInput(name, value)
  }

  /** Holds a button down for that long, and lets go. */
  press(button: string, durationMs = 100): void {
    this.setInput(button, 1)
    this.run(durationMs)
    this.setInput(button, 0)
  }

  /** Queues bytes for the UART. They arrive as the clock runs. */
  sendSerial(data: string | Uint8Array, baud = 9600): void {
    const uart = this.powered?.chip.uart
    if (!uart) return
    uart.baud = baud
    uart.send(typeof data === 'string' ? new TextEncoder().encode(data) : data)
  }

  /** Only the EEPROM and the RTC remember anything. */
  powerOff(): void {
    this.earlierStackBytes = this.deepestStackBytes
    this.unpoweredFrame.set(this.readLight().subarray(this.lightLength), this.lightLength)
    this.powered = undefined
  }

  /** A clock that is already on starts afresh. */
  powerOn(): void {
    this.powerOff()
    const chip = new Chip(boardOf(this.design), this.program, this.eeprom, this.lastChip)
    this.lastChip = chip
    if (chip.uart) chip.uart.onByte = (byte) => this.onSerial?.(byte)
    this.powered = new PoweredBoard(this, chip, this.unpoweredFrame.length, this.inputs)
    this.emulation.wire(this.powered, this.design)
  }
}
