import type { Frame } from '../../../base/frame'
import { ERASED } from '../../../base/hex/image'
import { MS_PER_MINUTE } from '../../../base/time/units'
import { localMinute, wallClock } from '../../../base/time/zones'
import type { RtcDesign } from '../../../core/base-design'
import { steadyLevel } from '../../../core/dimming/table'
import type { Circuit, Selector } from '../../../core/emulator/circuit'
import { LOOK_MS, type EmulatedClock } from '../../../core/emulator/clock'
import type { I2cBus } from '../../../core/emulator/parts/i2c-bus'
import { unsetMinuteOf } from '../../../core/firmware/dimming'
import { boardOf } from '../../../core/hardware/boards'
import { compareFrames } from '../../../core/proof/compare'
import type { Mismatch, ProofGroup } from '../../../core/proof/plan'
import { CaseFailure } from '../../../core/proof/script'
import type { TimeSourceModel } from '../../emulation'
import { faceCheck } from './face-check'
import { describeInstant, TestDay } from './instants'
import type { Lighting, RtcProofRules } from './rules'

export const ROOM_LUX = 50
/** Every clock must show the new time this soon after the RTC changes. */
const SETTLE_MS = 700
/** The length of a short press, and of the pause after it. */
const PRESS_MS = 100
/** From 0.5 s on, a button repeats. */
const MAX_PRESS_MS = 450
/** Just over the 2 s after which a press is long. */
const LONG_PRESS_MS = 2300
/** The time of one byte at 9600 baud. */
const BYTE_MS = 1.05
/** The longest wait for a reply. Storing a whole message in the EEPROM takes half of it. */
const REPLY_MS = 600
/** What the firmware's `clock_now` holds while the clock is not set. */
const UNSET_WALL = new Date(Date.UTC(2000, 0, 1, 12))

/** An option's share of the emulator and of the proof. It serves only designs that have the option. */
export interface OptionEmulation {
  /** Attaches models of the option's parts. `bus` is the RTC's, and undefined if that lacks a pin. */
  wire(circuit: Circuit, design: RtcDesign, bus: I2cBus | undefined): void
  /** Inputs of those parts that the builder can set in the live preview. */
  selectors?: Selector[]
  timeSource?: TimeSourceModel
  /** Its cases. They follow the minutes and the daylight-saving changes, on the running clock. */
  proof(tester: ClockTester): ProofGroup[]
}

/** The state in which `ClockTester.start` powers a clock up. */
export interface StartState {
  /** What the RTC holds. The default is 10:20 on the test day. */
  utcMs?: number
  roomLux?: number
  /** The role of a button that is held down at power-up. */
  holding?: string
  /** Changes the RTC, or the blank EEPROM, before power-up. */
  prepare?(): void
}

/** Uses an emulated clock as its builder would. Each `expect` throws a `CaseFailure` if it fails. */
export class ClockTester {
  readonly day: TestDay
  readonly hasUart: boolean
  readonly busyMs: number
  private readonly checkFace
  private readonly primaryCount: number
  private readonly canReply: boolean
  private roomLux = ROOM_LUX
  private readonly timeSources: TimeSourceModel[]
  private isSynced = true

  constructor(
    readonly clock: EmulatedClock,
    readonly design: RtcDesign,
    readonly rules: RtcProofRules,
    readonly nowMs: number,
    readonly options: OptionEmulation[],
  ) {
    const { display } = clock
    this.day = new TestDay(design.timezone, nowMs)
    this.hasUart = boardOf(design).hasUart
    this.busyMs = rules.busyMs ?? 0
    this.checkFace = faceCheck(display, design, rules)
    this.primaryCount = display.emitters(design).primaries.length
    this.timeSources = options.flatMap(({ timeSource }) => timeSource ?? [])
    this.canReply = !display.onlyListens?.(design)
  }

  /** Whether the design gives a pin to each of these roles. */
  has(...roles: (string | undefined)[]): boolean {
    return roles.every((role) => role !== undefined && role in this.design.pins)
  }

  /** Powers up a newly flashed clock, undoing whatever the previous case has left. */
  start({
    utcMs = this.day.at('10:20'),
    roomLux = ROOM_LUX,
    holding,
    prepare,
  }: StartState = {}): void {
    const { clock, design } = this
    this.failOnFault()
    clock.powerOff()
    clock.eeprom.fill(ERASED)
    clock.rtc.replace()
    clock.setTime(utcMs)
    for (const { id } of clock.emulation.buttons(design)) clock.setInput(id, Number(id === holding))
    this.setRoomLux(roomLux)
    // A time source would put right a clock that misreads its RTC, and so hide the fault.
    for (const source of this.timeSources) source.unplug(clock)
    prepare?.()
    this.cutPower()
  }

  /** Cuts the power, restores it, and runs the clock until its face shows. */
  cutPower(): void {
    this.failOnFault()
    this.clock.powerOn()
    this.isSynced = false
    this.clock.run(this.rules.startMs + this.busyMs)
  }

  setRoomLux(roomLux: number): void {
    this.roomLux = roomLux
    this.clock.setInput('roomLux', roomLux)
  }

  press(button: string, times = 1): void {
    for (let count = 0; count < times; count++) this.hold(button, this.pressMs)
  }

  get pressMs(): number {
    return Math.min(PRESS_MS + this.busyMs, MAX_PRESS_MS)
  }

