/** OSRAM's SCD558x, SCD5510x and SCD554x, from the SCD558x and SCD5510x datasheets. */
import { countBits, hexDigits } from '../../../base/bits'
import type { Circuit } from '../../../core/emulator/circuit'
import { powerUpMemory, onRise, wiresOf } from '../../../core/emulator/parts/serial-lines'
import type { TextDisplayModel } from '../panel'

const PARTS: Record<string, { characters: number; select: number; maxDots: number }> = {
  scd558x: { characters: 8, select: 0xa0, maxDots: 128 },
  scd5510x: { characters: 10, select: 0xb0, maxDots: 160 },
  scdq554x: { characters: 4, select: 0xa0, maxDots: 100 },
  scdv554x: { characters: 4, select: 0xa0, maxDots: 100 },
}

const SIDE = 5
const [CLEAR, FULL, LAMP_TEST, POWER_DOWN] = [0xc0, 0xf0, 0xf8, 0xff]
const DUTIES: Record<number, number> = {
  0xf0: 1,
  0xf1: 0.53,
  0xf2: 0.4,
  0xf3: 0.27,
  0xf4: 0.2,
  0xf5: 0.13,
  0xf6: 0.066,
  [LAMP_TEST]: 0.53,
  [POWER_DOWN]: 0,
}
const BYTE_GAP_US = 0.6
/** While one picture replaces another, their dots may add up for this long. */
const OVERLOAD_US = 10_000

class Scd {
  private readonly rows: Uint8Array
  private character = 0
  private control = FULL
  private isCheckPending = false

  constructor(
    private readonly circuit: Circuit,
    private readonly part: (typeof PARTS)[string],
  ) {
    this.rows = powerUpMemory(part.characters * SIDE)
    this.showAll()
  }

  reset(): void {
    this.control = FULL
    this.receive(CLEAR)
  }

  receive(byte: number): void {
    const { select, characters } = this.part
    if (byte >> 5 < SIDE) {
      const row = this.character * SIDE + (byte >> 5)
      this.rows[row] = byte
      this.show(row)
    } else if (byte >= select && byte < select + characters) {
      this.character = byte - select
    } else if (byte === CLEAR) {
      this.rows.fill(0)
      this.character = 0
      this.showAll()
    } else if (byte in DUTIES) {
      this.control = byte
      this.showAll()
    } else {
      const hex = hexDigits(byte)
      this.circuit.fail('signal', `The display got the byte ${hex}, which means nothing to it.`)
    }
  }

  private showAll(): void {
    this.rows.forEach((_, row) => this.show(row))
  }

  private show(row: number): void {
    const dots = this.control === LAMP_TEST ? 0x1f : this.rows[row]!
    for (let column = 0; column < SIDE; column++) {
      this.circuit.light.set(
        row * SIDE + column,
        dots & (0x10 >> column) ? DUTIES[this.control]! : 0,
      )
    }
    if (this.isCheckPending) return
    this.isCheckPending = true
    this.circuit.after(OVERLOAD_US, () => this.checkLoad())
  }

  private checkLoad(): void {
    this.isCheckPending = false
    const { maxDots } = this.part
    const lit = this.rows.reduce((sum, row) => sum + countBits(row & 0x1f), 0)
    if (this.control !== FULL || lit <= maxDots) return
    this.circuit.fail(
      'signal',
      `${lit} dots are lit at full brightness, and the display can bear ${maxDots}.`,
    )
  }
}

export const wire: TextDisplayModel['wire'] = (circuit, { display }) => {
  const wires = wiresOf(circuit, ['load', 'data', 'clock'])
  if (!wires) return
  const { load, data, clock } = wires
  const chip = new Scd(circuit, PARTS[display.variant]!)
  let [byte, bitCount, loadedAtUs] = [0, 0, -Infinity]
  onRise(clock, () => {
    if (load.isHigh) return
    byte = (byte >> 1) | (Number(data.isHigh) << 7)
    bitCount++
  })
  load.onEdge((isHigh) => {
    if (!isHigh && circuit.nowUs - loadedAtUs < BYTE_GAP_US) {
      circuit.fail('signal', `The display needs ${BYTE_GAP_US} µs between two bytes.`)
    }
    if (!isHigh || bitCount === 0) return
    if (bitCount === 8) chip.receive(byte)
    else circuit.fail('signal', `The display got ${bitCount} bits in one /LOAD pulse, and takes 8.`)
    bitCount = 0
    loadedAtUs = circuit.nowUs
  })
  const reset = circuit.pin('reset')
  if (reset) onRise(reset, () => chip.reset())
}
