import type { Circuit } from '../circuit'
import { powerUpMemory, onRise, wiresOf } from './serial-lines'

const REGISTERS = { firstDigit: 1, decode: 9, intensity: 10, scanLimit: 11, run: 12, test: 15 }

/** Code B, with the point on bit 7 and then A to G: 0 to 9, minus, E, H, L, P and blank. */
const DECODED = [
  0x7e, 0x30, 0x6d, 0x79, 0x33, 0x5b, 0x5f, 0x70, 0x7f, 0x7b, 0x01, 0x4f, 0x37, 0x0e, 0x67, 0,
]

/** One MAX7219 or MAX7221. Its scan is too quick to see, so each LED gives its mean light. */
class Max72xx {
  /** The last 16 bits that came in. */
  word = 0
  private readonly registers = powerUpMemory(16).fill(0, REGISTERS.decode)

  constructor(private readonly type: 'MAX7219' | 'MAX7221') {}

  /** The test overrides the shutdown. */
  get isScanning(): boolean {
    return ((this.registers[REGISTERS.run]! | this.registers[REGISTERS.test]!) & 1) === 1
  }

  private get isTesting(): boolean {
    return (this.registers[REGISTERS.test]! & 1) === 1
  }

  private get digitCount(): number {
    return this.isTesting ? 8 : (this.registers[REGISTERS.scanLimit]! & 7) + 1
  }

  /** The share of the time for which a lit segment is on. */
  get duty(): number {
    if (!this.isScanning) return 0
    const intensity = this.isTesting ? 15 : this.registers[REGISTERS.intensity]! & 15
    const pulse =
      this.type === 'MAX7219' ? (2 * intensity + 1) / 32 : Math.min(intensity + 1, 15) / 16
    return pulse / this.digitCount
  }

  /** The segment lines that are on for a digit. */
  segmentsOf(digit: number): number {
    if (this.isTesting) return 0xff
    if (digit >= this.digitCount) return 0
    const byte = this.registers[REGISTERS.firstDigit + digit]!
    const isDecoded = (this.registers[REGISTERS.decode]! >> digit) & 1
    return isDecoded ? DECODED[byte & 15]! | (byte & 0x80) : byte
  }

  latch(): void {
    this.registers[(this.word >> 8) & 15] = this.word
  }
}

/** Chips on the roles `data`, `clock` and `load`, from the one nearest the board. */
export function chainMax72xx(
  circuit: Circuit,
  type: 'MAX7219' | 'MAX7221',
  count: number,
  onLatch: (chips: Max72xx[]) => void,
): void {
  const wires = wiresOf(circuit, ['data', 'clock', 'load'])
  if (!wires) return
  const { data, clock, load } = wires
  const chips = Array.from({ length: count }, () => new Max72xx(type))
  onRise(clock, () => {
    if (type === 'MAX7221' && load.isHigh) return
    let bit = Number(data.isHigh)
    for (const chip of chips) {
      const word = (chip.word << 1) | bit
      chip.word = word & 0xffff
      bit = word >> 16
    }
  })
  onRise(load, () => {
    for (const chip of chips) chip.latch()
    onLatch(chips)
  })
}
