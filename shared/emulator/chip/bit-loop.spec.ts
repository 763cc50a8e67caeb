import { avrInstruction } from 'avr8js'
import { expect, test } from 'vitest'
import * as bitLoop from './bit-loop'
import { Cpu } from './cpu'
import { Step, stepsOf } from './steps'

const SHORTCUTS = new Map<number, (cpu: Cpu, word: number) => void>([
  [Step.Output, bitLoop.output],
  [Step.SkipIfSet, bitLoop.skipIfSet],
  [Step.ShiftLeft, bitLoop.shiftLeft],
  [Step.Decrement, bitLoop.decrement],
  [Step.BranchUnlessZero, bitLoop.branchUnlessZero],
])
const [OUT_PORTB, ERASED, SREG, DATA_BYTES] = [0xbb08, 0xffff, 0x5f, 0x100]
const HALF_CARRY = 0x20
/** In the middle, so that every branch stays within the program. */
const AT = 128

test('every word with a shortcut does to the chip what avr8js does', () => {
  const program = new Uint16Array(2 * AT).fill(ERASED).fill(OUT_PORTB, AT, AT + 2)
  const [ours, theirs] = [new Cpu(program, DATA_BYTES), new Cpu(program, DATA_BYTES)]
  const tried = new Set<number>()
  const wrong = new Set<number>()
  const kinds = [0x0c00, 0x0e00, 0x9400, 0xb800, 0xba00, 0xbc00, 0xbe00, 0xf400, 0xf600, 0xfe00]
  for (const word of kinds.flatMap((kind) => Array.from({ length: 512 }, (_, at) => kind + at))) {
    program[AT] = word
    const step = stepsOf(program, true)[AT]!
    const shortcut = SHORTCUTS.get(step)
    if (!shortcut) continue
    tried.add(step)
    for (let value = 0; value < 256; value += step === Step.Output ? 85 : 1) {
      for (const cpu of [ours, theirs]) {
        for (let at = 0; at < DATA_BYTES; at++) cpu.data[at] = value + at
        cpu.data[SREG] = value * 37
        cpu.pc = AT
      }
      shortcut(ours, word)
      avrInstruction(theirs)
      // avr8js takes the half carry of an addition from bit 0, and the datasheet from bit 3.
      if (step === Step.ShiftLeft) for (const cpu of [ours, theirs]) cpu.data[SREG]! |= HALF_CARRY
      const isSame = ours.data.every((byte, at) => byte === theirs.data[at])
      if (!isSame || ours.pc !== theirs.pc || ours.cycles !== theirs.cycles) wrong.add(word)
    }
  }
  expect(tried.size).toBe(SHORTCUTS.size)
  expect([...wrong]).toEqual([])
})
