import type { Instruction } from './instruction'

/** What is known at one point of a routine. Depths count bytes below the routine's entry. */
export interface Frame {
  depth: number
  /** The copies of the stack pointer, by the lower register of their pair, as depths. */
  copies: Readonly<Record<number, number>>
  /** Registers that have only just been loaded, as gcc's shared prologues take their arguments. */
  constants: Readonly<Record<number, number>>
}

export const ENTRY: Frame = { depth: 0, copies: {}, constants: {} }

function addTo(frame: Frame, register: number, value: number): Frame {
  const pair = register & ~1
  const copy = frame.copies[pair]
  if (copy === undefined) return { ...frame, constants: {} }
  const moved = (copy - (register === pair ? value : value * 256)) & 0xffff
  return { ...frame, copies: { ...frame.copies, [pair]: moved } }
}

/** gcc makes a frame by copying the stack pointer, moving the copy, and writing it back. */
export function frameAfter(frame: Frame, instruction: Instruction): Frame {
  switch (instruction.kind) {
    case 'push':
      return { ...frame, depth: frame.depth + instruction.bytes }
    case 'read-sp':
      return { ...frame, copies: { ...frame.copies, [instruction.register]: frame.depth } }
    case 'write-sp': {
      const isStartUp = instruction.register in frame.constants
      const depth = isStartUp ? 0 : frame.copies[instruction.register]
      return { ...frame, depth: depth ?? NaN }
    }
    case 'load':
      return {
        ...frame,
        constants: { ...frame.constants, [instruction.register]: instruction.value },
      }
    case 'add':
      return addTo(frame, instruction.register, instruction.value)
    case 'add-register': {
      const { register, source, sign } = instruction
      // r1 is always zero. Any other unknown amount leaves a copy that cannot be followed.
      const amount = source === 1 ? 0 : frame.constants[source]
      if (amount !== undefined) return addTo(frame, register, sign * amount)
      const copies = { ...frame.copies }
      delete copies[register & ~1]
      return { ...frame, copies, constants: {} }
    }
    case 'quiet':
    case 'jump':
      return frame
    default:
      return { ...frame, constants: {} }
  }
}
