import type { Segment } from '../../../base/hex/image'
import type { Chip, SettingName } from '../chips/chip'
import type { Link } from '../link/link'
import { bigEndian } from './programmer'

export type Instruction = [number, number, number, number]

export const READ_SETTING: Record<SettingName, [number, number]> = {
  low: [0x50, 0x00],
  high: [0x58, 0x08],
  extended: [0x50, 0x08],
  lock: [0x58, 0x00],
}

const WRITE_SETTING: Record<SettingName, number> = {
  low: 0xa0,
  high: 0xa8,
  extended: 0xa4,
  lock: 0xe0,
}

const SETTING_WRITE_MS = 10

/** Every AVR's signature starts with Atmel's code. No contact reads as 00 or FF. */
export const isContact = (signature: Uint8Array): boolean => signature[0] === 0x1e

/** What every ISP programmer does by passing the chip's own four-byte instructions through. */
export abstract class IspProgrammer {
  readonly erases = 'chip'
  readonly eepromUnitBytes = 1
  protected chip?: Chip

  constructor(protected readonly link: Link) {}

  /** Returns the chip's fourth byte. It does not wait for the chip to finish. */
  protected abstract instruct(instruction: Instruction): Promise<number>

  async erase(): Promise<void> {
    await this.instruct([0xac, 0x80, 0, 0])
    await this.link.pause(Math.ceil(this.chip!.eraseMs) + 2)
  }

  async writeEeprom({ address, bytes }: Segment): Promise<void> {
    await this.instruct([0xc0, ...bigEndian(address), bytes[0]!])
    await this.link.pause(Math.ceil(this.chip!.eepromWriteMs))
  }

  readSetting(name: SettingName): Promise<number> {
    return this.instruct([...READ_SETTING[name], 0, 0])
  }

  async writeSetting(name: SettingName, value: number): Promise<void> {
    await this.instruct([0xac, WRITE_SETTING[name], 0, value])
    await this.link.pause(SETTING_WRITE_MS)
  }
}
