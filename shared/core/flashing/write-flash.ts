/** Writes a program, and succeeds only after one complete read-back has matched it. */
import { hexDigits } from '../../base/bits'
import { UserError } from '../../base/errors'
import { endAddress, flatten, hexAddress, isBlank, type Segment } from '../../base/hex/image'
import type { ProgrammableChip } from './chips/chip'
import type { StageReporter } from './job'
import { BLOCK_BYTES } from './protocols/programmer'
import { unreliableLineError, type ProgrammerSession } from './session'

const MAX_ROUNDS = 4

interface Mismatch {
  address: number
  found: number
}

export class FlashWriter {
  private readonly wanted: Uint8Array
  private readonly start: number
  private readonly end: number
  private readonly faultsBefore: number

  constructor(
    private readonly session: ProgrammerSession,
    private readonly chip: ProgrammableChip,
    segments: Segment[],
    private readonly report: StageReporter,
  ) {
    const { pageBytes, flashBytes } = chip
    const first = session.programmer.eraseMode === 'page' ? (segments[0]?.address ?? 0) : 0
    this.wanted = flatten(segments, flashBytes)
    this.start = first - (first % pageBytes)
    this.end = Math.ceil(endAddress(segments) / pageBytes) * pageBytes
    this.faultsBefore = session.faults
  }

  /** `erase` is for a programmer that erases the whole chip. */
  async write(erase: () => Promise<void>): Promise<void> {
    const { eraseMode } = this.session.programmer
    const failedAddresses: number[] = []
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (eraseMode === 'chip') {
        this.report('write', 0)
        await erase()
      }
      if (eraseMode !== 'page' || round === 0) await this.writeAll()
      const mismatches = await this.verify(eraseMode === 'page')
      const [first] = mismatches
      if (!first) return
      if (failedAddresses.includes(first.address)) throw this.wornCellError(first)
      failedAddresses.push(first.address)
      this.session.faults++
    }
    throw unreliableLineError()
  }

  async isIntact(): Promise<boolean> {
    return (await this.verify(false)).length === 0
  }

  private pages(from: number, to: number): Segment[] {
    const { pageBytes } = this.chip
    const pages: Segment[] = []
    for (let address = from - (from % pageBytes); address < to; address += pageBytes) {
      pages.push({ address, bytes: this.wanted.subarray(address, address + pageBytes) })
    }
    // Only after a chip erase is a blank page already as it should be.
    const skipsBlank = this.session.programmer.eraseMode === 'chip'
    return pages.filter(({ bytes }) => !skipsBlank || !isBlank(bytes))
  }

  private async writeAll(): Promise<void> {
    const { session } = this
    const { programmer } = session
    const pages = this.pages(this.start, this.end)
    const writePages = async (run: (step: () => Promise<void>) => Promise<void>): Promise<void> => {
      for (const [index, page] of pages.entries()) {
        session.signal?.throwIfAborted()
        this.report('write', index / pages.length)
        await run(() => programmer.writePage(page, pages[index + 1]))
      }
    }
    if (programmer.eraseMode !== 'sequence') return writePages((step) => session.withRetries(step))
    await session.withRetries(async () => {
      await programmer.erase()
      await writePages((step) => step())
    })
  }

  /** With `repair`, rewrites each block that differs. Without, stops at the first mismatch. */
  private async verify(repair: boolean): Promise<Mismatch[]> {
    const { session, chip } = this
    const isErased = session.programmer.eraseMode === 'chip'
    // After a fault, a stray write may lie anywhere in what was erased.
    const isSuspect = isErased && session.faults > this.faultsBefore
    const end = isSuspect ? chip.flashBytes : this.end
    const mismatches: Mismatch[] = []
    for (let address = this.start; address < end; address += BLOCK_BYTES) {
      this.report('verify', (address - this.start) / (end - this.start))
      const blockEnd = Math.min(end, address + BLOCK_BYTES)
      const mismatch = await this.compare(address, blockEnd, Math.min(BLOCK_BYTES, end - blockEnd))
      if (!mismatch) continue
      if (!repair) return [mismatch]
      mismatches.push(mismatch)
      await this.repair(address, blockEnd, mismatch)
    }
    this.report('verify', 1)
    return mismatches
  }

  private async compare(from: number, to: number, nextLength = 0): Promise<Mismatch | undefined> {
    const wanted = this.wanted.subarray(from, to)
    const found = await this.session.readBlock('flash', from, [wanted], wanted.length, nextLength)
    const index = found.findIndex((byte, at) => byte !== wanted[at])
    return index < 0 ? undefined : { address: from + index, found: found[index]! }
  }

  private async repair(from: number, to: number, first: Mismatch): Promise<void> {
    const addresses = [first.address]
    while (addresses.length <= MAX_ROUNDS) {
      for (const page of this.pages(from, to)) {
        await this.session.withRetries(() => this.session.programmer.writePage(page))
      }
      const mismatch = await this.compare(from, to)
      if (!mismatch) return
      addresses.push(mismatch.address)
      if (addresses.filter((at) => at === mismatch.address).length === 3)
        throw this.wornCellError(mismatch)
    }
    throw unreliableLineError()
  }

  private wornCellError({ address, found }: Mismatch): UserError {
    const reads = `it reads ${hexDigits(found)}, and should be ${hexDigits(this.wanted[address]!)}`
    const cell = `the flash cell at ${hexAddress(address)} does not take its value`
    return new UserError(`Verification failed: ${cell}. After writing it again, ${reads}.`, {
      fix: 'The cell is worn or write-protected, or the supply is too weak. Try another chip.',
      code: 'verify-failed',
    })
  }
}
