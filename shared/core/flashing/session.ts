import { hexDigits } from '../../base/bits'
import { UserError } from '../../base/errors'
import { isBlank, type Segment } from '../../base/hex/image'
import {
  differingSettings,
  settingNamesOf,
  settingTitle,
  signatureText,
  withUnusedBits,
  WRITE_ORDER,
  type ProgrammableChip,
  type SettingName,
  type ChipSettings,
} from './chips/chip'
import { LineFault } from './link/link'
import { BLOCK_BYTES, sameBytes, type Memory, type Programmer } from './protocols/programmer'

const MAX_TRIES = 5

export function unreliableLineError(): UserError {
  return new UserError('Too many bytes were lost or damaged on the way to the board.', {
    fix: 'Try a shorter USB cable, another socket, and no hub. On Linux, check whether ModemManager is using the port (clockwright doctor).',
    code: 'bad-line',
  })
}

export interface ReadOptions {
  /** Likely contents of the memory. A block that matches one of them is not read a second time. */
  likely?: Uint8Array[]
  onProgress?(fraction: number): void
}

/** Wraps a programmer so that each step is retried, and each reading is confirmed. */
export class ProgrammerSession {
  /** How many steps went wrong. A damaged command may have done anything. */
  faults = 0
  private isOutOfSync = false

  constructor(
    readonly programmer: Programmer,
    /** Checked between steps, never during one. */
    public signal?: AbortSignal,
  ) {}

  async withRetries<Result>(step: () => Promise<Result>): Promise<Result> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      this.signal?.throwIfAborted()
      try {
        if (this.isOutOfSync) await this.programmer.recover()
        this.isOutOfSync = false
        return await step()
      } catch (error) {
        if (!(error instanceof LineFault)) throw error
        this.faults++
        this.isOutOfSync = true
      }
    }
    throw unreliableLineError()
  }

  /** STK500v1 has no checksum, so a reading is accepted only if it repeats or is as expected. */
  async readConfirmed(
    read: () => Promise<Uint8Array>,
    isExpected?: (bytes: Uint8Array) => boolean,
  ): Promise<Uint8Array> {
    const seen: Uint8Array[] = []
    while (seen.length < MAX_TRIES) {
      const bytes = await this.withRetries(read)
      const isRepeat = seen.some((earlier) => sameBytes(earlier, bytes))
      if (seen.length > 0 && !isRepeat) this.faults++
      if (isRepeat || isExpected?.(bytes)) return bytes
      seen.push(bytes)
    }
    throw unreliableLineError()
  }

  async readSignature(): Promise<string> {
    return signatureText(await this.readConfirmed(() => this.programmer.readSignature()))
  }

  /** `nextLength` is the length of the block to be read next, if this one is as expected. */
  readBlock(
    memory: Memory,
    address: number,
    expected: Uint8Array[],
    length = BLOCK_BYTES,
    nextLength = 0,
  ): Promise<Uint8Array> {
    const { programmer } = this
    let wasAddressSafe = false
    function read(): Promise<Uint8Array> {
      wasAddressSafe = programmer.isAddressSafe?.(memory, address) ?? false
      return programmer.read(memory, address, length, nextLength)
    }
    // A damaged address most often leads to a blank place, so one blank reading proves nothing.
    const isConclusive = (bytes: Uint8Array): boolean => wasAddressSafe || !isBlank(bytes)
    return this.readConfirmed(
      read,
      (bytes) => isConclusive(bytes) && expected.some((one) => sameBytes(one, bytes)),
    )
  }

  async readMemory(memory: Memory, size: number, options: ReadOptions = {}): Promise<Uint8Array> {
    const contents = new Uint8Array(size).fill(0xff)
    const step = memory === 'eeprom' && this.programmer.readsEepromAtOnce ? size : BLOCK_BYTES
    // Read-ahead is wasted on a block that has to be read twice, and such blocks come in runs.
    let wasExpected = false
    const faults = this.faults
    const blanks: Segment[] = []
    for (let address = 0; address < size; address += step) {
      const end = Math.min(size, address + step)
      const expected = [contents, ...(options.likely ?? [])].map((all) => all.slice(address, end))
      const nextLength: number = wasExpected ? Math.min(step, size - end) : 0
      const block = await this.readBlock(memory, address, expected, end - address, nextLength)
      wasExpected = expected.some((bytes) => sameBytes(bytes, block))
      if (isBlank(block)) blanks.push({ address, bytes: block })
      contents.set(block, address)
      options.onProgress?.(end / size)
    }
    // A damaged address that points from one blank block to another shifts all later reads. It
    // shows as a fault once data turns up in the wrong place, but data may have been skipped by
    // then.
    if (this.faults > faults && this.programmer.isAddressSafe) {
      for (const { address, bytes } of blanks) {
        contents.set(await this.readBlock(memory, address, [bytes], bytes.length), address)
      }
    }
    return contents
  }

  /** Reads the fuses and lock bits. Undefined for a bootloader that cannot read them. */
  async readSettings(chip: ProgrammableChip): Promise<ChipSettings | undefined> {
    const { programmer } = this
    if (!programmer.readSetting) return undefined
    const settings = { low: 0xff, high: 0xff, extended: 0xff, lock: 0xff }
    for (const name of settingNamesOf(chip)) {
      const read = async () => Uint8Array.of(await programmer.readSetting!(name))
      settings[name] = withUnusedBits(chip, name, (await this.readConfirmed(read))[0]!)
    }
    return settings
  }

  /** Writes each fuse or lock byte that differs, until all of them read back as wanted. */
  async writeSettings(chip: ProgrammableChip, wanted: ChipSettings): Promise<void> {
    const written: SettingName[] = []
    for (;;) {
      const found = (await this.readSettings(chip))!
      const differing = differingSettings(chip, found, wanted)
      const name = WRITE_ORDER.find((candidate) => differing.includes(candidate))
      if (!name) return
      const tries = written.filter((earlier) => earlier === name).length
      if (tries > 0) this.faults++
      if (tries === MAX_TRIES) throw stuckSettingError(name, found[name], wanted[name])
      const value = withUnusedBits(chip, name, wanted[name])
      await this.withRetries(() => this.programmer.writeSetting!(name, value))
      written.push(name)
    }
  }
}

function stuckSettingError(name: SettingName, found: number, wanted: number): UserError {
  const reads = `it reads ${hexDigits(found)}, and should be ${hexDigits(wanted)}`
  return new UserError(`The ${settingTitle(name)} does not take its value: ${reads}.`, {
    fix: "Check the chip's supply and its wires. A locked chip has to be erased first.",
    code: 'fuse-stuck',
  })
}
