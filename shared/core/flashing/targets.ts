import {
  BOARD_IDS,
  BOARDS,
  HEX_ONLY_BOARDS,
  type BoardId,
  type FlashableBoard,
} from '../hardware/boards'
import { runsCodeBuiltFor } from '../hardware/chips'
import type { ProgrammableChip } from './chips/chip'
import type { Route, Via } from './route'

export type TargetId = BoardId | keyof typeof HEX_ONLY_BOARDS

/** Every board that can be flashed. */
export const TARGETS: Record<TargetId, FlashableBoard> = { ...BOARDS, ...HEX_ONLY_BOARDS }

export const TARGET_IDS = Object.keys(TARGETS) as [TargetId, ...TargetId[]]

export function defaultVia({ bootloaderBauds, protocol }: FlashableBoard): Via {
  if (protocol === 'avr109') return 'avrdude:avr109'
  return bootloaderBauds.length > 0 ? 'bootloader' : 'arduino-isp'
}

/** The design boards that match this chip and route. */
export function boardsFor(chip: ProgrammableChip, { via, baud }: Route): BoardId[] {
  const matching = BOARD_IDS.filter((id) => runsCodeBuiltFor(chip.id, BOARDS[id].chip))
  if (via === 'bootloader') {
    return matching.filter((id) => TARGETS[id].bootloaderBauds.includes(baud!))
  }
  return matching.filter((id) => BOARDS[id].isBareChip)
}
