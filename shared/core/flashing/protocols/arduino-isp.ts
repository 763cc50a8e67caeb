/** The ArduinoISP sketch. It has no timeout, and acts on some commands before it sees their end. */
import type { Segment } from '../../../base/hex/image'
import type { ProgrammableChip } from '../chips/chip'
import type { Link } from '../link/link'
import type { Route } from '../route'
import { noTargetError, stoppedAnsweringError } from './failures'
import { isAvrSignature, IspProgrammer, type IspInstruction } from './isp'
import { BANK_BYTES, bigEndian, BLOCK_BYTES, type Memory, type Programmer } from './programmer'
import * as v1 from './stk500v1'

const { V1 } = v1

export const ARDUINO_ISP_BAUD = 19_200
/** The sketch's SCK is fixed at 125 kHz, and must stay under a quarter of the chip's clock. */
export const ARDUINO_ISP_SLOWEST_HZ = 500_000

/** The sketch's start-up time after a reset: the bootloader runs first, and then the LEDs blink. */
export const ARDUINO_ISP_START_MS = 4000
const RESYNC_MS = 3000
const QUIET_MS = 80
const ENTER_MS = 80
/** The sketch's serial buffer holds 63 bytes while it works. */
const MAX_WRITE_AHEAD_BYTES = 63
/** A padding byte that is neither a command nor an end marker, and is harmless as flash data. */
const FILLER = 0xff
/** Any code under E0 means an AVR, whose reset is active low. */
const DEVICE_CODE = 0x14

/**
 * Brings the sketch back to waiting for a command, without resetting it: a reset would release the
 * chip, and so put into effect any fuse that a damaged command has changed. Filler completes an
 * unfinished command in a way that the sketch rejects. The sketch consumes filler in pairs, so one
 * end byte then realigns it.
 */
async function resync(link: Link, limitMs: number): Promise<boolean> {
  const deadlineMs = link.nowMs() + limitMs
  let fillerBytes = 2
  for (let round = 0; link.nowMs() < deadlineMs; round++) {
    link.write(Array<number>(fillerBytes).fill(FILLER))
    const received = await link.readAny(link.transferMs(fillerBytes) + 2 * QUIET_MS)
    // If the second round gets no answer, send enough filler to complete the longest command.
    fillerBytes = received.length === 0 && round === 1 ? BLOCK_BYTES + 2 : 2
    if (received.length === 0) continue
    await link.drain(QUIET_MS, limitMs)
    link.write([V1.end])
    await link.drain(QUIET_MS, limitMs)
    if ((await v1.isInSync(link)) && (await v1.isInSync(link))) return true
    round = -1
  }
  return false
}

/** Finds the sketch, whether or not opening the port has reset its board. */
export async function waitForArduinoIsp(link: Link, limitMs: number): Promise<boolean> {
  await link.openAt(ARDUINO_ISP_BAUD)
  link.discard()
  link.write([FILLER, FILLER])
  const isIdle = (await link.readAny(QUIET_MS))[0] === V1.noSync
  return (isIdle && (await v1.isInSync(link))) || resync(link, limitMs)
}

export class ArduinoIsp extends IspProgrammer implements Programmer {
  readonly route: Route = {
    via: 'arduino-isp',
    title: 'Arduino as ISP',
    baud: ARDUINO_ISP_BAUD,
    reachesEeprom: true,
    slowestClockHz: ARDUINO_ISP_SLOWEST_HZ,
  }

  /**
   * A chip ignores EEPROM address bits beyond its size, so a full-length read covers every cell
   * wherever it starts. Flash is read in blocks: one flipped bit could turn a longer read into a
   * write that overruns the sketch's buffer.
   */
  readonly readsEepromAtOnce = true

  /** The sketch's own flash address, which it increments itself. Undefined after a fault. */
  private flashAddress?: number
  private writeAheadBytes = 0
  /** The length of a pipelined read from `flashAddress` whose reply has not been consumed yet. */
  private readAheadBytes = 0
  private isProgramming = false
  /** Upper bound on one ISP instruction's time. It is far longer in a sketch with a slow SCK. */
  private instructionMs = Infinity

  async enter(): Promise<void> {
    await this.setDevice()
    // The enter command always reports success, and does nothing if it is repeated.
    for (let attempt = 0; attempt < 3; attempt++) {
      await v1.request(this.link, [V1.enter], 0, ENTER_MS)
      this.isProgramming = isAvrSignature(await this.readSignature())
      if (this.isProgramming) return
      await v1.request(this.link, [V1.leave])
    }
    throw noTargetError(
      'A chip that is fused for a missing crystal, or for under 500 kHz, is silent too.',
    )
  }

  async recover(): Promise<void> {
    await this.regainSync()
    if (this.isProgramming) await this.enter()
  }

