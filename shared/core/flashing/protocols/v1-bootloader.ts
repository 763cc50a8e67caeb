/** Optiboot and ATmegaBOOT. Either quits at the first bad command, so recovery is a reset. */
import { UserError } from '../../../base/errors'
import type { Segment } from '../../../base/hex/image'
import { completesWithoutFault, type Link } from '../link/link'
import type { Route } from '../route'
import { stoppedAnsweringError } from './failures'
import { sameBytes, type Memory, type Programmer } from './programmer'
import * as v1 from './stk500v1'

/**
 * Optiboot blinks for 375 ms without reading, but its UART buffers one sync, which it answers as
 * soon as it can. So the first sync is sent early; later ones wait, for boards that start slowly.
 */
const SYNC_TIMINGS = [
  { afterMs: 120, timeoutMs: 420 },
  { afterMs: 450, timeoutMs: 500 },
  { afterMs: 450, timeoutMs: 1500 },
]
const RECOVERY_TRIES = 4
const PAGE_WRITE_MS = 20
const EEPROM_BYTE_MS = 4
const TITLES = { optiboot: 'Optiboot', atmegaboot: 'the old Arduino bootloader' }

async function sendSync(link: Link, timeoutMs: number): Promise<Uint8Array | undefined> {
  link.discard()
  link.write(v1.SYNC)
  const reading = link.read(2, timeoutMs)
  return (await completesWithoutFault(reading)) ? reading : undefined
}

/** Syncs twice, since the first reply may be output of the old program. */
export async function answersSync(link: Link, timeoutMs: number): Promise<boolean> {
  const first = await sendSync(link, timeoutMs)
  const second = first && (await sendSync(link, timeoutMs))
  if (!first || !second || !sameBytes(first, second)) return false
  if (sameBytes(first, [v1.V1.inSync, v1.V1.ok])) return true
  const isEchoOrNoise = first[0] === first[1] || sameBytes(first, v1.SYNC)
  if (isEchoOrNoise || (await link.readAny(50)).length > 0) return false
  throw new UserError('The board answers as the urboot bootloader does.', {
    fix: 'Flash it through avrdude: choose urboot as the programmer (--via avrdude:urclock).',
    code: 'urboot',
  })
}

export async function resetAndSync(link: Link, baud: number, attempt: number): Promise<boolean> {
  const { afterMs, timeoutMs } = SYNC_TIMINGS[Math.min(attempt, SYNC_TIMINGS.length - 1)]!
  await link.resetBoard(baud)
  await link.pause(afterMs)
  return answersSync(link, timeoutMs)
}

export class V1Bootloader implements Programmer {
  readonly route: Route
  readonly eraseMode = 'page'
  readonly eepromUnitBytes = 16

  constructor(
    private readonly link: Link,
    kind: keyof typeof TITLES,
  ) {
    const bootBytes = kind === 'optiboot' ? 512 : 2048
    const reachesEeprom = kind === 'atmegaboot'
    const { baud } = link
    this.route = { via: 'bootloader', title: TITLES[kind], baud, reachesEeprom, bootBytes }
  }

  async recover(): Promise<void> {
    for (let attempt = 0; attempt < RECOVERY_TRIES; attempt++) {
      if (await resetAndSync(this.link, this.route.baud!, attempt)) return
    }
    throw stoppedAnsweringError('The bootloader', 'Check the cable, and flash again.')
  }

  readSignature(): Promise<Uint8Array> {
    return v1.request(this.link, [v1.V1.signature], 3)
  }

  async setChip(): Promise<void> {}

  async erase(): Promise<void> {}

  async writePage({ address, bytes }: Segment): Promise<void> {
    await this.requestAt(address, v1.writeCommand('flash', bytes), 0, PAGE_WRITE_MS)
  }

  read(memory: Memory, address: number, length: number): Promise<Uint8Array> {
    if (memory === 'eeprom') this.checkEeprom()
    return this.requestAt(address, v1.readCommand(memory, length), length, 0)
  }

  async writeEeprom({ address, bytes }: Segment): Promise<void> {
    this.checkEeprom()
    await this.requestAt(
      address,
      v1.writeCommand('eeprom', bytes),
      0,
      bytes.length * EEPROM_BYTE_MS,
    )
  }

  /** If this command is lost, the bootloader times out a second later. */
  async leave(): Promise<void> {
    await completesWithoutFault(v1.request(this.link, [v1.V1.leave]))
  }

  private checkEeprom(): void {
    if (!this.route.reachesEeprom) throw new Error('EEPROM commands must never reach Optiboot.')
  }

  /** The address and its command go out together, which saves a round trip over USB. */
  private async requestAt(address: number, command: number[], length: number, busyMs: number) {
    this.link.write([...v1.addressCommand(address), ...command])
    await v1.readReply(this.link)
    return v1.readReply(this.link, length, this.link.transferMs(command.length) + busyMs)
  }
}
