import { avrInstruction } from 'avr8js'
import { expect, test } from 'vitest'
import { Cpu } from '../cpu'
import {
  CARRY,
  HALF_CARRY,
  NEGATIVE,
  OVERFLOW,
  registerOf,
  secondRegisterOf,
  SREG,
  ZERO,
} from '../encoding'
import { CHIP_SPECS } from '../register-maps'
import { TranslatedProgram } from './translated-program'

const SPEC = CHIP_SPECS['atmega-x8']
const DATA_BYTES = 0x300
const PROGRAM_WORDS = 0x1000
const ERASED = 0xffff
const TRIES = 6
/** Values at which flags change. */
const EDGES = [0, 1, 0x0f, 0x10, 0x7f, 0x80, 0x81, 0xff]

let seed = 1
const random = (limit: number) =>
  ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 8) % limit

function randomState(): Uint8Array {
  const data = Uint8Array.from({ length: DATA_BYTES }, () =>
    random(2) ? random(256) : EDGES[random(EDGES.length)]!,
  )
  // X, Y, Z and the stack pointer mostly point into RAM, and a return address into the program.
  for (const high of [27, 29, 31, 0x5e]) if (random(8)) data[high] = 1 + random(2)
  data[((data[0x5e]! << 8) | data[0x5d]!) + 1] = random(16)
  return data
}

/** avr8js clears Z for 0 − 255 − carry, whose byte is zero, and V for the negative of 0x80. */
function hasWrongFlagInAvr8js(word: number, data: Uint8Array): boolean {
  if ((word & 0xfe0f) === 0x9401) return data[registerOf(word)] === 0x80
  const isWithRegister = [1, 2].includes(word >> 10)
  const [first, second] = isWithRegister
    ? [data[registerOf(word)], data[secondRegisterOf(word)]]
    : [data[registerOf(word) | 16], ((word >> 4) & 0xf0) | (word & 15)]
  return (isWithRegister || word >> 12 === 4) && first === 0 && second === 0xff
}

test('every translated word does to the chip what avr8js does, in as many cycles', () => {
  const states = Array.from({ length: 997 }, randomState)
  const wrong = new Set<string>()
  let executed = 0
  for (let first = 0; first < 0x1_0000; first += PROGRAM_WORDS / 4) {
    // Each word under test is followed by one that serves as its address, or as a word to skip.
    const program = Uint16Array.from({ length: PROGRAM_WORDS }, (_, at) => {
      const index = (at - PROGRAM_WORDS / 4) / 2
      if (index < 0 || index >= PROGRAM_WORDS / 4) return ERASED
      return at % 2 ? [0x0100 + random(0x200), 0x9000, 0x0060][random(3)]! : first + index
    })
    const [ours, theirs] = [new Cpu(program, DATA_BYTES), new Cpu(program, DATA_BYTES)]
    const translated = new TranslatedProgram(ours, SPEC)
    for (let pc = PROGRAM_WORDS / 4; pc < (3 * PROGRAM_WORDS) / 4; pc += 2) {
      let hasRun = false
      for (let count = 0; count < TRIES && translated.isTranslated[pc]; count++) {
        const state = states[random(states.length)]!
        if (hasWrongFlagInAvr8js(program[pc]!, state)) continue
        for (const cpu of [ours, theirs]) {
          cpu.data.set(state)
          Object.assign(cpu, { pc, cycles: 0, deadline: 1 })
        }
        translated.run(SPEC.ramStart)
        if (ours.cycles > 0) avrInstruction(theirs)
        theirs.pc &= PROGRAM_WORDS - 1
        hasRun ||= ours.cycles > 0
        // avr8js takes the half carry from bit 0, and the datasheet from bit 3.
        for (const cpu of [ours, theirs]) cpu.data[SREG]! |= HALF_CARRY
        const isSame = ours.pc === theirs.pc && ours.cycles === theirs.cycles
        if (!isSame || Buffer.compare(ours.data, theirs.data)) wrong.add(program[pc]!.toString(16))
      }
      if (hasRun) executed++
    }
  }
  expect([...wrong]).toEqual([])
  // The rest write to I/O registers, are rare, or are no instructions.
  expect(executed).toBeGreaterThan(59_000)
})

test.each([
  ['ADD, with a carry from bit 3', 0x0f01, 0x08, 0x08, 0, HALF_CARRY],
  ['ADD, with a carry from bit 0', 0x0f01, 0x01, 0x01, 0, 0],
  ['SUB, with a borrow from bit 4', 0x1b01, 0x10, 0x02, 0, HALF_CARRY],
  ['SUB, with a borrow from bit 1', 0x1b01, 0x02, 0x01, 0, 0],
  ['NEG of 0x80', 0x9501, 0x80, 0, 0, NEGATIVE | OVERFLOW | CARRY],
  ['SBC, down to −256', 0x0b01, 0x00, 0xff, ZERO | CARRY, HALF_CARRY | ZERO | CARRY],
])("%s has the datasheet's flags", (_, word, r16, r17, before, after) => {
  const cpu = new Cpu(new Uint16Array(PROGRAM_WORDS).fill(word), DATA_BYTES)
  cpu.data.set([r16, r17], 16)
  cpu.data[SREG] = before
  cpu.deadline = 1
  new TranslatedProgram(cpu, SPEC).run(SPEC.ramStart)
  expect(cpu.SREG).toBe(after)
})