  async readSignature(): Promise<Uint8Array> {
    const startMs = this.link.nowMs()
    const signature = await v1.request(this.link, [V1.signature], 3)
    this.instructionMs = Math.min(this.instructionMs, (this.link.nowMs() - startMs) / 3)
    return signature
  }

  async setChip(chip: ProgrammableChip): Promise<void> {
    this.chip = chip
    await this.setDevice()
  }

  /** While the sketch programs one page, most of the next is already on its way. */
  async writePage({ address, bytes }: Segment, next?: Segment): Promise<void> {
    await this.discardReadAhead()
    if (this.writeAheadBytes === 0) await this.seekFlash(address)
    const end = address + bytes.length
    const follows = next?.address === end && end % BANK_BYTES !== 0
    // The end marker is held back, so that the next page can still be cancelled.
    const ahead = follows ? v1.writeCommand('flash', next.bytes).slice(0, -1) : []
    const rest = v1.writeCommand('flash', bytes).slice(this.writeAheadBytes)
    this.writeAheadBytes = Math.min(ahead.length, MAX_WRITE_AHEAD_BYTES)
    this.link.write([...rest, ...ahead.slice(0, MAX_WRITE_AHEAD_BYTES)])
    await v1.readReply(
      this.link,
      0,
      this.link.transferMs(rest.length) + bytes.length * this.instructionMs,
    )
    this.flashAddress = end
  }

  isAddressSafe(memory: Memory, address: number): boolean {
    return memory === 'eeprom' || address === this.flashAddress
  }

  /** Requests the next block of flash while the current one is still arriving. */
  async read(memory: Memory, address: number, length: number, nextLength = 0): Promise<Uint8Array> {
    const isFlash = memory === 'flash'
    if (!isFlash || address !== this.flashAddress || length !== this.readAheadBytes) {
      await this.cancelPipelined()
      await (isFlash ? this.seekFlash(address) : this.loadAddress(address))
      this.link.write(v1.readCommand(memory, length))
    }
    const end = address + length
    this.readAheadBytes = isFlash && end % BANK_BYTES !== 0 ? nextLength : 0
    if (this.readAheadBytes > 0) this.link.write(v1.readCommand(memory, nextLength))
    const bytes = await v1.readReply(this.link, length)
    this.flashAddress = isFlash ? end : undefined
    return bytes
  }

  async leave(): Promise<void> {
    await this.cancelPipelined()
    await v1.request(this.link, [V1.leave])
  }

  protected async sendInstruction(instruction: IspInstruction): Promise<number> {
    await this.cancelPipelined()
    return (await v1.request(this.link, [V1.universal, ...instruction], 1))[0]!
  }

  private async cancelPipelined(): Promise<void> {
    if (this.writeAheadBytes > 0) await this.regainSync()
    await this.discardReadAhead()
  }

  private async discardReadAhead(): Promise<void> {
    if (this.readAheadBytes === 0) return
    await v1.readReply(this.link, this.readAheadBytes)
    this.readAheadBytes = 0
    this.flashAddress = undefined
  }

  private async regainSync(): Promise<void> {
    this.flashAddress = undefined
    this.writeAheadBytes = 0
    this.readAheadBytes = 0
    await this.link.drain(QUIET_MS, RESYNC_MS)
    if (await resync(this.link, RESYNC_MS)) return
    await this.link.resetBoard(ARDUINO_ISP_BAUD)
    if (await resync(this.link, ARDUINO_ISP_START_MS)) return
    // A damaged length makes the sketch overrun its buffer, and only a reset recovers from that.
    throw stoppedAnsweringError(
      'The ArduinoISP sketch',
      "A damaged byte can hang it, and the capacitor keeps Clockwright from resetting it. Press its board's reset button, and repeat this.",
    )
  }

  /**
   * The EEPROM size is given as 0, which makes the sketch refuse block writes to EEPROM. One flipped
   * bit turns a read into such a write, and the sketch would carry it out unchecked.
   */
  private async setDevice(): Promise<void> {
    const block = Array<number>(20).fill(0)
    block[0] = DEVICE_CODE
    block.splice(12, 2, ...bigEndian(this.chip?.pageBytes ?? 0))
    await v1.request(this.link, [V1.setDevice, ...block])
  }

  private async seekFlash(address: number): Promise<void> {
    if (address === this.flashAddress && address % BANK_BYTES !== 0) return
    if (this.chip!.flashBytes > BANK_BYTES) {
      await this.sendInstruction([0x4d, 0, Math.floor(address / BANK_BYTES), 0])
    }
    await this.loadAddress(address)
  }

  private async loadAddress(address: number): Promise<void> {
    this.link.write(v1.addressCommand(address))
    await v1.readReply(this.link)
  }
}
