import { hexBytes } from '../../../base/hex/image'

export const FUSE_NAMES = ['low', 'high', 'extended'] as const

export const SETTING_NAMES = [...FUSE_NAMES, 'lock'] as const
export type SettingName = (typeof SETTING_NAMES)[number]

/**
 * The low (clock) fuse is written after the others, and the lock, which blocks fuse writes, last.
 */
export const WRITE_ORDER: SettingName[] = ['extended', 'high', 'low', 'lock']

/** A chip's fuse bytes and its lock byte. A bit is active, or "programmed", at 0. */
export type ChipSettings = Record<SettingName, number>

/** A bit field in a fuse or lock byte. A value that `meanings` does not list is reserved. */
export interface FuseField {
  /** The field's name in the datasheet, such as CKSEL. */
  name: string
  byte: SettingName
  mask: number
  title: string
  meanings: Record<number, string>
}

export interface ClockSource {
  kind: 'internal' | 'crystal' | 'external'
  title: string
  /**
   * The frequency. For a crystal, the lowest that the setting supports. Unknown for an external
   * clock.
   */
  hz?: number
}

/** What a programmer needs to know about a chip: its memories, write times and fuses. */
export interface ProgrammableChip {
  /** The name that avr-gcc's `-mmcu` and avrdude's `-p` take. */
  id: string
  title: string
  /** Such as `1E 93 0B`. */
  signature: string
  flashBytes: number
  pageBytes: number
  eepromBytes: number
  eraseMs: number
  eepromWriteMs: number
  /** The implemented bits of each fuse and lock byte. 0 for a byte that the chip lacks. */
  masks: ChipSettings
  factory?: ChipSettings
  /** Empty for a chip that is known only from avrdude.conf. */
  fields: FuseField[]
  /** The clock sources, by the value of CKSEL. */
  clocks: Record<number, ClockSource>
  /** The boot section's size with BOOTSZ at 3. Each lower value doubles it. */
  smallestBootBytes?: number
}

export const signatureText = (bytes: Iterable<number>): string => hexBytes(bytes)

export const signatureBytes = ({ signature }: ProgrammableChip): number[] =>
  signature.split(' ').map((byte) => parseInt(byte, 16))

export const settingNamesOf = (chip: ProgrammableChip): SettingName[] =>
  SETTING_NAMES.filter((name) => chip.masks[name] !== 0)

/** Unused bits read back as 1, so they are written and compared as 1. */
export const withUnusedBits = (chip: ProgrammableChip, name: SettingName, value: number): number =>
  (value | ~chip.masks[name]) & 0xff

export function differingSettings(
  chip: ProgrammableChip,
  a: ChipSettings,
  b: ChipSettings,
): SettingName[] {
  return SETTING_NAMES.filter((name) => ((a[name] ^ b[name]) & chip.masks[name]) !== 0)
}

export const settingTitle = (name: SettingName): string =>
  name === 'lock' ? 'lock byte' : `${name} fuse`

/** LB1 at 0 stops a programmer from writing, and LB2 with it from reading. */
export const isWriteLocked = ({ lock }: ChipSettings): boolean => (lock & 0b01) === 0
export const isReadLocked = ({ lock }: ChipSettings): boolean => (lock & 0b10) === 0
