/** An ISP programmer that speaks STK500v2 over a serial port: Pololu's, or a serial AVRISP. */
import type { Segment } from '../../../base/hex/image'
import type { ProgrammableChip } from '../chips/chip'
import { LineFault, type Link } from '../link/link'
import type { Route } from '../route'
import { noTargetError, stoppedAnsweringError } from './failures'
import { isAvrSignature, IspProgrammer, type IspInstruction } from './isp'
import { BANK_BYTES, LATENCY_MARGIN_MS, type Memory, type Programmer } from './programmer'
import { Stk500v2, STK500V2_BAUD, V2 } from './stk500v2'

/** SCK_DURATION values for chips of 1 MHz and more, of 128 kHz, of 32.768 kHz, and of 16 kHz. */
const SCK_DURATIONS = [2, 12, 63, 100]
const FASTEST_SCK_HZ = [1_843_200, 460_800, 115_200, 57_600]

export const sckHz = (duration: number): number =>
  FASTEST_SCK_HZ[duration] ?? 7_372_800 / (24 * duration + 20)

/** SCK must stay under a quarter of the chip's clock. */
export const STK500V2_SLOWEST_HZ = Math.ceil(4 * sckHz(SCK_DURATIONS.at(-1)!))

/** Timeout, delays and 32 tries at the enable instruction, whose third byte must echo 53. */
const ENTER = [V2.enter, 200, 100, 25, 32, 0, 0x53, 3, 0xac, 0x53, 0, 0]
const ENTER_MS = 1500
const BITS_PER_INSTRUCTION = 32
/** Enough zeros to complete the longest frame. A zero cannot start a new one. */
const FILLER = Array<number>(282).fill(0)

export class V2Programmer extends IspProgrammer implements Programmer {
  readonly route: Route = {
    via: 'stk500v2',
    title: 'an STK500v2 programmer',
    baud: STK500V2_BAUD,
    reachesEeprom: true,
    slowestClockHz: STK500V2_SLOWEST_HZ,
  }
  private readonly v2: Stk500v2
  private isProgramming = false

  constructor(link: Link) {
    super(link)
    this.v2 = new Stk500v2(link)
  }

  async signsOn(): Promise<boolean> {
    await this.link.openAt(STK500V2_BAUD)
    for (let attempt = 0; attempt < 4; attempt++) {
      if (await this.v2.signsOn(LATENCY_MARGIN_MS)) return true
      this.link.write(FILLER)
      await this.link.drain(60, LATENCY_MARGIN_MS)
    }
    return false
  }

  /** The Mega's bootloader signs on as a programmer too, but has no ISP clock to set. */
  async isBootloader(): Promise<boolean> {
    await this.v2.request([V2.setParameter, V2.sckDuration, SCK_DURATIONS[0]!])
    return (await this.v2.request([V2.getParameter, V2.sckDuration]))[0] === 0
  }

  /** Slows the ISP clock down until the chip answers. */
  async enter(): Promise<void> {
    if (this.isProgramming) return
    for (const duration of SCK_DURATIONS) {
      await this.v2.request([V2.setParameter, V2.sckDuration, duration])
      this.v2.byteMs = (1.5 * BITS_PER_INSTRUCTION * 1000) / sckHz(duration)
      const [status] = await this.v2.exchange(ENTER, ENTER_MS + 32 * this.v2.byteMs)
      this.isProgramming = status === V2.ok && isAvrSignature(await this.readSignature())
      if (this.isProgramming) return
      await this.leave()
    }
    throw noTargetError('A chip that is fused for a crystal is silent too, until one is fitted.')
  }

  async recover(): Promise<void> {
    await this.link.drain(60, LATENCY_MARGIN_MS)
    if (!(await this.signsOn())) {
      throw stoppedAnsweringError('The programmer', 'Unplug it, plug it in again, and repeat this.')
    }
  }

  readSignature(): Promise<Uint8Array> {
    return this.v2.readSignature()
  }

  async setChip(chip: ProgrammableChip): Promise<void> {
    this.chip = chip
    this.v2.isLargeChip = chip.flashBytes > BANK_BYTES
  }

  writePage({ address, bytes }: Segment): Promise<void> {
    return this.v2.writePage(address, bytes)
  }

  isAddressSafe(): boolean {
    return true
  }

  read(memory: Memory, address: number, length: number): Promise<Uint8Array> {
    return this.v2.read(memory, address, length)
  }

  async leave(): Promise<void> {
    await this.v2.request([V2.leave, 1, 1])
  }

  protected async sendInstruction(instruction: IspInstruction): Promise<number> {
    const answer = (await this.v2.request([V2.passThrough, 4, 4, 0, ...instruction]))[3]
    if (answer === undefined) throw new LineFault('The reply is too short.')
    return answer
  }
}
