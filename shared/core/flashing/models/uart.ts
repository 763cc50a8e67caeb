/** A board's program. It yields whenever it waits for a byte. */
export type ModelProgram<Result = void> = Generator<void, Result>

/** Thrown when no byte arrives within `timeoutMs`. It models a bootloader's watchdog. */
export class ReadTimeout extends Error {}

const BITS_PER_BYTE = 10
/** What a byte sent at another rate looks like. */
const GARBLED = 0xfe

interface TimedByte {
  byte: number
  baud: number
  atMs: number
}

/**
 * A board's end of the line. It keeps a clock of its own, which runs ahead of the host's while the
 * board works, so that a model needs no timers.
 */
export class ModelUart {
  baud = 9600
  /** The size of the receive buffer. Unread bytes beyond it are lost. */
  bufferBytes = 3
  timeoutMs = Infinity
  /** The bytes that the board has sent, each with the time at which its transmission ends. */
  readonly sent: TimedByte[] = []
  private readonly incoming: TimedByte[] = []
  private sendingUntilMs = 0

  constructor(
    public nowMs: number,
    /** Multiplies every duration. Below 1, the model is faster than real hardware. */
    private readonly timeScale = 1,
  ) {}

  byteMs(baud: number): number {
    return (this.timeScale * BITS_PER_BYTE * 1000) / baud
  }

  receive(timedByte: TimedByte): void {
    this.incoming.push(timedByte)
  }

  busyFor(durationMs: number): void {
    this.nowMs += durationMs * this.timeScale
  }

  *get(): ModelProgram<number> {
    while (this.incoming.length === 0) yield
    const next = this.incoming[0]!
    if (next.atMs > this.nowMs + this.timeoutMs) {
      this.nowMs += this.timeoutMs
      throw new ReadTimeout()
    }
    const { nowMs, bufferBytes, incoming } = this
    let lost = 0
    while ((incoming[bufferBytes + lost]?.atMs ?? Infinity) <= nowMs) lost++
    if (lost > 0) incoming.splice(bufferBytes, lost)
    incoming.shift()
    this.nowMs = Math.max(nowMs, next.atMs)
    return next.baud === this.baud ? next.byte : GARBLED
  }

  *take(count: number): ModelProgram<number[]> {
    const bytes: number[] = []
    while (bytes.length < count) bytes.push(yield* this.get())
    return bytes
  }

  put(...bytes: number[]): void {
    for (const byte of bytes) {
      this.sendingUntilMs = Math.max(this.sendingUntilMs, this.nowMs) + this.byteMs(this.baud)
      this.sent.push({ byte: byte & 0xff, baud: this.baud, atMs: this.sendingUntilMs })
    }
  }
}

export const receivedAt = (baud: number, sent: TimedByte): number =>
  sent.baud === baud ? sent.byte : GARBLED
