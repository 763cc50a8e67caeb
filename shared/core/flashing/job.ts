/** What is to be done to a chip, and how that is reported. */
import type { Image, Segment } from '../../base/hex/image'
import type { Chip, Settings } from './chips/chip'
import type { Route } from './route'

export const STAGES = {
  build: 'Building the firmware',
  emulate: 'Checking it on the emulator',
  connect: 'Finding the board',
  check: 'Checking the chip',
  read: 'Reading the chip',
  backup: 'Saving what the chip holds',
  write: 'Writing',
  verify: 'Reading back',
  eeprom: 'Writing the EEPROM',
  fuses: 'Setting the fuses',
  time: 'Setting the time',
} as const

export type Stage = keyof typeof STAGES

/** `log` is a line that is worth keeping, such as a command that was run. */
export type Report = (stage: Stage, fraction?: number, log?: string) => void

export interface Job {
  /** Replaces the program. */
  flash?: Segment[]
  eeprom?: Segment[]
  /** The fuses and lock that are wanted, given those that are there. */
  settings?(current: Settings, chip: Chip): Settings
  /** EEPROM bytes that are made at the last moment, such as the time. */
  stamp?(): Segment
  /** The largest program that the board's bootloader allows, where the board is known. */
  limitBytes?: number
  /** Goes ahead with fuses that may lock the programmer out. */
  unsafe?: boolean
  eraseBootloader?: boolean
  /** A HEX file may bring a bootloader of its own. A design never does. */
  mayHoldBootloader?: boolean
  /** Gets the old contents before a chip erase. Without it, they are not read. */
  backUp?(contents: Image): Promise<void>
  /** What the chip may hold now, which saves reading it twice. */
  lastFlashed?: Uint8Array
}

/** A chip, as it was found. */
export interface Found {
  chip: Chip
  route: Route
  /** Most bootloaders cannot read them. */
  settings?: Settings
}

export interface Outcome {
  /** As they are now. */
  settings?: Settings
  /** What the builder should know, although all went well. */
  notes: string[]
}

/** A connected chip, whether Clockwright's own protocols reach it or avrdude does. */
export interface Access extends Found {
  read(memories: ('flash' | 'eeprom')[], report: Report): Promise<Image>
  /** Resolves only once everything has been read back. */
  apply(job: Job, report: Report): Promise<Outcome>
}
