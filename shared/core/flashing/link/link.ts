import { UserError } from '../../../base/errors'
import type { ByteStream, SerialDevice, StreamListener } from './port'

/** A reply that is late, short or malformed. It is worth trying again. */
export class LineFault extends Error {}

const BITS_PER_BYTE = 10
const MAX_UNREAD_BYTES = 16_384
/** Lets the reset capacitor discharge, and a driver notice that the port was closed. */
const RESET_RELEASE_MS = 25
const REOPEN_PAUSE_MS = 60
const REOPEN_TRIES = 5
const GRACE_MS = 50

/** A port with buffered reads, each of which has a deadline. It opens on first use. */
export class Link {
  baud = 0
  private stream?: ByteStream
  private unread: number[] = []
  private lost = false
  private lossCause?: string
  private wake?: () => void
  private signal?: AbortSignal

  constructor(
    readonly port: SerialDevice,
    private readonly listener?: StreamListener,
  ) {}

  get isOpen(): boolean {
    return this.stream !== undefined && !this.lost
  }

  get isLost(): boolean {
    return this.lost
  }

  nowMs(): number {
    return this.port.timer.nowMs()
  }

  pause(delayMs: number): Promise<void> {
    return new Promise((resolve) => this.port.timer.after(delayMs, resolve))
  }

  transferMs(byteCount: number): number {
    return (byteCount * BITS_PER_BYTE * 1000) / this.baud
  }

  /** Lets `signal` abort any read, until the returned function is called. Not for use mid-write. */
  cancelOn(signal?: AbortSignal): () => void {
    const wake = (): void => this.wake?.()
    this.signal = signal
    signal?.addEventListener('abort', wake)
    return () => {
      this.signal = undefined
      signal?.removeEventListener('abort', wake)
    }
  }

  /** Opens the port, which resets most boards. On an open port it only changes the baud rate. */
  async openAt(baud: number): Promise<void> {
    this.checkAlive()
    if (this.stream && baud !== this.baud) await this.stream.setBaud(baud)
    this.baud = baud
    this.stream ??= await this.port.open(baud, {
      onBytes: (bytes) => this.receive(bytes),
      onLost: (cause) => {
        this.lost = true
        this.lossCause ??= cause
        this.wake?.()
        this.listener?.onLost()
      },
    })
  }

  /** Restarts the board through DTR or, where that cannot be set, by opening the port afresh. */
  async resetBoard(baud: number): Promise<void> {
    const wasOpen = this.stream !== undefined
    await this.openAt(baud)
    if (await this.stream!.setLines(false)) {
      await this.pause(RESET_RELEASE_MS)
      await this.stream!.setLines(true)
      // Boards with no capacitor on DTR stay in reset for as long as it is asserted.
      await this.stream!.setLines(false)
    } else if (wasOpen) {
      await this.reopen(baud)
    }
  }

  async dropLines(): Promise<void> {
    await this.stream?.setLines(false)
  }

  write(bytes: ArrayLike<number>): void {
    this.checkAlive()
    this.stream!.write(Uint8Array.from(bytes))
  }

  /** Throws a `LineFault` after `timeoutMs` without a byte. A long reply may take longer in all. */
  async read(count: number, timeoutMs: number): Promise<Uint8Array> {
    while (this.unread.length < count) {
      if (!(await this.waitForBytes(timeoutMs))) throw new LineFault('The reply did not come.')
    }
    return Uint8Array.from(this.unread.splice(0, count))
  }

  /** Returns the buffered bytes, or else the next to arrive. Empty after a timeout. */
  async readAny(timeoutMs: number): Promise<Uint8Array> {
    if (this.unread.length === 0) await this.waitForBytes(timeoutMs)
    return Uint8Array.from(this.unread.splice(0))
  }

  discard(): void {
    this.unread = []
  }

  /** Discards input until the line is quiet, or `limitMs` have passed. */
  async drain(quietMs: number, limitMs: number): Promise<void> {
    const deadlineMs = this.nowMs() + limitMs
    while ((await this.waitForBytes(quietMs)) && this.nowMs() < deadlineMs) this.discard()
    this.discard()
  }

  async close(): Promise<void> {
    const { stream } = this
    this.stream = undefined
    this.discard()
    await stream?.close()
  }

  /** On a busy computer, the port's lock can remain for a moment after it is closed. */
  private async reopen(baud: number): Promise<void> {
    await this.close()
    for (let attempt = 1; ; attempt++) {
      await this.pause(REOPEN_PAUSE_MS * attempt)
      try {
        return await this.openAt(baud)
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        if (error.code !== 'busy') throw this.unpluggedError(error.message)
        if (attempt === REOPEN_TRIES) throw error
      }
    }
  }

  private receive(bytes: Uint8Array): void {
    for (const byte of bytes) this.unread.push(byte)
    if (this.unread.length > MAX_UNREAD_BYTES) this.unread = this.unread.slice(-MAX_UNREAD_BYTES)
    this.wake?.()
    this.listener?.onBytes(bytes)
  }

  /** If the timer fired late, the process was stalled and bytes may be pending: waits once more. */
  private async waitForBytes(timeoutMs: number): Promise<boolean> {
    const overdueMs = this.nowMs() + timeoutMs + GRACE_MS
    if (await this.waitOnce(timeoutMs)) return true
    return this.nowMs() > overdueMs && this.waitOnce(GRACE_MS)
  }

  private async waitOnce(timeoutMs: number): Promise<boolean> {
    this.checkAlive()
    const arrived = await new Promise<boolean>((resolve) => {
      const cancelTimeout = this.port.timer.after(timeoutMs, () => resolve(false))
      this.wake = () => {
        cancelTimeout()
        resolve(true)
      }
    })
    this.wake = undefined
    this.checkAlive()
    return arrived
  }

  private checkAlive(): void {
    if (this.lost) throw this.unpluggedError()
    this.signal?.throwIfAborted()
  }

  unpluggedError(detail = this.lossCause): UserError {
    return new UserError(`The board on ${this.port.path} was unplugged, or lost power.`, {
      fix: 'Plug it in again, and repeat this. If no one touched it, try another cable or socket.',
      code: 'unplugged',
      detail,
    })
  }
}

/** False if the exchange ends in a `LineFault`. Any other error is rethrown. */
export async function completesWithoutFault(exchange: Promise<unknown>): Promise<boolean> {
  try {
    await exchange
    return true
  } catch (error) {
    if (error instanceof LineFault) return false
    throw error
  }
}
