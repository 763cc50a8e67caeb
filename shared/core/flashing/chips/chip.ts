import { hexBytes } from '../../../base/hex/image'

export const FUSE_NAMES = ['low', 'high', 'extended'] as const

export const SETTING_NAMES = [...FUSE_NAMES, 'lock'] as const
export type SettingName = (typeof SETTING_NAMES)[number]

/** The clock comes after the other fuses, and the lock, which stops all fuse writes, after that. */
export const WRITE_ORDER: SettingName[] = ['extended', 'high', 'low', 'lock']

/** A chip's fuse bytes and its lock byte. A bit is active, or "programmed", at 0. */
export type Settings = Record<SettingName, number>

/** Some bits of one byte, with what each value means. A value that is not listed is reserved. */
export interface FuseField {
  /** As in the datasheet. */
  name: string
  byte: SettingName
  mask: number
  title: string
  meanings: Record<number, string>
}

export interface ClockSource {
  kind: 'internal' | 'crystal' | 'external'
  title: string
  /** For a crystal, the slowest that the setting is meant for. Unknown for an external clock. */
  hz?: number
}

export interface Chip {
  /** As avr-gcc's `-mmcu` and avrdude's `-p` take it. */
  id: string
  title: string
  /** Such as `1E 93 0B`. */
  signature: string
  flashBytes: number
  pageBytes: number
  eepromBytes: number
  eraseMs: number
  eepromWriteMs: number
  /** The bits that exist. 0 for a byte that the chip lacks. */
  masks: Settings
  factory?: Settings
  /** Empty for a chip that is known only from avrdude.conf. */
  fields: FuseField[]
  /** By the value of CKSEL. */
  clocks: Record<number, ClockSource>
  /** The boot section with BOOTSZ at 3. Each lower value doubles it. */
  smallestBootBytes?: number
}

export const signatureText = (bytes: Iterable<number>): string => hexBytes(bytes)

export const signatureBytes = ({ signature }: Chip): number[] =>
  signature.split(' ').map((byte) => parseInt(byte, 16))

export const settingsOf = (chip: Chip): SettingName[] =>
  SETTING_NAMES.filter((name) => chip.masks[name] !== 0)

/** Unused bits read back as 1, so they are written and compared as 1. */
export const withUnusedBits = (chip: Chip, name: SettingName, value: number): number =>
  (value | ~chip.masks[name]) & 0xff

export function differingSettings(chip: Chip, a: Settings, b: Settings): SettingName[] {
  return SETTING_NAMES.filter((name) => ((a[name] ^ b[name]) & chip.masks[name]) !== 0)
}

export const settingTitle = (name: SettingName): string =>
  name === 'lock' ? 'lock byte' : `${name} fuse`

/** LB1 at 0 stops a programmer from writing, and LB2 with it from reading. */
export const isWriteLocked = ({ lock }: Settings): boolean => (lock & 0b01) === 0
export const isReadLocked = ({ lock }: Settings): boolean => (lock & 0b10) === 0
