/** The ArduinoISP sketch. It has no timeout, and acts on some commands before it sees their end. */
import type { Segment } from '../../../base/hex/image'
import type { Chip } from '../chips/chip'
import type { Link } from '../link/link'
import type { Route } from '../route'
import { noTarget, stoppedAnswering } from './failures'
import { isContact, IspProgrammer, type Instruction } from './isp'
import { BANK_BYTES, bigEndian, BLOCK_BYTES, type Memory, type Programmer } from './programmer'
import * as v1 from './stk500v1'

const { V1 } = v1

export const ARDUINO_ISP_BAUD = 19_200
/** The sketch's SCK is fixed at 125 kHz, and must stay under a quarter of the chip's clock. */
export const ARDUINO_ISP_SLOWEST_HZ = 500_000

/** Its board's bootloader runs first, and then it blinks. */
export const START_UP_MS = 4000
const RESYNC_MS = 3000
const QUIET_MS = 80
const ENTER_MS = 80
/** The sketch's serial buffer holds 63 bytes while it works. */
const AHEAD_BYTES = 63
/** Neither a command nor a command's end, and harmless as flash data. */
const FILLER = 0xff
/** Any code under E0 means an AVR, whose reset is active low. */
const DEVICE_CODE = 0x14

/**
 * Brings the sketch back to waiting for a command, without resetting it: a reset would release the
 * chip, and so put into effect any fuse that a damaged command has changed. Filler completes an
 * unfinished command in a way that the sketch rejects; one end byte then settles the parity.
 */
async function resync(link: Link, limitMs: number): Promise<boolean> {
  const deadlineMs = link.nowMs() + limitMs
  let fillerBytes = 2
  for (let round = 0; link.nowMs() < deadlineMs; round++) {
    link.write(Array<number>(fillerBytes).fill(FILLER))
    const heard = await link.readAny(link.transferMs(fillerBytes) + 2 * QUIET_MS)
    // Once, it gets enough to complete the longest command.
    fillerBytes = heard.length === 0 && round === 1 ? BLOCK_BYTES + 2 : 2
    if (heard.length === 0) continue
    await link.drain(QUIET_MS, limitMs)
    link.write([V1.end])
    await link.drain(QUIET_MS, limitMs)
    if ((await v1.isInSync(link)) && (await v1.isInSync(link))) return true
    round = -1
  }
  return false
}

