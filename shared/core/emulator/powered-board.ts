import { findPin } from '../hardware/boards'
import type { Chip } from './chip/chip'
import type { Circuit, InputName, Wire } from './circuit'
import type { Fail } from './fault'
import { LightMeter } from './light-meter'
import type { Rtc } from './rtc'

type Listener = (value: number) => void

/** What a board needs of the `EmulatedClock` that it is in. */
interface Clock extends Pick<Circuit, 'rtc' | 'kept' | 'utcMs' | 'sendSerial'> {
  readonly design: { pins: Record<string, string> }
  readonly nowMs: number
}

/** All of an emulated clock that a power cut ends. */
export class PoweredBoard implements Circuit {
  readonly light: LightMeter
  readonly rtc: Rtc
  readonly kept: Map<string, number>
  readonly fail: Fail
  readonly measures = new Map<string, () => number>()
  /** The clock's `nowMs` at power-up. */
  readonly sinceMs: number
  private readonly listeners: [InputName, Listener][] = []

  constructor(
    private readonly clock: Clock,
    readonly chip: Chip,
    frameLength: number,
    private readonly inputs: ReadonlyMap<InputName, number>,
  ) {
    this.light = new LightMeter(frameLength, () => chip.nowUs)
    this.rtc = clock.rtc
    this.kept = clock.kept
    this.fail = chip.fail
    this.sinceMs = clock.nowMs
  }

  get nowUs(): number {
    return this.chip.nowUs
  }

  get cycleUs(): number {
    return 1e6 / this.chip.board.clockHz
  }

  get utcMs(): number {
    return this.clock.utcMs
  }

  pin(role: string): Wire | undefined {
    const pin = findPin(this.chip.board, this.clock.design.pins[role])
    return pin && this.chip.wire(pin)
  }

  after(delayUs: number, callback: () => void): void {
    this.chip.after(delayUs, callback)
  }

  sendSerial(text: string): void {
    this.clock.sendSerial(text)
  }

  onInput(name: InputName, listener: Listener): void {
    this.listeners.push([name, listener])
    listener(this.inputs.get(name) ?? 0)
  }

  measure(name: string, read: () => number): void {
    this.measures.set(name, read)
  }

  /** Passes a changed input on to the parts that listen for it. */
  notifyInput(name: InputName, value: number): void {
    for (const [input, listener] of this.listeners) if (input === name) listener(value)
  }
}
