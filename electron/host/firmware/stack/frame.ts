import type { DecodedInstruction } from './instruction'

/** The stack's state at one point of a function. Depths count bytes below its entry. */
export interface StackFrame {
  depth: number
  /**
   * The depth that each copy of the stack pointer holds, keyed by the lower register of its pair.
   */
  spCopies: Readonly<Record<number, number>>
  /**
   * Registers just loaded with a constant, which is how gcc's shared prologues get their arguments.
   */
  constants: Readonly<Record<number, number>>
}

export const ENTRY_FRAME: StackFrame = { depth: 0, spCopies: {}, constants: {} }

function addTo(frame: StackFrame, register: number, value: number): StackFrame {
  const pair = register & ~1
  const copy = frame.spCopies[pair]
  if (copy === undefined) return { ...frame, constants: {} }
  const moved = (copy - (register === pair ? value : value * 256)) & 0xffff
  return { ...frame, spCopies: { ...frame.spCopies, [pair]: moved } }
}

/** gcc makes a frame by copying the stack pointer, moving the copy, and writing it back. */
export function frameAfter(frame: StackFrame, instruction: DecodedInstruction): StackFrame {
  switch (instruction.kind) {
    case 'push':
      return { ...frame, depth: frame.depth + instruction.bytes }
    case 'read-sp':
      return { ...frame, spCopies: { ...frame.spCopies, [instruction.register]: frame.depth } }
    case 'write-sp': {
      const isStartUp = instruction.register in frame.constants
      const depth = isStartUp ? 0 : frame.spCopies[instruction.register]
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
      const spCopies = { ...frame.spCopies }
      delete spCopies[register & ~1]
      return { ...frame, spCopies, constants: {} }
    }
    case 'neutral':
    case 'jump':
      return frame
    default:
      return { ...frame, constants: {} }
  }
}
