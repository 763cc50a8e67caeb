/** Sorts a program's words by what the core must do beyond handing them to avr8js. */

export const Step = {
  Plain: 0,
  Nop: 1,
  /** `dec` or `subi 1`, and a `brne` back to it. */
  ByteDelay: 2,
  /** `sbiw 1`, and a `brne` back to it. */
  WordDelay: 3,
  /** A jump to itself. */
  Spin: 4,
  Sleep: 5,
  /** It moves the stack pointer, or may jump anywhere. */
  Checked: 6,
  /** It may enable interrupts, which then wait for one more instruction. */
  Enable: 7,
  /** avr8js counts one cycle for CBI, and the chip takes two. */
  ClearBit: 8,
  Illegal: 9,
  /** These five are in `bit-loop.ts`. */
  Output: 10,
  SkipIfSet: 11,
  ShiftLeft: 12,
  Decrement: 13,
  BranchUnlessZero: 14,
} as const

type Pattern = readonly [mask: number, bits: number]

const BRNE_BACK = 0xf7f1
const OUT = 0xfe0f

const ILLEGAL: Pattern[] = [
  [0xfc08, 0xfc08], // erased flash is among these
  [0xfc08, 0xf808],
  [0xfe0c, 0x9204], // XCH, LAS, LAC and LAT belong to the XMEGA
  [0xfe0e, 0x9006], // ELPM
  [0xfeff, 0x9419], // EIJMP, EICALL
]
const ENHANCED: Pattern[] = [
  [0xfc00, 0x9c00], // MUL
  [0xfe00, 0x0200], // MULS, MULSU, FMUL
  [0xfe0c, 0x940c], // JMP, CALL
]
const ENABLING: Pattern[] = [
  [0xffff, 0x9478], // SEI
  [0xffff, 0x9518], // RETI
  [OUT, 0xbe0f], // SREG
]
const CHECKED: Pattern[] = [
  [0xfc0f, 0x900f], // PUSH, POP
  [0xf000, 0xd000], // RCALL
  [0xfe0c, 0x940c], // JMP, CALL
  [0xfeff, 0x9409], // IJMP, ICALL
  [0xffff, 0x9508], // RET
  [OUT, 0xbe0d], // SPL, which is written after SPH
]
const COUNTING_A_BYTE: Pattern[] = [
  [0xfe0f, 0x940a],
  [0xff0f, 0x5001],
]

const isOutput = (word: number): boolean => (word & 0xf800) === 0xb800

/** For a word that needs no check. */
function plainStepOf(word: number, nextWord: number): number {
  if (isOutput(word)) return Step.Output
  if ((word & 0xfe08) === 0xfe00 && isOutput(nextWord)) return Step.SkipIfSet
  if ((word & 0xfe0f) === 0x940a) return Step.Decrement
  if ((word & 0xfc07) === 0xf401) return Step.BranchUnlessZero
  // LSL is an ADD of a register to itself.
  const addend = ((word >> 5) & 0x10) | (word & 0x0f)
  const isShift = (word & 0xfc00) === 0x0c00 && addend === ((word >> 4) & 31)
  return isShift ? Step.ShiftLeft : Step.Plain
}

function stepOf(program: Uint16Array, at: number, isEnhanced: boolean): number {
  const word = program[at]!
  const isAny = (patterns: Pattern[]): boolean =>
    patterns.some(([mask, bits]) => (word & mask) === bits)
  if (word === 0) return Step.Nop
  if (word < 0x100 || isAny(ILLEGAL) || (!isEnhanced && isAny(ENHANCED))) return Step.Illegal
  if (word === 0xcfff) return Step.Spin
  if (word === 0x9588) return Step.Sleep
  if ((word & 0xff00) === 0x9800) return Step.ClearBit
  if (isAny(ENABLING)) return Step.Enable
  if (isAny(CHECKED)) return Step.Checked
  if (program[at + 1] === BRNE_BACK) {
    if (isAny(COUNTING_A_BYTE)) return Step.ByteDelay
    if ((word & 0xffcf) === 0x9701) return Step.WordDelay
  }
  // On a chip of 8 KB, relative jumps go round the ends of flash.
  const isJump = (word & 0xf000) === 0xc000
  const isBranch = (word & 0xf800) === 0xf000
  const target = at + 1 + (isJump ? (word << 20) >> 20 : isBranch ? (word << 22) >> 25 : 0)
  if (target <= 0 || target >= program.length) return Step.Checked
  return at + 2 < program.length ? plainStepOf(word, program[at + 1]!) : Step.Plain
}

export function stepsOf(program: Uint16Array, isEnhanced: boolean): Uint8Array {
  const steps = new Uint8Array(program.length).fill(Step.Illegal)
  const end = program.findLastIndex((word) => word !== 0xffff) + 1
  for (let at = 0; at < end; at++) steps[at] = stepOf(program, at, isEnhanced)
  return steps
}
