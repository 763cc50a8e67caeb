/** A MAX6955 with six 16-segment characters, of which the left one is its digit 5. */
import sixteenSegments from '@assets/fonts/segments-16.json'
import type { Circuit } from '../../../core/emulator/circuit'
import type { I2cDevice } from '../../../core/emulator/i2c-device'
import { isPulledLow } from '../../../core/emulator/parts/serial-lines'
import { SEGMENT_NAMES, segmentsOf } from '../../../core/fonts/schema'
import type { TextDisplayModel } from '../panel'

const CHARACTERS = 6
const NAMES = SEGMENT_NAMES[16]
/** Our own font stands in for the chip's, which we have not copied. */
const BUILT_IN_GLYPHS: Record<string, string> = sixteenSegments.glyphs
const REGISTERS = {
  decode: 1,
  intensity: 2,
  scanLimit: 3,
  config: 4,
  test: 7,
  type: 0x0c,
  plane0: 0x20,
}
const [RUN, BLINK_OR_OWN_INTENSITIES] = [0x01, 0x48]

class Max6955 implements I2cDevice {
  readonly title = 'MAX6955'
  readonly address = 0x60
  readonly isFast = true
  private readonly registers = new Uint8Array(0x80).fill(0x20, REGISTERS.plane0)
  private pointer = 0
  private isFirstByte = false

  constructor(private readonly circuit: Circuit) {}

  start(): void {
    this.isFirstByte = true
    const wires = ['ad0', 'ad1'].map((role) => this.circuit.pin(role))
    if (wires.every((wire) => !wire || isPulledLow(wire))) return
    this.circuit.fail(
      'signal',
      'The MAX6955 is at address 0x60 only while AD0 and AD1 are held low.',
    )
  }

  write(byte: number): void {
    if (this.isFirstByte) this.pointer = byte & 0x7f
    else this.registers[this.pointer++] = byte
    this.isFirstByte = false
  }

  read(): number {
    return this.registers[this.pointer++] ?? 0
  }

  stop(): void {
    const value = (name: keyof typeof REGISTERS): number => this.registers[REGISTERS[name]]!
    const isRunning = (value('config') & RUN) !== 0
    const isPlainText = value('decode') === 0xff && value('type') === 0 && !(value('test') & 1)
    if (isRunning && (!isPlainText || value('config') & BLINK_OR_OWN_INTENSITIES)) {
      this.circuit.fail(
        'unsupported',
        "Of the MAX6955's modes, the emulator models only steady 16-segment text.",
      )
    }
    const scanned = (value('scanLimit') & 7) + 1
    const share = (Math.min((value('intensity') & 15) + 1, 15) / 15) * (CHARACTERS / scanned)
    for (let digit = 0; digit < CHARACTERS; digit++) {
      this.show(digit, isRunning && digit < scanned ? share : 0)
    }
  }

  private show(digit: number, share: number): void {
    const byte = this.registers[REGISTERS.plane0 + digit]!
    const lit = segmentsOf(BUILT_IN_GLYPHS[String.fromCharCode(byte & 0x7f)] ?? '')
    if (byte & 0x80) lit.push('dp')
    const first = (CHARACTERS - 1 - digit) * NAMES.length
    NAMES.forEach((name, at) => this.circuit.light.set(first + at, lit.includes(name) ? share : 0))
  }
}

export const wire: TextDisplayModel['wire'] = (circuit, _, bus) => bus?.add(new Max6955(circuit))
