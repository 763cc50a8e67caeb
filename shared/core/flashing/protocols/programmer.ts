import type { Segment } from '../../../base/hex/image'
import type { ProgrammableChip, SettingName } from '../chips/chip'
import type { Route } from '../route'

export type Memory = 'flash' | 'eeprom'

/**
 * A bootloader or an ISP programmer, connected. Each step may throw a `LineFault`; after `recover`
 * the same step can be tried again. Nothing that it returns has been checked.
 */
export interface Programmer {
  readonly route: Route
  /**
   * How flash is erased. `page`: each page as it is written. `sequence`: likewise, but only in one
   * unbroken run from page 0, which `erase` starts. `chip`: all at once, by `erase`.
   */
  readonly eraseMode: 'page' | 'sequence' | 'chip'
  /** Puts the chip into programming mode, unless it is there already. */
  enter?(): Promise<void>
  /** Gets back in sync after a `LineFault`. */
  recover(): Promise<void>
  readSignature(): Promise<Uint8Array>
  /** Must be called before any memory or fuse is read or written. */
  setChip(chip: ProgrammableChip): Promise<void>
  erase(): Promise<void>
  /** `next` is the page that will follow, for a programmer that can send ahead. */
  writePage(page: Segment, next?: Segment): Promise<void>
  /** True if a read from `address` cannot be misdirected by a damaged address command. */
  isAddressSafe?(memory: Memory, address: number): boolean
  /** Whether one read takes the whole EEPROM. */
  readonly readsEepromAtOnce?: boolean
  /**
   * Reads from an even address, at most `BLOCK_BYTES` unless `readsEepromAtOnce` applies.
   * `nextLength` is the length of the read that is likely to follow, for a programmer that can
   * pipeline it.
   */
  read(memory: Memory, address: number, length: number, nextLength?: number): Promise<Uint8Array>
  /** Writes `eepromUnitBytes` at a multiple of that. */
  writeEeprom(unit: Segment): Promise<void>
  readonly eepromUnitBytes: number
  readSetting?(name: SettingName): Promise<number>
  writeSetting?(name: SettingName, value: number): Promise<void>
  /** Leaves programming mode, so that the chip runs. */
  leave(): Promise<void>
}

/** The largest read that every programmer and bootloader supports in one command. */
export const BLOCK_BYTES = 256

/** The range of a 16-bit word address. Beyond it, the chip needs an extended address byte. */
export const BANK_BYTES = 0x2_0000

/** Added to each reply's timeout, for the latency of USB, drivers and a busy computer. */
export const LATENCY_MARGIN_MS = 400

export const bigEndian = (value: number): [number, number] => [(value >> 8) & 0xff, value & 0xff]

export const sameBytes = (a: ArrayLike<number>, b: ArrayLike<number>): boolean =>
  a.length === b.length && Array.from(a).every((byte, index) => byte === b[index])
