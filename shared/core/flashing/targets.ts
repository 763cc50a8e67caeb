import {
  BOARD_IDS,
  BOARDS,
  HEX_ONLY_BOARDS,
  type BoardId,
  type FlashableBoard,
} from '../hardware/boards'
import { runsCodeBuiltFor } from '../hardware/chips'
import type { Chip } from './chips/chip'
import type { Route, Via } from './route'

export type TargetId = BoardId | keyof typeof HEX_ONLY_BOARDS

/** Every board that can be flashed. */
export const TARGETS: Record<TargetId, FlashableBoard> = { ...BOARDS, ...HEX_ONLY_BOARDS }

export const TARGET_IDS = Object.keys(TARGETS) as [TargetId, ...TargetId[]]

export function defaultVia({ bootloaderBauds, protocol }: FlashableBoard): Via {
  if (protocol === 'avr109') return 'avrdude:avr109'
  return bootloaderBauds.length > 0 ? 'bootloader' : 'arduino-isp'
}

/** The boards for designs that this chip, reached in this way, may be on. */
export function boardsFor(chip: Chip, { via, baud }: Route): BoardId[] {
  const withChip = BOARD_IDS.filter((id) => runsCodeBuiltFor(chip.id, BOARDS[id].chip))
  if (via === 'bootloader') {
    return withChip.filter((id) => TARGETS[id].bootloaderBauds.includes(baud!))
  }
  return withChip.filter((id) => BOARDS[id].isBareChip)
}
