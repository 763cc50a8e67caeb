import type { Segment } from '../../../base/hex/image'
import type { Chip, SettingName } from '../chips/chip'
import type { Route } from '../route'

export type Memory = 'flash' | 'eeprom'

/**
 * A bootloader or an ISP programmer, connected. Each step may throw a `LineFault`; after `recover`
 * the same step can be tried again. Nothing that it returns has been checked.
 */
export interface Programmer {
  readonly route: Route
  /**
   * How flash gets blank: `page`, as each is written; `sequence`, likewise, but only from 0 in one
   * unbroken run that `erase` begins; or `chip`, all at once by `erase`.
   */
  readonly erases: 'page' | 'sequence' | 'chip'
  /** Puts the chip into programming mode, unless it is there already. */
  enter?(): Promise<void>
  recover(): Promise<void>
  readSignature(): Promise<Uint8Array>
  /** Comes before anything else but the signature. */
  select(chip: Chip): Promise<void>
  erase(): Promise<void>
  /** `next` is the page that will follow, for a programmer that can send ahead. */
  writePage(page: Segment, next?: Segment): Promise<void>
  /** Whether a read from there cannot be misled by a damaged address. */
  isAddressSafe?(memory: Memory, address: number): boolean
  /** Whether one read takes the whole EEPROM. */
  readonly readsEepromAtOnce?: boolean
  /**
   * Otherwise at most `BLOCK_BYTES`, from an even address. `nextLength` is that of a read which is
   * likely to go on from its end, for a programmer that can ask ahead.
   */
  read(memory: Memory, address: number, length: number, nextLength?: number): Promise<Uint8Array>
  /** Writes `eepromUnitBytes` at a multiple of that. */
  writeEeprom(unit: Segment): Promise<void>
  readonly eepromUnitBytes: number
  readSetting?(name: SettingName): Promise<number>
  writeSetting?(name: SettingName, value: number): Promise<void>
  /** Lets the chip run. */
  leave(): Promise<void>
}

/** The most that every programmer and bootloader reads in one command. */
export const BLOCK_BYTES = 256

/** What a 16-bit address of words reaches. Beyond it, the chip has to be told the bank. */
export const BANK_BYTES = 0x2_0000

/** How long a reply may take beyond the work that it waits for: USB, drivers, a busy computer. */
export const SLACK_MS = 400

export const bigEndian = (value: number): [number, number] => [(value >> 8) & 0xff, value & 0xff]

export const sameBytes = (a: ArrayLike<number>, b: ArrayLike<number>): boolean =>
  a.length === b.length && Array.from(a).every((byte, index) => byte === b[index])
