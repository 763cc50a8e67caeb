/** STK500v2's framing (Atmel's AVR068): 1B, a sequence number, the length, 0E, the body, an XOR. */
import { LineFault, completesWithoutFault, type Link } from '../link/link'
import { BANK_BYTES, bigEndian, LATENCY_MARGIN_MS, type Memory } from './programmer'

export const STK500V2_BAUD = 115_200

export const V2 = {
  start: 0x1b,
  token: 0x0e,
  signOn: 0x01,
  setParameter: 0x02,
  getParameter: 0x03,
  address: 0x06,
  enter: 0x10,
  leave: 0x11,
  erase: 0x12,
  writeFlash: 0x13,
  readFlash: 0x14,
  writeEeprom: 0x15,
  readEeprom: 0x16,
  readFuse: 0x18,
  readLock: 0x1a,
  readSignature: 0x1b,
  passThrough: 0x1d,
  ok: 0x00,
  failed: 0xc0,
  sckDuration: 0x98,
} as const

/** Page mode, write the page, and poll the chip until it is ready. */
const PAGE_MODE = 0xc1
const MAX_BODY_BYTES = 275

const xor = (bytes: Iterable<number>): number => [...bytes].reduce((sum, byte) => sum ^ byte, 0)

export function encodeFrame(sequence: number, body: number[]): number[] {
  const bytes = [V2.start, sequence, ...bigEndian(body.length), V2.token, ...body]
  return [...bytes, xor(bytes)]
}

/** The commands that a programmer and the Mega's bootloader have in common. */
export class Stk500v2 {
  /** The time to transfer one byte of the chip's memory, which is long at a slow ISP clock. */
  byteMs = 0
  isLargeChip = false
  private sequence = 0
  private position?: string

  constructor(private readonly link: Link) {}

  /** Sends a command, and returns the reply's status and data. */
  async exchange(body: number[], timeoutMs: number): Promise<[number, Uint8Array]> {
    this.position = undefined
    this.sequence = (this.sequence + 1) & 0xff
    this.link.write(encodeFrame(this.sequence, body))
    const head = await this.link.read(5, this.link.transferMs(body.length) + timeoutMs)
    const length = head[2]! * 256 + head[3]!
    const isFrame = head[0] === V2.start && head[1] === this.sequence && head[4] === V2.token
    if (!isFrame || length > MAX_BODY_BYTES) throw new LineFault('The reply is out of step.')
    const rest = await this.link.read(length + 1, LATENCY_MARGIN_MS)
    if (xor(head) !== xor(rest) || rest[0] !== body[0]) throw new LineFault('The reply is damaged.')
    return [rest[1]!, rest.subarray(2, length)]
  }

  async request(body: number[], chipBytes = 1): Promise<Uint8Array> {
    const [status, data] = await this.exchange(body, LATENCY_MARGIN_MS + chipBytes * this.byteMs)
    if (status !== V2.ok) throw new LineFault('The command was turned down.')
    return data
  }

  /** Old Mega bootloaders take only the sequence number that they expect, or 1. */
  signsOn(timeoutMs: number): Promise<boolean> {
    this.sequence = 0
    this.link.discard()
    return completesWithoutFault(this.exchange([V2.signOn], timeoutMs))
  }

  async readSignature(): Promise<Uint8Array> {
    const signature = new Uint8Array(3)
    for (const index of signature.keys()) {
      signature[index] = (await this.request([V2.readSignature, 4, 0x30, 0, index, 0]))[0]!
    }
    return signature
  }

  async writePage(address: number, bytes: Uint8Array): Promise<void> {
    await this.seek('flash', address)
    const method = [PAGE_MODE, 10, 0x40, 0x4c, 0x20, 0xff, 0xff]
    await this.request(
      [V2.writeFlash, ...bigEndian(bytes.length), ...method, ...bytes],
      bytes.length,
    )
    this.position = `flash ${address + bytes.length}`
  }

  async read(memory: Memory, address: number, length: number, unit?: number): Promise<Uint8Array> {
    await this.seek(memory, address, unit)
    const [command, instruction] = memory === 'flash' ? [V2.readFlash, 0x20] : [V2.readEeprom, 0xa0]
    const data = await this.request([command, ...bigEndian(length), instruction], length)
    if (data.length !== length + 1) throw new LineFault('The reply is too short.')
    this.position = `${memory} ${address + length}`
    return data.subarray(0, length)
  }

  /** Flash is addressed in words and EEPROM in bytes. Both addresses auto-increment. */
  async seek(memory: Memory, address: number, unit = memory === 'flash' ? 2 : 1): Promise<void> {
    if (this.position === `${memory} ${address}` && address % BANK_BYTES !== 0) return
    const value = address / unit
    // The top bit makes a programmer send the chip its extended address.
    const top = memory === 'flash' && this.isLargeChip ? 0x80 : 0
    await this.request([V2.address, top, value >> 16, ...bigEndian(value)])
  }
}
