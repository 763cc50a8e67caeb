import type { Frame } from '../base/frame'
import { MS_PER_MINUTE } from '../base/time/units'
import type { Emulation } from '../clocks/emulation'
import { hasRtc } from '../core/base-design'
import type { Button, InputName, Selector } from '../core/emulator/circuit'
import type { EmulatedClock } from '../core/emulator/clock'
import type { Fault } from '../core/emulator/fault'
import type { Program } from '../core/emulator/program'
import type { Design } from '../design/schema'
import { emulateClock } from './emulate'

export interface LiveSetup {
  design: Design
  program: Program
  utcMs: number
  /** A held time goes round within its minute. */
  isHeld: boolean
  /** What the RTC holds, if not `utcMs`. Null is an RTC that has lost the time. */
  rtcUtcMs?: number | null
  inputs: Record<string, number>
}

export type LiveCommand =
  | { type: 'time'; utcMs: number; isHeld: boolean }
  | { type: 'input'; name: InputName; value: number }
  | { type: 'button'; id: string; isDown: boolean }
  | { type: 'serial'; line: string }
  | { type: 'power'; isOn: boolean }
  | { type: 'flat-battery' }

export interface LiveControls {
  buttons: Button[]
  selectors: Selector[]
  hasRtc: boolean
}

/** Only what has changed. */
export interface LiveUpdate {
  frame?: Frame
  measures?: Record<string, number>
  status?: { isPowered: boolean; hasLostTime: boolean; fault?: Fault }
  /** The firmware has set its RTC to this time. */
  setToMs?: number
}

/** How often to call `advance`. */
export const STEP_MS = 40

/** After a longer stall the program does not catch up, though the RTC does. */
const MAX_STEP_MS = 250
/** A mouse click can be shorter than the debounce time, so a press lasts at least this long. */
const MIN_PRESS_MS = 80
const DEAD_BATTERY_MS = 600
/** A smaller correction, as from a time source, leaves the preview following the computer's clock. */
const NOTABLE_SETTING_MS = 30_000
/** What is left of a scan's ripple after averaging. Drawing it would keep the preview busy. */
const RIPPLE_SHARE = 0.03

const minuteOf = (utcMs: number): number => Math.floor(utcMs / MS_PER_MINUTE)

const isWithin = (share: number, a: Frame, b: Frame | undefined): boolean =>
  b !== undefined && a.every((value, at) => Math.abs(value - b[at]!) <= share * Math.abs(value))

/** An emulated clock that keeps pace with the real one, in the builder's hands. */
export class LiveClock {
  readonly controls: LiveControls
  /** How long a message of each time source takes. */
  private readonly messagesMs: number[]
  private isHeld: boolean
  /** How far the emulation has run beyond real time. */
  private aheadMs = 0
  private jumpedAtMs = -Infinity
  private buttonMovedAtMs = -Infinity
  private powerReturnsAtMs = Infinity
  private rtcWrites = { seen: 0, handled: 0 }
  private lastLight?: Frame
  private reported: { frame?: Frame; measures?: string; status?: string } = {}

  /** Runs through the power-up at once, so that a new build takes over without a dark gap. */
  static async start(setup: LiveSetup): Promise<LiveClock> {
    return new LiveClock(await emulateClock(setup.design, setup.program), setup)
  }

  private constructor(
    readonly clock: EmulatedClock<Emulation<Design>>,
    { design, utcMs, isHeld, rtcUtcMs = utcMs, inputs }: LiveSetup,
  ) {
    const { emulation } = clock
    const selectors = emulation.selectors?.(design) ?? []
    this.messagesMs = emulation.timeSources?.(design).map(({ messageMs }) => messageMs) ?? []
    this.controls = { buttons: emulation.buttons(design), selectors, hasRtc: hasRtc(design) }
    this.isHeld = isHeld
    for (const [name, value] of Object.entries(inputs)) clock.setInput(name, value)
    clock.setTime(utcMs)
    if (rtcUtcMs === null) clock.rtc.loseTime()
    else clock.rtc.set(rtcUtcMs)
    // Parts that read their inputs only at power-up must find these.
    clock.powerOn()
    this.run(emulation.startMs)
    clock.look()
    if (!isHeld) clock.skip(-clock.nowMs)
  }