  get longPressMs(): number {
    return LONG_PRESS_MS + 2 * this.busyMs
  }

  hold(button: string, durationMs = this.longPressMs): void {
    this.clock.press(button, durationMs)
    this.pause()
  }

  /** Runs the clock until the firmware has seen that a button was released. */
  pause(): void {
    this.clock.run(PRESS_MS + this.busyMs)
  }

  /** Sends the text and a line feed, and expects `reply`. Without one, it expects silence. */
  send(text: string, reply?: string | RegExp): void {
    const { clock } = this
    const wanted = this.canReply ? reply : undefined
    let received = ''
    clock.onSerial = (byte) => (received += String.fromCharCode(byte))
    const bytes = new TextEncoder().encode(`${text}\n`)
    clock.sendSerial(bytes)
    clock.run(bytes.length * BYTE_MS)
    const endMs = clock.nowMs + REPLY_MS + 2 * this.busyMs
    while (!received.endsWith('\n') && clock.nowMs < endMs) clock.run(10)
    clock.onSerial = undefined
    const line = received.replace(/\r\n$/, '')
    const isRight =
      wanted === undefined
        ? received === ''
        : line !== received && (typeof wanted === 'string' ? line === wanted : wanted.test(line))
    if (isRight) return
    const expected = wanted instanceof RegExp ? '' : `, and should answer ${quote(wanted ?? '')}`
    this.fail(`To ${quote(text)} the clock answers ${quote(line)}${expected}.`)
  }

  /** Expects the RTC to hold that time, or one less than `withinMs` later. */
  expectRtc(utcMs: number, withinMs = 15_000): void {
    const heldMs = this.clock.rtc.utcMs
    if (heldMs !== undefined && heldMs >= utcMs && heldMs < utcMs + withinMs) {
      if (!this.clock.rtc.hasRightWeekday) this.fail('The firmware gave the RTC a wrong weekday.')
      return
    }
    const describe = (ms: number): string => describeInstant(this.design.timezone, ms, true)
    const held = heldMs === undefined ? 'is not set' : `has ${describe(heldMs)}`
    this.fail(`The RTC ${held}, and should have ${describe(utcMs)}.`)
  }

  /** Sets the RTC, and expects the design's face. */
  expectFaceAt(utcMs: number): void {
    const { clock, rules } = this
    this.syncOnce()
    const { readCount } = clock.rtc
    clock.setTime(utcMs)
    const moment = { utcMs, roomLux: this.roomLux }
    const mismatch = rules.observe
      ? rules.observe(clock, moment)
      : this.checkFace(this.settledFrame(), moment)
    // A face that is right only because it stood still proves nothing.
    if (clock.rtc.readCount === readCount) this.fail('The firmware did not read the RTC.', mismatch)
    if (mismatch) throw new CaseFailure(mismatch)
  }

  /** Expects the RTC to hold that time, and the face to show it. */
  expectTime(utcMs: number): void {
    this.expectRtc(utcMs)
    this.expectFaceAt(utcMs - (utcMs % MS_PER_MINUTE))
  }

  /** Expects the face to show each of these frames in turn. `what` completes "The face does not show". */
  expectFrames(what: string, frames: Frame[], withinMs = SETTLE_MS + LOOK_MS): void {
    const { clock } = this
    clock.readLight()
    clock.run(LOOK_MS / 2)
    clock.readLight()
    for (const wanted of frames) {
      const endMs = clock.nowMs + withinMs + this.busyMs
      for (;;) {
        clock.run(LOOK_MS / 2)
        const shown = clock.readLight()
        if (!compareFrames(wanted, shown, this.primaryCount, this.rules.tolerance)) break
        if (clock.nowMs < endMs) continue
        this.fail(`The face does not show ${what}.`, { faces: { design: wanted, firmware: shown } })
      }
    }
  }

  /** Expects the frames by which the clock asks to be set. */
  expectUnset(withinMs = 6000): void {
    const { dimming } = this.design
    const level = steadyLevel(dimming, unsetMinuteOf(dimming), this.roomLux)
    const frames = this.rules.unsetFrames({ wall: UNSET_WALL, level })
    this.expectFrames('that the clock must be set', [...frames, frames[0]!], withinMs)
  }

  lightingAt(utcMs: number): Lighting {
    const { dimming, timezone } = this.design
    const level = steadyLevel(dimming, localMinute(timezone, utcMs), this.roomLux)
    return { wall: wallClock(timezone, utcMs), level }
  }

  /** A clock with a time source may not show its whole face until that has set it after power-up. */
  syncOnce(): void {
    if (!this.isSynced) for (const source of this.timeSources) source.sendTime(this.clock)
    this.isSynced = true
  }

  fail(cause: string, more?: Partial<Mismatch>): never {
    throw new CaseFailure({ ...more, cause })
  }

  private settledFrame(): Frame {
    this.clock.run(Math.min(this.rules.settleMs ?? SETTLE_MS, SETTLE_MS))
    return this.clock.look()
  }

  /** Fails if the firmware has faulted. Call it before a power cut, which clears the fault. */
  private failOnFault(): void {
    if (this.clock.fault) this.fail(this.clock.fault.message)
  }
}

const quote = (text: string): string => (text ? JSON.stringify(text) : 'nothing')
