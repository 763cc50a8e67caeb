/**
 * The five instructions that send a bit to an LED. A dithered clock runs little else, and avr8js
 * finds an instruction by trying up to a hundred patterns in turn.
 */
import type { Cpu } from './cpu'

const SREG = 0x5f
const FIRST_IO_ADDRESS = 0x20
const [CARRY, ZERO, NEGATIVE, OVERFLOW, SIGN, HALF_CARRY] = [1, 2, 4, 8, 16, 32]
const RESULT_FLAGS = ZERO | NEGATIVE | OVERFLOW | SIGN

const registerOf = (word: number): number => (word >> 4) & 31

function flagsOf(result: number, overflows: boolean): number {
  const isNegative = result >= 0x80
  const sign = isNegative === overflows ? 0 : SIGN
  return (result ? 0 : ZERO) | (isNegative ? NEGATIVE : 0) | (overflows ? OVERFLOW : 0) | sign
}

/** Each of the five takes one cycle, and one more if it jumps. */
function advance(cpu: Cpu, words: number, jumps: boolean): void {
  cpu.pc += jumps ? 1 + words : 1
  cpu.cycles += jumps ? 2 : 1
}

export function output(cpu: Cpu, word: number): void {
  const address = FIRST_IO_ADDRESS + (((word >> 5) & 0x30) | (word & 0x0f))
  cpu.writeData(address, cpu.data[registerOf(word)]!)
  advance(cpu, 0, false)
}

/** SBRS, before an instruction of one word. */
export function skipIfSet(cpu: Cpu, word: number): void {
  advance(cpu, 1, ((cpu.data[registerOf(word)]! >> (word & 7)) & 1) === 1)
}

export function shiftLeft(cpu: Cpu, word: number): void {
  const { data } = cpu
  const value = data[registerOf(word)]!
  const result = (value << 1) & 0xff
  const carries = (value & 0x80 ? CARRY : 0) | (value & 0x08 ? HALF_CARRY : 0)
  const kept = data[SREG]! & ~(RESULT_FLAGS | CARRY | HALF_CARRY)
  data[registerOf(word)] = result
  data[SREG] = kept | carries | flagsOf(result, (value ^ result) >= 0x80)
  advance(cpu, 0, false)
}

export function decrement(cpu: Cpu, word: number): void {
  const { data } = cpu
  const result = (data[registerOf(word)]! - 1) & 0xff
  data[registerOf(word)] = result
  data[SREG] = (data[SREG]! & ~RESULT_FLAGS) | flagsOf(result, result === 0x7f)
  advance(cpu, 0, false)
}

export function branchUnlessZero(cpu: Cpu, word: number): void {
  advance(cpu, (word << 22) >> 25, (cpu.data[SREG]! & ZERO) === 0)
}
