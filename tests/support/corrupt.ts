/** Damage done to a built word clock's bytes, for the proof to find. */
import type { Design } from '@shared/design/schema'
import { tableRows } from './tables'

function locate(flash: Uint8Array, bytes: number[]): number {
  const at = Buffer.from(flash).indexOf(Uint8Array.from(bytes))
  if (at < 0) throw new Error(`The image does not hold ${bytes.join(' ')}.`)
  return at
}

/** Moves the first word of the table one cell on. */
export function withShiftedWord(flash: Uint8Array, design: Design): Uint8Array {
  const at = locate(flash, tableRows(design, 'WORD_RUNS').flat())
  return flash.with(at, flash[at]! + 1)
}

const OUT_PORTB_MASK = 0xfe0f
const OUT_PORTB = 0xba08
const SBRS_R0_7 = 0xfe07
const NOP = 0

/** On an ATtiny: moves a NOP ahead of the end of a 0, which then lasts one cycle longer. */
export function withLongZeroPulse(flash: Uint8Array): Uint8Array {
  const words = new Uint16Array(Uint8Array.from(flash).buffer)
  const isOut = (word = NOP): boolean => (word & OUT_PORTB_MASK) === OUT_PORTB
  words.forEach((word, at) => {
    if (word !== SBRS_R0_7 || !isOut(words[at + 1]) || words[at + 3] !== NOP) return
    words.set([NOP, word, words[at + 1]!, words[at + 2]!], at)
  })
  return new Uint8Array(words.buffer)
}

/** Central Europe's summer time starts on the first Sunday from 25 March, at 01:00 UTC. */
export function withLateSummer(flash: Uint8Array): Uint8Array {
  return flash.with(locate(flash, [3, 25, 0, 60, 0]), 4)
}

/** Puts that instruction in the place of every SLEEP. */
export function withSleepReplaced(flash: Uint8Array, instruction: number): Uint8Array {
  const words = new Uint16Array(Uint8Array.from(flash).buffer)
  return new Uint8Array(words.map((word) => (word === 0x9588 ? instruction : word)).buffer)
}

export const INSTRUCTIONS = { jumpToItself: 0xcfff, callItself: 0xdfff, erased: 0xffff }
