/** A design's board on simavr, wired as its pins say. It stops when the test ends, or `whenDone` says. */
import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'
import type { BaseDesign } from '@shared/core/base-design'
import { pinOfRole } from '@shared/core/firmware/pins'
import { boardOf } from '@shared/core/hardware/boards'
import { simulatorProgram } from './program'

/** A pulse out of a dimmer. */
export interface ScanPulse {
  pair: number
  atMs: number
  us: number
  /** Whether, at its end, its input was still low and the other output high. */
  endedByItself: boolean
}

export interface LedFrame {
  /** When its last bit ended. */
  atMs: number
  /** How long the line was low before it. */
  pauseUs: number
  longestLowUs: number
  badHighs: number
  /** In the order of the wire. */
  bytes: number[]
}

/** Counts and extremes are since power-up. */
export interface State {
  atMs: number
  awakeCycles: number
  stackBytes: number
  eepromWrites: number
  longestUartWaitUs: number
  shortestI2cHalfBitUs: number
  rtcRegisters: number[]
  eeprom: number[]
  /** These two cover only the last `run`. */
  frames: LedFrame[]
  pulses: ScanPulse[]
  serial: string
}

const RTC_FAULTS = ['none', 'missing', 'frozen', 'sda-low', 'scl-low'] as const
const PIN_REGISTERS = { 'attiny-x5': { B: 0x36 }, 'atmega-x8': { B: 0x23, C: 0x26, D: 0x29 } }
const RTC_STATUS = 0x0f
const VCC_MILLIVOLTS = 5000

const toBcd = (value: number): number => parseInt(String(value), 16)

export class Simulation {
  /** The frame that the LEDs hold. */
  leds: number[] = []
  private isScanning = false
  private readonly buttons: string[]
  private readonly child
  private readonly lines

  constructor(
    private readonly design: BaseDesign,
    private readonly flash: Uint8Array,
    whenDone: (stop: () => void) => void = onTestFinished,
  ) {
    const { chip, clockHz, pins } = boardOf(design)
    this.child = spawn(simulatorProgram(), [chip, String(clockHz)], {
      stdio: ['pipe', 'pipe', 'inherit'],
    })
    this.lines = createInterface(this.child.stdout)[Symbol.asyncIterator]()
    whenDone(() => void this.child.kill())
    this.send('flash', 0, ...flash)
    if (design.pins.data) this.send('leds', ...this.pin('data'))
    if (design.pins.sda) this.send('rtc-pins', ...this.pin('sda'), ...this.pin('scl'))
    for (const { adcChannel } of pins) {
      if (adcChannel !== undefined) this.send('adc', adcChannel, VCC_MILLIVOLTS)
    }
    this.buttons = Object.keys(design.pins).filter((role) => role.endsWith('Button'))
    for (const role of this.buttons) this.setButton(role, false)
    this.flattenBattery()
  }

  async run(ms: number): Promise<State> {
    this.send('run', ms)
    const frames: LedFrame[] = []
    const pulses: ScanPulse[] = []
    let serial = ''
    for (;;) {
      const { value, done } = await this.lines.next()
      if (done) throw new Error('The simulated chip crashed.')
      // simavr prints notes of its own.
      const event = value.startsWith('{') ? JSON.parse(value) : {}
      if (event.serial !== undefined) serial += String.fromCharCode(event.serial)
      if (event.pulse) pulses.push(event.pulse)
      if (event.frame) frames.push(event.frame)
      this.leds = frames.at(-1)?.bytes ?? this.leds
      if (event.state) return { ...event.state, frames, pulses, serial }
    }
  }

  /** Runs with the LEDs decoded and nothing printed. The next `run` waits for it. */
  runQuietly(ms: number): void {
    this.send('run-quietly', ms)
  }

  /** A new chip with this one's EEPROM and RTC, and perhaps another program. */
  async powerCycle(flash = this.flash): Promise<Simulation> {
    const { eeprom, rtcRegisters } = await this.run(1)
    const next = new Simulation(this.design, flash)
    next.setEeprom(0, eeprom)
    next.setRtcRegisters(0, rtcRegisters)
    return next
  }

  setUtc(utcMs: number): void {
    const date = new Date(utcMs)
    const time = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()]
    const day = [date.getUTCDate(), date.getUTCMonth() + 1, date.getUTCFullYear() - 2000]
    this.setRtcRegisters(0, [...time, date.getUTCDay() + 1, ...day].map(toBcd))
    this.setRtcRegisters(RTC_STATUS, [0])
  }

  /** What the RTC holds, as `2027-01-15T13:25:00`. */
  async readUtc(): Promise<string> {
    const { rtcRegisters } = await this.run(1)
    const [second, minute, hour, , day, month, year] = rtcRegisters.map((bcd) =>
      bcd.toString(16).padStart(2, '0'),
    )
    return `20${year}-${month}-${day}T${hour}:${minute}:${second}`
  }

  /** A DS3231 raises its stop flag, and a DS1307 halts. */
  flattenBattery(): void {
    this.setUtc(Date.UTC(2000, 0, 1))
    this.setRtcRegisters(this.design.rtc?.chip === 'ds3231' ? RTC_STATUS : 0, [0x80])
  }

  setRtcRegisters(first: number, bytes: Iterable<number>): void {
    this.send('rtc', first, ...bytes)
  }

  setRtcFault(fault: (typeof RTC_FAULTS)[number]): void {
    this.send('rtc-fault', RTC_FAULTS.indexOf(fault))
  }

  setEeprom(first: number, bytes: Iterable<number>): void {
    this.send('eeprom', first, ...bytes)
  }

  /** The voltage, as the ADC value that it gives. */
  setCounts(role: string, counts: number): void {
    const { adcChannel } = pinOfRole(this.design, role)!
    this.send('adc', adcChannel!, Math.ceil((counts * VCC_MILLIVOLTS) / 1023))
  }

  /** Pulls a dimmer's inputs low in turn. */
  scan(lowUs: number, turnUs: number): void {
    if (!this.isScanning) {
      for (const pair of [0, 1]) {
        const { port, bit } = pinOfRole(this.design, `input${pair + 1}`)!
        this.send('scan-pins', pair, port.charCodeAt(0), bit, ...this.pin(`output${pair + 1}`))
      }
    }
    this.isScanning = true
    this.send('scan', lowUs, turnUs)
  }

  setButton(role: string, isDown: boolean): void {
    const { pins } = this.design
    const isUpperRung = role === 'minuteButton' && pins.hourButton === pins.minuteButton
    this.send('button', this.buttons.indexOf(role), ...this.pin(role), Number(isDown))
    if (pinOfRole(this.design, role)!.adcChannel === undefined) return
    this.setCounts(role, !isDown ? 1023 : isUpperRung ? 512 : 0)
  }

  async press(role: string, ms = 100): Promise<State> {
    this.setButton(role, true)
    await this.run(ms)
    this.setButton(role, false)
    return this.run(100)
  }

  /** Types at 9600 baud, and gives all that comes back. */
  async ask(text: string): Promise<string> {
    this.send('type', 0, ...Buffer.from(text, 'latin1'))
    return (await this.run(Math.ceil(text.length * 1.3) + 150)).serial
  }

  private pin(role: string): [address: number, bit: number] {
    const { port, bit } = pinOfRole(this.design, role)!
    return [PIN_REGISTERS[boardOf(this.design).family][port], bit]
  }

  private send(name: string, ...numbers: number[]): void {
    this.child.stdin.write(`${name} ${numbers.join(' ')}\n`)
  }
}
