/**
 * The Mega 2560's bootloader. Each write erases the next page, counting from page 0, whatever
 * address it was given.
 */
import type { Segment } from '../../../base/hex/image'
import type { SettingName } from '../chips/chip'
import { completesWithoutFault, type Link } from '../link/link'
import type { Route } from '../route'
import { stoppedAnsweringError } from './failures'
import { READ_SETTING } from './isp'
import { bigEndian, type Memory, type Programmer } from './programmer'
import { Stk500v2, STK500V2_BAUD, V2 } from './stk500v2'

const AFTER_RESET_MS = 80
const SIGN_ON_MS = 150
const SIGN_ON_TRIES = 3

export class MegaBootloader implements Programmer {
  readonly route: Route = {
    via: 'bootloader',
    title: "the Mega's bootloader",
    baud: STK500V2_BAUD,
    reachesEeprom: true,
    bootBytes: 8192,
  }
  readonly eraseMode = 'sequence'
  readonly eepromUnitBytes = 16
  private readonly v2: Stk500v2
  private hasWritten = false

  constructor(private readonly link: Link) {
    this.v2 = new Stk500v2(link)
  }

  async resetAndSync(): Promise<boolean> {
    await this.link.resetBoard(STK500V2_BAUD)
    this.hasWritten = false
    await this.link.pause(AFTER_RESET_MS)
    return this.signsOn()
  }

  async signsOn(): Promise<boolean> {
    for (let attempt = 0; attempt < SIGN_ON_TRIES; attempt++) {
      if (await this.v2.signsOn(SIGN_ON_MS)) return true
    }
    return false
  }

  async recover(): Promise<void> {
    for (let attempt = 0; attempt < 4; attempt++) if (await this.resetAndSync()) return
    throw stoppedAnsweringError('The bootloader', 'Check the cable, and flash again.')
  }

  readSignature(): Promise<Uint8Array> {
    return this.v2.readSignature()
  }

  async setChip(): Promise<void> {}

  /** Only a reset takes its erase counter back to 0. */
  async erase(): Promise<void> {
    if (this.hasWritten) await this.recover()
  }

  writePage({ address, bytes }: Segment): Promise<void> {
    this.hasWritten = true
    return this.v2.writePage(address, bytes)
  }

  isAddressSafe(): boolean {
    return true
  }

  /** The bootloader doubles the address of an EEPROM read, though not of a write. */
  read(memory: Memory, address: number, length: number): Promise<Uint8Array> {
    return this.v2.read(memory, address, length, 2)
  }

  async writeEeprom({ address, bytes }: Segment): Promise<void> {
    await this.v2.seek('eeprom', address)
    const method = [0xc1, 10, 0xc1, 0xc2, 0xa0, 0xff, 0xff]
    await this.v2.request([V2.writeEeprom, ...bigEndian(bytes.length), ...method, ...bytes])
  }

  async readSetting(name: SettingName): Promise<number> {
    const command = name === 'lock' ? V2.readLock : V2.readFuse
    return (await this.v2.request([command, 4, ...READ_SETTING[name], 0, 0]))[0]!
  }

  /** If this command is lost, the bootloader times out a few seconds later. */
  async leave(): Promise<void> {
    await completesWithoutFault(this.v2.request([V2.leave, 1, 1]))
  }
}
