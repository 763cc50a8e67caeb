import type { Board } from '../hardware/boards'
import type { Pin } from '../hardware/pins'
import type { Item } from './model'

/** The legs of each port's bits, on the DIP packages. */
const TINY_LEGS = { B: [5, 6, 7, 2, 3, 1], C: [], D: [] }
const ATMEGA_LEGS = {
  B: [14, 15, 16, 17, 18, 19],
  C: [23, 24, 25, 26, 27, 28],
  D: [2, 3, 4, 5, 6, 11, 12, 13],
}

const isTiny = ({ chip }: Board): boolean => chip.startsWith('attiny')

/** A chip on the builder's own board, rather than a ready one with its pins named. */
export const isBareChip = (board: Board): boolean =>
  isTiny(board) || board.clockSource === 'internal'

export function legOf(board: Board, { port, bit }: Pin): number | undefined {
  return isBareChip(board) ? (isTiny(board) ? TINY_LEGS : ATMEGA_LEGS)[port][bit] : undefined
}

export function supplyLegs(board: Board): { vcc: string; ground: string } {
  if (!isBareChip(board)) return { vcc: board.supplyVolts === 5 ? '5V' : 'VCC', ground: 'GND' }
  return isTiny(board)
    ? { vcc: 'VCC (8)', ground: 'GND (4)' }
    : { vcc: 'VCC (7, 20)', ground: 'GND (8, 22)' }
}

export function boardItems(board: Board): Item[] {
  const decoupling = {
    name: "100 nF capacitor, at the chip's supply",
    count: isTiny(board) ? 1 : 2,
  }
  const reset = { name: '10 kΩ resistor, from RESET (1) to VCC', count: 1 }
  const support = isTiny(board) ? [decoupling] : [decoupling, reset]
  return [{ name: board.title, count: 1 }, ...(isBareChip(board) ? support : [])]
}

/** An estimate: a ready board also feeds a regulator, an LED and often a USB chip. */
export const boardMa = (board: Board): number => ((isBareChip(board) ? 1 : 3) * board.clockHz) / 1e6
