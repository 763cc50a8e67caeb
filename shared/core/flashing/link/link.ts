import { UserError } from '../../../base/errors'
import type { ByteStream, Port, StreamListener } from './port'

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
    readonly port: Port,
    private readonly watcher?: StreamListener,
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

  /** Lets `signal` end any read, until the returned function is called. Not for use mid-write. */
  cancelOn(signal?: AbortSignal): () => void {
    const wake = (): void => this.wake?.()
    this.signal = signal
    signal?.addEventListener('abort', wake)
    return () => {
      this.signal = undefined
      signal?.removeEventListener('abort', wake)
    }
  }

  /** Opening resets most boards. Changing the rate of an open port does not. */
  async use(baud: number): Promise<void> {
    this.checkAlive()
    if (this.stream && baud !== this.baud) await this.stream.setBaud(baud)
    this.baud = baud
    this.stream ??= await this.port.open(baud, {
      onBytes: (bytes) => this.receive(bytes),
      onLost: (cause) => {
        this.lost = true
        this.lossCause ??= cause
        this.wake?.()
        this.watcher?.onLost()
      },
    })
  }

  /** Restarts the board through DTR or, where that cannot be set, by opening the port afresh. */
  async resetBoard(baud: number): Promise<void> {
    const wasOpen = this.stream !== undefined
    await this.use(baud)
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

  /** Fails once the line has been silent for `patienceMs`, however long the reply is. */
  async read(count: number, patienceMs: number): Promise<Uint8Array> {
    while (this.unread.length < count) {
      if (!(await this.arrival(patienceMs))) throw new LineFault('The reply did not come.')
    }
    return Uint8Array.from(this.unread.splice(0, count))
  }

  /** Whatever has come, or comes first. Empty after silence. */
  async readAny(patienceMs: number): Promise<Uint8Array> {
    if (this.unread.length === 0) await this.arrival(patienceMs)
    return Uint8Array.from(this.unread.splice(0))
  }

  discard(): void {
    this.unread = []
  }

  /** Discards input until the line is quiet, or `limitMs` have passed. */
  async drain(quietMs: number, limitMs: number): Promise<void> {
    const deadlineMs = this.nowMs() + limitMs
    while ((await this.arrival(quietMs)) && this.nowMs() < deadlineMs) this.discard()
    this.discard()
  }

  async close(): Promise<void> {
    const { stream } = this
    this.stream = undefined
    this.discard()
    await stream?.close()
  }

  /** On a busy computer, the lock can outlast the closing for a moment. */
  private async reopen(baud: number): Promise<void> {
    await this.close()
    for (let attempt = 1; ; attempt++) {
      await this.pause(REOPEN_PAUSE_MS * attempt)
      try {
        return await this.use(baud)
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        if (error.code !== 'busy') throw this.unplugged(error.message)
        if (attempt === REOPEN_TRIES) throw error
      }
    }
  }

  private receive(bytes: Uint8Array): void {
    for (const byte of bytes) this.unread.push(byte)
    if (this.unread.length > MAX_UNREAD_BYTES) this.unread = this.unread.slice(-MAX_UNREAD_BYTES)
    this.wake?.()
    this.watcher?.onBytes(bytes)
  }

  /** A computer that was too busy to keep the deadline has not looked at the port either. */
  private async arrival(patienceMs: number): Promise<boolean> {
    const overdueMs = this.nowMs() + patienceMs + GRACE_MS
    if (await this.nextBytes(patienceMs)) return true
    return this.nowMs() > overdueMs && this.nextBytes(GRACE_MS)
  }

  private async nextBytes(patienceMs: number): Promise<boolean> {
    this.checkAlive()
    const arrived = await new Promise<boolean>((resolve) => {
      const callOff = this.port.timer.after(patienceMs, () => resolve(false))
      this.wake = () => {
        callOff()
        resolve(true)
      }
    })
    this.wake = undefined
    this.checkAlive()
    return arrived
  }

  private checkAlive(): void {
    if (this.lost) throw this.unplugged()
    this.signal?.throwIfAborted()
  }

  unplugged(detail = this.lossCause): UserError {
    return new UserError(`The board on ${this.port.path} was unplugged, or lost power.`, {
      fix: 'Plug it in again, and repeat this. If no one touched it, try another cable or socket.',
      code: 'unplugged',
      detail,
    })
  }
}

/** Whether the exchange went through. Only a fault of the line counts as "no". */
export async function succeeds(exchange: Promise<unknown>): Promise<boolean> {
  try {
    await exchange
    return true
  } catch (error) {
    if (error instanceof LineFault) return false
    throw error
  }
}
