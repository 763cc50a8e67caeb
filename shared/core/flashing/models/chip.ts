import { ERASED, flatten } from '../../../base/hex/image'
import { isReadLocked, isWriteLocked, signatureBytes, withUnusedBits } from '../chips/chip'
import type { ProgrammableChip, SettingName, ChipSettings } from '../chips/chip'
import { isReachable } from '../chips/safety'

const FUSE_WRITE_CODES: Record<number, SettingName> = {
  0xa0: 'low',
  0xa8: 'high',
  0xa4: 'extended',
}
const EESAVE = 0x08

/** A chip's memories, and its answers to the datasheet's serial programming instructions. */
export class ModelChip {
  readonly flash: Uint8Array
  readonly eeprom: Uint8Array
  settings: ChipSettings
  /** True while the chip is held in reset, in serial programming mode. */
  isProgramming = false
  private readonly page: Uint8Array
  private bank = 0

  constructor(
    readonly chip: ProgrammableChip,
    settings?: Partial<ChipSettings>,
  ) {
    this.flash = flatten([], chip.flashBytes)
    this.eeprom = flatten([], chip.eepromBytes)
    this.page = flatten([], chip.pageBytes)
    this.settings = { ...chip.factory!, ...settings }
  }

  get signature(): number[] {
    return signatureBytes(this.chip)
  }

  /**
   * Enters programming mode. Fuses are latched here, so a wrong one now locks the programmer out.
   */
  enter(sckHz: number): boolean {
    this.isProgramming = isReachable(this.chip, this.settings, 4 * sckHz)
    this.bank = 0
    return this.isProgramming
  }

  leave(): void {
    this.isProgramming = false
  }

  /** Programming can only clear bits. */
  program(address: number, bytes: ArrayLike<number>): void {
    const start = (address % this.flash.length) & -this.chip.pageBytes
    for (let at = 0; at < this.chip.pageBytes; at++) this.flash[start + at]! &= bytes[at] ?? ERASED
  }

  erasePage(address: number): void {
    const start = (address % this.flash.length) & -this.chip.pageBytes
    this.flash.fill(ERASED, start, start + this.chip.pageBytes)
  }

  /** Executes one four-byte ISP instruction, and returns the fourth byte of the answer. */
  execute(code: number, high: number, low: number, value: number): number {
    if (!this.isProgramming) return 0
    const { settings, flash, eeprom, page } = this
    const address = (high & 0xff) * 256 + (low & 0xff)
    const flashAddress = this.bank * 0x2_0000 + address * 2 + (code & 0x08 ? 1 : 0)
    if (code === 0x30) return this.signature[(low & 3) % 3]!
    if (code === 0x50) return high & 0x08 ? settings.extended : settings.low
    if (code === 0x58) return high & 0x08 ? settings.high : settings.lock
    if (code === 0x20 || code === 0x28 || code === 0xa0) {
      if (isReadLocked(settings)) return low & 0xff
      return code === 0xa0 ? eeprom[address % eeprom.length]! : flash[flashAddress % flash.length]!
    }
    if (code === 0xac) this.control(high, value)
    if (code === 0x4d) this.bank = low
    if (code === 0x40 || code === 0x48) page[flashAddress % page.length] = value
    if (isWriteLocked(settings)) return 0
    if (code === 0xc0) eeprom[address % eeprom.length] = value
    if (code === 0x4c) {
      this.program(flashAddress, page)
      page.fill(ERASED)
    }
    return 0
  }

  private control(operation: number, value: number): void {
    const { chip, settings } = this
    const fuse = FUSE_WRITE_CODES[operation]
    if (fuse && !isWriteLocked(settings)) settings[fuse] = withUnusedBits(chip, fuse, value)
    if (operation >> 5 === 0b111) settings.lock &= withUnusedBits(chip, 'lock', value)
    if (operation >> 5 !== 0b100) return
    this.flash.fill(ERASED)
    if (settings.high & EESAVE) this.eeprom.fill(ERASED)
    settings.lock = 0xff
  }
}
