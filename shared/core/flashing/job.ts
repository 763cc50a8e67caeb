/** What is to be done to a chip, and how that is reported. */
import type { Image, Segment } from '../../base/hex/image'
import type { ProgrammableChip, ChipSettings } from './chips/chip'
import type { Route } from './route'

export const FLASH_STAGES = {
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

export type FlashStage = keyof typeof FLASH_STAGES

/** `log` is a line that is worth keeping, such as a command that was run. */
export type StageReporter = (stage: FlashStage, fraction?: number, log?: string) => void

export interface FlashJob {
  /** Replaces the program. */
  flash?: Segment[]
  eeprom?: Segment[]
  /** Returns the wanted fuses and lock bits, given the current ones. */
  settings?(current: ChipSettings, chip: ProgrammableChip): ChipSettings
  /** Returns EEPROM bytes that must be computed just before they are written, such as the time. */
  stamp?(): Segment
  /** The largest program that the board's bootloader allows, where the board is known. */
  limitBytes?: number
  /** Goes ahead with fuses that may lock the programmer out. */
  unsafe?: boolean
  eraseBootloader?: boolean
  /** A HEX file may bring a bootloader of its own. A design never does. */
  mayHoldBootloader?: boolean
  /** Called with the old contents before a chip erase. Without it, they are not read. */
  backUp?(contents: Image): Promise<void>
  /** The program that was flashed last. A block that matches it need not be read twice. */
  lastFlashed?: Uint8Array
}

/** A chip that has been identified, and the route to it. */
export interface DetectedChip {
  chip: ProgrammableChip
  route: Route
  /** The fuses and lock bits. Most bootloaders cannot read them. */
  settings?: ChipSettings
}

export interface JobResult {
  /** The fuses and lock bits after the job. */
  settings?: ChipSettings
  /** Remarks for the user on a job that succeeded. */
  notes: string[]
}

/** Reads and writes a connected chip, through a native protocol or through avrdude. */
export interface ChipAccess extends DetectedChip {
  read(memories: ('flash' | 'eeprom')[], report: StageReporter): Promise<Image>
  /** Resolves only once everything has been read back. */
  apply(job: FlashJob, report: StageReporter): Promise<JobResult>
}
