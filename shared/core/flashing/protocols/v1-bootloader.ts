/** Optiboot and ATmegaBOOT. Either quits at the first bad command, so recovery is a reset. */
import { UserError } from '../../../base/errors'
import type { Segment } from '../../../base/hex/image'
import { succeeds, type Link } from '../link/link'
import type { Route } from '../route'
import { stoppedAnswering } from './failures'
import { sameBytes, type Memory, type Programmer } from './programmer'
import * as v1 from './stk500v1'

/**
 * Optiboot blinks for 375 ms without reading, but its UART holds one sync, which it answers the
 * moment it can. So the first knock is early; later ones wait, for boards that are slow to start.
 */
const KNOCKS = [
  { afterMs: 120, patienceMs: 420 },
  { afterMs: 450, patienceMs: 500 },
  { afterMs: 450, patienceMs: 1500 },
]
const RECOVERY_KNOCKS = 4
const PAGE_WRITE_MS = 20
const EEPROM_BYTE_MS = 4
const TITLES = { optiboot: 'Optiboot', atmegaboot: 'the old Arduino bootloader' }

async function sync(link: Link, patienceMs: number): Promise<Uint8Array | undefined> {
  link.discard()
  link.write(v1.SYNC)
  const reading = link.read(2, patienceMs)
  return (await succeeds(reading)) ? reading : undefined
}

/** One sync, and a second since the old program may still have been printing. */
export async function answersSync(link: Link, patienceMs: number): Promise<boolean> {
  const first = await sync(link, patienceMs)
  const second = first && (await sync(link, patienceMs))
  if (!first || !second || !sameBytes(first, second)) return false
  if (sameBytes(first, [v1.V1.inSync, v1.V1.ok])) return true
  const isEchoOrNoise = first[0] === first[1] || sameBytes(first, v1.SYNC)
  if (isEchoOrNoise || (await link.readAny(50)).length > 0) return false
  throw new UserError('The board answers as the urboot bootloader does.', {
    fix: 'Flash it through avrdude: choose urboot as the programmer (--via avrdude:urclock).',
    code: 'urboot',
  })
}

export async function knock(link: Link, baud: number, attempt: number): Promise<boolean> {
  const { afterMs, patienceMs } = KNOCKS[Math.min(attempt, KNOCKS.length - 1)]!
  await link.resetBoard(baud)
  await link.pause(afterMs)
  return answersSync(link, patienceMs)
}

export class V1Bootloader implements Programmer {
  readonly route: Route
  readonly erases = 'page'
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
    for (let attempt = 0; attempt < RECOVERY_KNOCKS; attempt++) {
      if (await knock(this.link, this.route.baud!, attempt)) return
    }
    throw stoppedAnswering('The bootloader', 'Check the cable, and flash again.')
  }

  readSignature(): Promise<Uint8Array> {
    return v1.ask(this.link, [v1.V1.signature], 3)
  }

  async select(): Promise<void> {}

  async erase(): Promise<void> {}

  async writePage({ address, bytes }: Segment): Promise<void> {
    await this.at(address, v1.writeCommand('flash', bytes), 0, PAGE_WRITE_MS)
  }

  read(memory: Memory, address: number, length: number): Promise<Uint8Array> {
    if (memory === 'eeprom') this.checkEeprom()
    return this.at(address, v1.readCommand(memory, length), length, 0)
  }

  async writeEeprom({ address, bytes }: Segment): Promise<void> {
    this.checkEeprom()
    await this.at(address, v1.writeCommand('eeprom', bytes), 0, bytes.length * EEPROM_BYTE_MS)
  }

  /** Unheard, it leaves by itself a second later. */
  async leave(): Promise<void> {
    await succeeds(v1.ask(this.link, [v1.V1.leave]))
  }

  private checkEeprom(): void {
    if (!this.route.reachesEeprom) throw new Error('EEPROM commands must never reach Optiboot.')
  }

  /** The address and its command go out together, which saves a round trip over USB. */
  private async at(address: number, command: number[], length: number, busyMs: number) {
    this.link.write([...v1.addressCommand(address), ...command])
    await v1.readReply(this.link)
    return v1.readReply(this.link, length, this.link.transferMs(command.length) + busyMs)
  }
}
