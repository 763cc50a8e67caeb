import { expect, test } from 'vitest'
import { BOARDS } from '../../hardware/boards'
import { Chip } from './chip'

const ldi = (register: number, byte: number) =>
  0xe000 | ((byte & 0xf0) << 4) | ((register - 16) << 4) | (byte & 15)
const out = (address: number, register: number) =>
  0xb800 | ((address & 0x30) << 5) | (register << 4) | (address & 15)
const [DDRB, PORTB, JUMP_TO_ITSELF] = [0x17, 0x18, 0xcfff]
const [SBRS_R18_7, LSL_R18, DEC_R19] = [0xff27, 0x0f22, 0x953a]

/** Sends a byte on PB1, with that many NOPs in the loop's three gaps. */
function programOf(byte: number, nops: number[]): Uint8Array {
  const [first, second, third] = nops.map((count) => Array<number>(count).fill(0))
  const [high, low] = [out(PORTB, 16), out(PORTB, 17)]
  const loop = [high, ...first!, SBRS_R18_7, low, LSL_R18, ...second!, low, ...third!, DEC_R19]
  const back = 0xf401 | (((-loop.length - 1) & 0x7f) << 3)
  const start = [ldi(16, 2), ldi(17, 0), ldi(18, byte), ldi(19, 8), out(DDRB, 16)]
  // The last pulse, on PB0, shows when the loop ended.
  const end = [ldi(20, 3), out(DDRB, 20), ldi(20, 1), out(PORTB, 20), JUMP_TO_ITSELF]
  return new Uint8Array(Uint16Array.from([...start, ...loop, back, ...end]).buffer)
}

function run(flash: Uint8Array, takesPulses: boolean) {
  const chip = new Chip(BOARDS.attiny85, { flash }, new Uint8Array(512))
  const edges: number[] = []
  let calls = 0
  const onEdge = () => void edges.push(chip.cpu.cycles)
  chip.wire({ port: 'B', bit: 0 }).onEdge(onEdge)
  const wire = chip.wire({ port: 'B', bit: 1 })
  if (!takesPulses) wire.onEdge(onEdge)
  else {
    wire.onEdge(onEdge, (byte, { zeroCycles, oneCycles, periodCycles }) => {
      calls++
      for (let bit = 0; bit < 8; bit++) {
        const rise = chip.cpu.cycles + bit * periodCycles
        edges.push(rise, rise + (byte & (0x80 >> bit) ? oneCycles : zeroCycles))
      }
    })
  }
  chip.runUntil(100)
  return { calls, seen: { edges, data: [...chip.cpu.data] } }
}

test.each([[[1, 1, 0]], [[4, 4, 4]], [[0, 0, 0]], [[2, 0, 7]]])(
  'a byte at once is the same as edge by edge, with NOPs %j',
  (nops) => {
    for (const byte of [0x00, 0x01, 0x80, 0xa5, 0x5a, 0xff]) {
      const [quick, slow] = [true, false].map((takes) => run(programOf(byte, nops), takes))
      expect(quick!.calls).toBe(1)
      expect(slow!.seen.edges).toHaveLength(17)
      expect(quick!.seen).toEqual(slow!.seen)
    }
  },
)
