import type { Circuit } from '../circuit'
import type { I2cDevice } from '../i2c-device'
import { powerUpMemory } from './serial-lines'

const RAM_BYTES = 16

/** An LED's share of its full light, by COM 0-7 and ROW 0-15. */
export type LightOf = (common: number, row: number) => number

/** Holtek's HT16K33. Its scan is too quick to see, so each LED gives its mean light. */
export class Ht16k33 implements I2cDevice {
  readonly title = 'HT16K33'
  readonly isFast = true
  private readonly ram = powerUpMemory(RAM_BYTES)
  private pointer?: number
  private isFirstByte = false
  private isRunning = false
  private isOn = false
  private sixteenths = 16

  constructor(
    private readonly circuit: Circuit,
    readonly address: number,
    private readonly onChange: (lightOf: LightOf) => void,
  ) {}

  start(): void {
    this.isFirstByte = true
  }

  write(byte: number): void {
    if (this.isFirstByte) this.execute(byte)
    else if (this.pointer !== undefined) this.ram[this.pointer++ % RAM_BYTES] = byte
    this.isFirstByte = false
  }

  read(): number {
    return this.pointer === undefined ? 0 : this.ram[this.pointer++ % RAM_BYTES]!
  }

  stop(): void {
    const share = this.isRunning && this.isOn ? this.sixteenths / 16 : 0
    this.onChange((common, row) => ((this.ram[2 * common + (row >> 3)]! >> (row & 7)) & 1) * share)
  }

  private execute(command: number): void {
    const [group, value] = [command & 0xf0, command & 0x0f]
    this.pointer = group === 0x00 ? value : undefined
    if (group === 0x20) this.isRunning = (value & 1) === 1
    if (group === 0x80) this.isOn = (value & 1) === 1
    if (group === 0xe0) this.sixteenths = value + 1
    if (group === 0x80 && value & 0x06) {
      this.circuit.fail(
        'unsupported',
        "The firmware uses the HT16K33's blinking, which the emulator does not model.",
      )
    }
  }
}
