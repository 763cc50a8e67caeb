import type { Board } from '../hardware/boards'
import type { Pin } from '../hardware/pins'
import type { PartsListItem } from './model'

/** The pin's leg on the DIP package. Undefined on a ready board, whose pins have labels. */
export function legOf({ isBareChip, dip }: Board, { port, bit }: Pin): number | undefined {
  return isBareChip ? dip.ports[port]?.[bit] : undefined
}

export function supplyLegs({ isBareChip, dip, supplyVolts }: Board): {
  vcc: string
  ground: string
} {
  if (!isBareChip) return { vcc: supplyVolts === 5 ? '5V' : 'VCC', ground: 'GND' }
  return { vcc: `VCC (${dip.vcc.join(', ')})`, ground: `GND (${dip.ground.join(', ')})` }
}

/** The board's lines in the parts list. */
export function boardItems({ title, isBareChip, dip }: Board): PartsListItem[] {
  const itself = { name: title, count: 1 }
  if (!isBareChip) return [itself]
  const decoupling = { name: "100 nF capacitor, at the chip's supply", count: dip.vcc.length }
  const pullUp = { name: `10 kΩ resistor, from RESET (${dip.pulledUpReset}) to VCC`, count: 1 }
  return [itself, decoupling, ...(dip.pulledUpReset ? [pullUp] : [])]
}

/** The estimated current. A ready board also feeds a regulator, an LED and often a USB chip. */
export const boardMa = (board: Board): number => ((board.isBareChip ? 1 : 3) * board.clockHz) / 1e6