/** Finds the sketch, whether or not opening the port has reset its board. */
export async function awaitSketch(link: Link, limitMs: number): Promise<boolean> {
  await link.use(ARDUINO_ISP_BAUD)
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
   * A chip ignores the address bits that it has no EEPROM for, so this sees every cell wherever it
   * starts. Flash is read in blocks: one flipped bit would make a longer read overrun the buffer.
   */
  readonly readsEepromAtOnce = true

  /** The sketch moves its flash address on by itself. Unknown after a fault. */
  private flashAddress?: number
  private sentAheadBytes = 0
  /** The length of a read from `flashAddress` whose reply is still to be taken. */
  private askedAheadBytes = 0
  private isEntered = false
  /** At most this. A sketch that was built with a slower clock takes far longer over a page. */
  private instructionMs = Infinity

  async enter(): Promise<void> {
    await this.describeChip()
    // Entering always reports success, and does nothing a second time.
    for (let attempt = 0; attempt < 3; attempt++) {
      await v1.ask(this.link, [V1.enter], 0, ENTER_MS)
      this.isEntered = isContact(await this.readSignature())
      if (this.isEntered) return
      await v1.ask(this.link, [V1.leave])
    }
    throw noTarget(
      'A chip that is fused for a missing crystal, or for under 500 kHz, is silent too.',
    )
  }

  async recover(): Promise<void> {
    await this.regainStep()
    if (this.isEntered) await this.enter()
  }

  async readSignature(): Promise<Uint8Array> {
    const startMs = this.link.nowMs()
    const signature = await v1.ask(this.link, [V1.signature], 3)
    this.instructionMs = Math.min(this.instructionMs, (this.link.nowMs() - startMs) / 3)
    return signature
  }

  async select(chip: Chip): Promise<void> {
    this.chip = chip
    await this.describeChip()
  }

  /** While the sketch programs one page, most of the next is already on its way. */
  async writePage({ address, bytes }: Segment, next?: Segment): Promise<void> {
    await this.callOffRead()
    if (this.sentAheadBytes === 0) await this.seekFlash(address)
    const end = address + bytes.length
    const follows = next?.address === end && end % BANK_BYTES !== 0
    // Its end stays behind, so that the page can still be called off.
    const ahead = follows ? v1.writeCommand('flash', next.bytes).slice(0, -1) : []
    const rest = v1.writeCommand('flash', bytes).slice(this.sentAheadBytes)
    this.sentAheadBytes = Math.min(ahead.length, AHEAD_BYTES)
    this.link.write([...rest, ...ahead.slice(0, AHEAD_BYTES)])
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

  /** While one block of flash streams in, the next is already asked for. */
  async read(memory: Memory, address: number, length: number, nextLength = 0): Promise<Uint8Array> {
    const isFlash = memory === 'flash'
    if (!isFlash || address !== this.flashAddress || length !== this.askedAheadBytes) {
      await this.callOff()
      await (isFlash ? this.seekFlash(address) : this.loadAddress(address))
      this.link.write(v1.readCommand(memory, length))
    }
    const end = address + length
    this.askedAheadBytes = isFlash && end % BANK_BYTES !== 0 ? nextLength : 0
    if (this.askedAheadBytes > 0) this.link.write(v1.readCommand(memory, nextLength))
    const bytes = await v1.readReply(this.link, length)
    this.flashAddress = isFlash ? end : undefined
    return bytes
  }

  async leave(): Promise<void> {
    await this.callOff()
    await v1.ask(this.link, [V1.leave])
  }

  protected async instruct(instruction: Instruction): Promise<number> {
    await this.callOff()
    return (await v1.ask(this.link, [V1.universal, ...instruction], 1))[0]!
  }

  private async callOff(): Promise<void> {
    if (this.sentAheadBytes > 0) await this.regainStep()
    await this.callOffRead()
  }

  private async callOffRead(): Promise<void> {
    if (this.askedAheadBytes === 0) return
    await v1.readReply(this.link, this.askedAheadBytes)
    this.askedAheadBytes = 0
    this.flashAddress = undefined
  }

  private async regainStep(): Promise<void> {
    this.flashAddress = undefined
    this.sentAheadBytes = 0
    this.askedAheadBytes = 0
    await this.link.drain(QUIET_MS, RESYNC_MS)
    if (await resync(this.link, RESYNC_MS)) return
    await this.link.resetBoard(ARDUINO_ISP_BAUD)
    if (await resync(this.link, START_UP_MS)) return
    // A damaged length has it wait for more than its RAM holds, and only a reset ends that.
    throw stoppedAnswering(
      'The ArduinoISP sketch',
      "A damaged byte can hang it, and the capacitor keeps Clockwright from resetting it. Press its board's reset button, and repeat this.",
    )
  }

  /**
   * The EEPROM size is given as 0, which makes the sketch refuse block writes to EEPROM. One flipped
   * bit turns a read into such a write, and the sketch would carry it out unchecked.
   */
  private async describeChip(): Promise<void> {
    const block = Array<number>(20).fill(0)
    block[0] = DEVICE_CODE
    block.splice(12, 2, ...bigEndian(this.chip?.pageBytes ?? 0))
    await v1.ask(this.link, [V1.setDevice, ...block])
  }

  private async seekFlash(address: number): Promise<void> {
    if (address === this.flashAddress && address % BANK_BYTES !== 0) return
    if (this.chip!.flashBytes > BANK_BYTES) {
      await this.instruct([0x4d, 0, Math.floor(address / BANK_BYTES), 0])
    }
    await this.loadAddress(address)
  }

  private async loadAddress(address: number): Promise<void> {
    this.link.write(v1.addressCommand(address))
    await v1.readReply(this.link)
  }
}
