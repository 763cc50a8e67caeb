import { BOARD_IDS, BOARDS, type BoardId } from '../hardware/boards'
import type { Chip } from './chips/chip'
import type { Route, Via } from './route'

/** What flashing needs to know of a board. */
export interface Target {
  title: string
  chip: string
  /** The largest program that leaves its bootloader alone. */
  flashBytes: number
  bootloaderBauds: readonly number[]
  /** For a bootloader that does not speak STK500v1. */
  protocol?: 'stk500v2' | 'avr109'
}

export type TargetId = BoardId | 'mega' | 'leonardo'

/** The boards of designs, and those that take only HEX files. */
export const TARGETS: Record<TargetId, Target> = {
  ...BOARDS,
  mega: {
    title: 'Arduino Mega 2560',
    chip: 'atmega2560',
    flashBytes: 253_952,
    bootloaderBauds: [115_200],
    protocol: 'stk500v2',
  },
  leonardo: {
    title: 'Arduino Leonardo or Micro',
    chip: 'atmega32u4',
    flashBytes: 28_672,
    bootloaderBauds: [57_600],
    protocol: 'avr109',
  },
}

export const TARGET_IDS = Object.keys(TARGETS) as [TargetId, ...TargetId[]]

export function defaultVia({ bootloaderBauds, protocol }: Target): Via {
  if (protocol === 'avr109') return 'avrdude:avr109'
  return bootloaderBauds.length > 0 ? 'bootloader' : 'arduino-isp'
}

/** The boards for designs that this chip, reached in this way, may be on. */
export function boardsFor(chip: Chip, { via, baud }: Route): BoardId[] {
  const withChip = BOARD_IDS.filter((id) => chip.id.startsWith(BOARDS[id].chip.replace(/p$/, '')))
  if (via === 'bootloader') {
    return withChip.filter((id) => TARGETS[id].bootloaderBauds.includes(baud!))
  }
  // A bare chip runs on its own oscillator, whatever else is on its board.
  return withChip.filter((id) => BOARDS[id].clockSource === 'internal')
}
