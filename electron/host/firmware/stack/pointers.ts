import type { Program, Routine } from '../elf'
import { decode, wordAt } from './instruction'

/** How far apart gcc may load the two halves of an address. */
const REACH_BYTES = 16

export const routineAt = ({ routines }: Program, at: number): Routine | undefined =>
  routines.find(({ address, sizeBytes }) => at >= address && at < address + sizeBytes)

function* loadedWords(flash: Uint8Array, at: number): Generator<number> {
  const low = decode(flash, at)
  if (low.kind !== 'load') return
  for (let near = at - REACH_BYTES; near <= at + REACH_BYTES; near += 2) {
    const high = decode(flash, near)
    if (high.kind === 'load') yield low.value | (high.value << 8)
  }
}

/** The routines that a pointer might lead to: those whose address is in the data or is loaded. */
export function pointedAt(program: Program): number[] {
  const words = new Set<number>()
  for (let at = 0; at < program.flash.length; at++) {
    if (!routineAt(program, at)) words.add(wordAt(program.flash, at))
    else if (at % 2 === 0) for (const word of loadedWords(program.flash, at)) words.add(word)
  }
  return program.routines
    .filter(({ name, address }) => words.has(address / 2) && !/^(main|__vector_\d+)$/.test(name))
    .map(({ address }) => address)
}
