import type { Segment } from '../../../base/hex/image'
import type { ProgrammableChip, SettingName } from '../chips/chip'
import type { Link } from '../link/link'
import { bigEndian } from './programmer'

export type IspInstruction = [number, number, number, number]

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

/** Every AVR's signature starts with Atmel's vendor code. With no chip, it reads as 00 or FF. */
export const isAvrSignature = (signature: Uint8Array): boolean => signature[0] === 0x1e

/** The operations that any ISP programmer does by passing on the chip's four-byte instructions. */
export abstract class IspProgrammer {
  readonly eraseMode = 'chip'
  readonly eepromUnitBytes = 1
  protected chip?: ProgrammableChip

  constructor(protected readonly link: Link) {}

  /** Returns the chip's fourth byte. It does not wait for the chip to finish. */
  protected abstract sendInstruction(instruction: IspInstruction): Promise<number>

  async erase(): Promise<void> {
    await this.sendInstruction([0xac, 0x80, 0, 0])
    await this.link.pause(Math.ceil(this.chip!.eraseMs) + 2)
  }

  async writeEeprom({ address, bytes }: Segment): Promise<void> {
    await this.sendInstruction([0xc0, ...bigEndian(address), bytes[0]!])
    await this.link.pause(Math.ceil(this.chip!.eepromWriteMs))
  }

  readSetting(name: SettingName): Promise<number> {
    return this.sendInstruction([...READ_SETTING[name], 0, 0])
  }

  async writeSetting(name: SettingName, value: number): Promise<void> {
    await this.sendInstruction([0xac, WRITE_SETTING[name], 0, value])
    await this.link.pause(SETTING_WRITE_MS)
  }
}
