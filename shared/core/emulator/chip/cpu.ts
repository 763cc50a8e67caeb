import { CPU } from 'avr8js'
import { prepareMemory, QUIET_BITS } from './memory'
import type { PulseTiming } from './pulse-timing'

export type Interrupt = Parameters<CPU['queueInterrupt']>[0]

/** Takes a byte as pulses between two values of a port. False if they must come edge by edge. */
type PulseHook = (high: number, low: number, byte: number, timing: PulseTiming) => boolean

/** avr8js adds this much for registers to the RAM that it is asked for. */
const REGISTER_SPACE = 0x100

/**
 * avr8js's CPU with an event queue that can be inspected, so that the core can run without a check
 * after each instruction, and can skip sleep.
 */
export class Cpu extends CPU {
  /** The core runs undisturbed up to this cycle. An earlier event or an interrupt lowers it. */
  deadline = Infinity
  onReset?: () => void
  /** By the port's data address. */
  readonly pulseHooks: (PulseHook | undefined)[] = []
  /** Holds the data space, which the translated code shares with avr8js. */
  readonly memory: WebAssembly.Memory
  /** By address, for the registers in `portRegisters`: the bits that the program may change with no call to their hooks. */
  readonly quietBits: Uint8Array
  /** PORT and DDR. Writing what they already hold does nothing. */
  readonly portRegisters: number[] = []
  /** Clock events, with the next one last. */
  private readonly events: { cycle: number; callback: () => void }[] = []

  constructor(program: Uint16Array, dataBytes: number, usedMemory?: WebAssembly.Memory) {
    super(program, dataBytes - REGISTER_SPACE)
    this.memory = prepareMemory(this.progBytes, usedMemory)
    const { buffer } = this.memory
    Object.assign(this, {
      data: new Uint8Array(buffer, 0, dataBytes),
      data16: new Uint16Array(buffer, 0, dataBytes / 2),
      dataView: new DataView(buffer, 0, dataBytes),
    })
    this.quietBits = new Uint8Array(buffer, QUIET_BITS, REGISTER_SPACE)
    this.SP = dataBytes - 1
    // V8 then stores the count as a double from the start. Otherwise it drops the core's compiled
    // code when the count outgrows a small integer.
    this.cycles = Infinity
    this.cycles = 0
    // Looking past the end of these arrays would slow every load and store.
    for (let address = 0; address < dataBytes; address++) {
      this.readHooks[address] = this.writeHooks[address] = undefined!
    }
  }

  get nextEventCycle(): number {
    return this.events.at(-1)?.cycle ?? Infinity
  }

  override addClockEvent(callback: () => void, cycles: number): () => void {
    const { events } = this
    const cycle = this.cycles + Math.max(1, cycles)
    let at = events.length
    for (; at > 0 && events[at - 1]!.cycle <= cycle; at--) events[at] = events[at - 1]!
    events[at] = { cycle, callback }
    if (cycle < this.deadline) this.deadline = cycle
    return callback
  }

  override clearClockEvent(callback: () => void): boolean {
    const at = this.events.findLastIndex((event) => event.callback === callback)
    if (at >= 0) this.events.splice(at, 1)
    return at >= 0
  }

  runDueEvents(): void {
    while (this.nextEventCycle <= this.cycles) this.events.pop()!.callback()
  }

  override queueInterrupt(interrupt: Interrupt): void {
    super.queueInterrupt(interrupt)
    this.deadline = 0
  }

  /** Only the watchdog resets a running chip. */
  override reset(): void {
    if (this.onReset) this.onReset()
    else super.reset()
  }

  /** Calls `listener` after each write to a register, whatever else already listens to it. */
  afterWrite(address: number, listener: (value: number) => void): void {
    const earlier = this.writeHooks[address]
    this.writeHooks[address] = (value, oldValue, _, mask) => {
      if (!earlier?.(value, oldValue, address, mask)) this.data[address] = value
      listener(value)
      return true
    }
  }

  /** Makes an interrupt obey its enable bit, and lets a written 1 clear its flag. */
  addInterrupt(interrupt: Interrupt): void {
    const { enableRegister, flagRegister } = interrupt
    this.afterWrite(enableRegister, (value) => this.updateInterruptEnable(interrupt, value))
    const earlier = this.writeHooks[flagRegister]
    this.writeHooks[flagRegister] = (value, oldValue, address, mask) => {
      earlier?.(value, oldValue, address, mask)
      this.clearInterruptByFlag(interrupt, value & mask)
      return true
    }
  }
}
