/** Real bootloaders on emulated chips, and models of programmers, each on a real serial port. */
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { setPriority } from 'node:os'
import { createInterface } from 'node:readline'
import { realTimer } from '@shared/core/flashing/link/timer'
import { ModelPort, type ModelBoard } from '@shared/core/flashing/models/port'
import {
  arduinoIspSketch,
  boardProgram,
  debianBootloader,
  optiboot,
  relayProgram,
} from './programs'

const MHZ = 1_000_000
const oldBootloader = (suffix: string) => () =>
  debianBootloader(`atmega/ATmegaBOOT_168_atmega328${suffix}.hex`)

const KINDS = {
  uno: { chip: 'atmega328p', hz: 16 * MHZ, boot: 0x7e00, hex: optiboot },
  'old-nano': { chip: 'atmega328p', hz: 16 * MHZ, boot: 0x7800, hex: oldBootloader('') },
  'pro-mini': { chip: 'atmega328p', hz: 8 * MHZ, boot: 0x7800, hex: oldBootloader('_pro_8MHz') },
  /** Runs a program as fast as an LGT8F328P does. Its bootloader answers at 115200 baud. */
  'nano-32mhz': { chip: 'atmega328p', hz: 32 * MHZ, boot: 0x7800, hex: oldBootloader('') },
  mega: {
    chip: 'atmega2560',
    hz: 16 * MHZ,
    boot: 0x3_e000,
    hex: () => debianBootloader('stk500v2/stk500boot_v2_mega2560.hex'),
  },
  /** With a blank ATtiny85, whose flash is the one that `state` gives. */
  'arduino-isp': { chip: 'atmega328p', hz: 16 * MHZ, boot: 0, hex: arduinoIspSketch },
}

export type BoardKind = keyof typeof KINDS

/** Each counts the bytes that the host sends, from 1. */
export interface LineFaults {
  dropAt?: number
  flipAt?: number
  unplugAt?: number
}

/** Read by binutils, so that the product's own reader plays no part. */
function writeFlashFile(hexPath: string, address: number, path: string): void {
  execFileSync('avr-objcopy', ['-I', 'ihex', '-O', 'binary', '--gap-fill=0xff', hexPath, path])
  writeFileSync(path, Buffer.concat([Buffer.alloc(address, 0xff), readFileSync(path)]))
}

/** From the DS3231's registers, in hex. Undefined while its oscillator-stopped flag is up. */
function rtcUtcMs(registers: string): number | undefined {
  const [second, minute, hour, , day, month, year, ...others] = registers.match(/../g)!
  if (parseInt(others[8]!, 16) & 0x80) return undefined
  return Date.parse(`20${year}-${month}-${day}T${hour}:${minute}:${second}Z`)
}

/** A board has to keep real time beside a browser. */
function favour(pid: number): void {
  try {
    setPriority(pid, -10)
  } catch {
    // Only root may ask for that, and in a container not even root.
  }
}

/** As board.c prints it. */
interface RawState {
  flash: string
  rtc: string
  bytesIn: number
  isOpen: number
}

/**
 * Makes a port appear at that path. The board resets when the port opens, garbles a wrong rate,
 * and has the parts of a word clock on an Uno's default pins.
 */
export async function plugIn(kind: BoardKind, port: string, faults: LineFaults = {}) {
  const { chip, hz, boot, hex } = KINDS[kind]
  const { dropAt = 0, flipAt = 0, unplugAt = 0 } = faults
  const flashFile = `${port}.bin`
  writeFlashFile(hex(), boot, flashFile)
  const args = [port, chip, hz, flashFile, boot, dropAt, flipAt, unplugAt].map(String)
  const child = spawn(boardProgram(), args, { stdio: ['pipe', 'pipe', 'inherit'] })
  const ended = once(child, 'close')
  favour(child.pid!)
  const waiting: ((state: RawState) => void)[] = []
  let leds: number[] = []
  createInterface(child.stdout).on('line', (line) => {
    const event = line.startsWith('{') ? JSON.parse(line) : {}
    leds = event.frame?.bytes ?? leds
    if (event.state) waiting.shift()!(event.state)
  })

  async function state() {
    const answer = new Promise<RawState>((resolve) => waiting.push(resolve))
    child.stdin.write('\n')
    const gone = ended.then(() => Promise.reject(new Error('The board is unplugged.')))
    const { flash, rtc, bytesIn, isOpen } = await Promise.race([answer, gone])
    const lit = (led: number) => leds.slice(3 * led, 3 * led + 3).some((level) => level > 0)
    return {
      flash: new Uint8Array(Buffer.from(flash, 'hex')),
      rtcUtcMs: rtcUtcMs(rtc),
      /** By their place in the chain. */
      litLeds: Array.from({ length: leds.length / 3 }, (_, led) => led).filter(lit),
      bytesIn,
      isPortOpen: Boolean(isOpen),
    }
  }

  await state()
  rmSync(flashFile)
  return {
    port,
    state,
    async unplug(): Promise<void> {
      child.stdin.end()
      await ended
    },
  }
}

/** Puts a model on a port, for programs that need a real one. `pace` under 1 speeds it up. */
export async function plugInModel(board: ModelBoard, baud: number, port: string, pace = 0.05) {
  const child = spawn(relayProgram(), [port])
  const ended = once(child, 'close')
  const listener = { onBytes: (bytes: Uint8Array) => void child.stdin.write(bytes), onLost() {} }
  const stream = await new ModelPort(port, realTimer, board, pace).open(baud, listener)
  child.stdout.on('data', stream.write)
  await once(child.stderr, 'data')
  return {
    port,
    async unplug(): Promise<void> {
      await stream.close()
      child.stdin.end()
      await ended
    },
  }
}
