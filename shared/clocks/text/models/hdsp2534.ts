/** An HDSP-253x with A4, /FL and /RD tied high, and a 74HC595 on its data lines. */
import fiveBySeven from '@assets/fonts/dots-5x7.json'
import type { Circuit } from '../../../core/emulator/circuit'
import { isPulledLow, onRise, wiresOf } from '../../../core/emulator/parts/serial-lines'
import { LIT_DOT } from '../../../core/fonts/schema'
import type { TextDisplayModel } from '../panel'

const [CHARACTERS, DOTS] = [8, 35]
/** Our own font stands in for the chip's, which we have not copied. */
const BUILT_IN_GLYPHS: Record<string, string[]> = fiveBySeven.glyphs
const DUTIES = [1, 0.8, 0.53, 0.4, 0.27, 0.2, 0.13, 0]
const [CLEAR, TEST_OR_BLINK, USER_CHARACTER, A3] = [0x80, 0x58, 0x80, 8]
const RECOVERY_US = 110

class Hdsp {
  private readonly characters = Array<string>(CHARACTERS).fill(' ')
  private duty = 1
  private readyAtUs = RECOVERY_US

  constructor(private readonly circuit: Circuit) {}

  write(address: number, byte: number): void {
    const { circuit, characters } = this
    if (circuit.nowUs < this.readyAtUs) {
      circuit.fail(
        'signal',
        `The display was written to within ${RECOVERY_US} µs of a reset or a clear.`,
      )
    }
    if (byte & (address & A3 ? USER_CHARACTER : TEST_OR_BLINK)) {
      circuit.fail(
        'unsupported',
        "Of the display's modes, the emulator models only steady text in its own font.",
      )
    }
    if (address & A3) {
      characters[address & 7] = String.fromCharCode(byte)
      return this.show(address & 7)
    }
    this.duty = DUTIES[byte & 7]!
    if (byte & CLEAR) {
      characters.fill(' ')
      this.readyAtUs = circuit.nowUs + RECOVERY_US
    }
    characters.forEach((_, position) => this.show(position))
  }

  private show(position: number): void {
    const dots = BUILT_IN_GLYPHS[this.characters[position]!]?.join('') ?? ''
    for (let at = 0; at < DOTS; at++) {
      this.circuit.light.set(position * DOTS + at, dots[at] === LIT_DOT ? this.duty : 0)
    }
  }
}

export const wire: TextDisplayModel['wire'] = (circuit) => {
  const wires = wiresOf(circuit, ['data', 'clock', 'latch', 'enable', 'write'])
  const addressWires = wiresOf(circuit, ['address0', 'address1', 'address2', 'address3'])
  if (!wires || !addressWires) return
  const { data, clock, latch, enable, write } = wires
  const lines = Object.values(addressWires)
  const display = new Hdsp(circuit)
  let [shifted, latched, isWriting, hasWritten] = [0, 0, false, false]
  const refuse = (what: string): void =>
    circuit.fail('signal', `The display's ${what} while /CE was low.`)

  onRise(clock, () => (shifted = ((shifted << 1) | Number(data.isHigh)) & 0xff))
  onRise(latch, () => (latched = shifted))
  for (const line of lines) line.onEdge(() => isPulledLow(enable) && refuse('address changed'))
  function onControlEdge(): void {
    const wasWriting = isWriting
    isWriting = isPulledLow(enable) && isPulledLow(write)
    if (isWriting && hasWritten) refuse('/WR fell a second time')
    if (wasWriting && !isWriting) {
      display.write(
        lines.reduce((address, line, bit) => address | (Number(line.isHigh) << bit), 0),
        latched,
      )
    }
    hasWritten = isPulledLow(enable) && (hasWritten || wasWriting)
  }
  enable.onEdge(onControlEdge)
  write.onEdge(onControlEdge)
}
