import type { ElfProgram, FunctionSymbol } from '../elf'
import { decode, wordAt } from './instruction'

/** How far apart gcc may load the two halves of an address. */
const MAX_LOAD_DISTANCE_BYTES = 16

export const functionAt = ({ functions }: ElfProgram, at: number): FunctionSymbol | undefined =>
  functions.find(({ address, sizeBytes }) => at >= address && at < address + sizeBytes)

function* loadedWords(flash: Uint8Array, at: number): Generator<number> {
  const low = decode(flash, at)
  if (low.kind !== 'load') return
  for (let near = at - MAX_LOAD_DISTANCE_BYTES; near <= at + MAX_LOAD_DISTANCE_BYTES; near += 2) {
    const high = decode(flash, near)
    if (high.kind === 'load') yield low.value | (high.value << 8)
  }
}

/**
 * The possible targets of an indirect call: functions whose address is in the data or is loaded.
 */
export function addressTakenFunctions(program: ElfProgram): number[] {
  const words = new Set<number>()
  for (let at = 0; at < program.flash.length; at++) {
    if (!functionAt(program, at)) words.add(wordAt(program.flash, at))
    else if (at % 2 === 0) for (const word of loadedWords(program.flash, at)) words.add(word)
  }
  return program.functions
    .filter(({ name, address }) => words.has(address / 2) && !/^(main|__vector_\d+)$/.test(name))
    .map(({ address }) => address)
}