  execute(command: LiveCommand): void {
    const { clock } = this
    switch (command.type) {
      case 'time':
        this.isHeld = command.isHeld
        this.jumpedAtMs = clock.nowMs
        return clock.setTime(command.utcMs)
      case 'input':
        return clock.setInput(command.name, command.value)
      case 'button': {
        const waitMs = Math.max(0, this.buttonMovedAtMs + MIN_PRESS_MS - clock.nowMs)
        this.run(waitMs)
        this.aheadMs += waitMs
        this.buttonMovedAtMs = clock.nowMs
        return clock.setInput(command.id, Number(command.isDown))
      }
      case 'serial':
        return clock.sendSerial(`${command.line}\n`)
      case 'power':
        this.powerReturnsAtMs = Infinity
        return command.isOn ? clock.powerOn() : clock.powerOff()
      case 'flat-battery':
        this.powerReturnsAtMs = clock.nowMs + DEAD_BATTERY_MS
        clock.powerOff()
        return clock.rtc.loseTime()
    }
  }

  advance(elapsedMs: number): LiveUpdate {
    const { clock } = this
    const stepMs = Math.min(Math.max(elapsedMs, 0), MAX_STEP_MS)
    if (stepMs !== elapsedMs && !this.isHeld) {
      this.jumpedAtMs = clock.nowMs
      clock.skip(elapsedMs - stepMs)
    }
    if (clock.nowMs >= this.powerReturnsAtMs) this.execute({ type: 'power', isOn: true })
    const repaidMs = Math.min(this.aheadMs, stepMs / 2)
    this.aheadMs -= repaidMs
    this.run(stepMs - repaidMs)
    const setToMs = this.followSetting()
    const { isPowered, fault, rtc } = clock
    const update: LiveUpdate = {
      frame: this.changedLight(),
      measures: this.changed('measures', clock.measure()),
      status: this.changed('status', { isPowered, fault, hasLostTime: rtc.utcMs === undefined }),
      setToMs,
    }
    return Object.fromEntries(Object.entries(update).filter(([, value]) => value !== undefined))
  }

  private run(durationMs: number): void {
    const { clock } = this
    const { writeCount } = clock.rtc
    const isBeingSet = writeCount !== this.rtcWrites.handled
    const leavesMinute = minuteOf(clock.utcMs + durationMs) !== minuteOf(clock.utcMs)
    if (this.isHeld && leavesMinute && !isBeingSet) clock.skip(-(clock.utcMs % MS_PER_MINUTE))
    // A time source's message that was under way during a jump in time would undo the jump.
    const mayBeStale = this.messagesMs.some((ms) => clock.nowMs < this.jumpedAtMs + ms)
    clock.run(durationMs)
    if (mayBeStale && clock.rtc.writeCount !== writeCount) clock.rtc.set(clock.utcMs)
  }

  /** Waits for a step without a write, so that it never takes a half-written time. */
  private followSetting(): number | undefined {
    const { clock, rtcWrites } = this
    const { writeCount, utcMs } = clock.rtc
    const isQuiet = writeCount === rtcWrites.seen
    rtcWrites.seen = writeCount
    if (!isQuiet || writeCount === rtcWrites.handled) return undefined
    rtcWrites.handled = writeCount
    if (utcMs === undefined) return undefined
    if (!this.isHeld && Math.abs(utcMs - clock.utcMs) < NOTABLE_SETTING_MS) return undefined
    this.execute({ type: 'time', utcMs, isHeld: true })
    return utcMs
  }

  private changedLight(): Frame | undefined {
    const light = this.clock.readLight()
    const isSteady = isWithin(0, light, this.lastLight)
    this.lastLight = light
    if (isWithin(isSteady ? 0 : RIPPLE_SHARE, light, this.reported.frame)) return undefined
    return (this.reported.frame = light)
  }

  private changed<Value>(topic: 'measures' | 'status', value: Value): Value | undefined {
    const text = JSON.stringify(value)
    if (text === this.reported[topic]) return undefined
    this.reported[topic] = text
    return value
  }
}
