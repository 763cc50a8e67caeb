/** A board's program. It yields whenever it waits for a byte. */
export type Program<Result = void> = Generator<void, Result>

/** No byte came in time: what a bootloader's watchdog is for. */
export class Silence extends Error {}

const BITS_PER_BYTE = 10
/** What a byte sent at another rate looks like. */
const GARBLED = 0xfe

interface Arrival {
  byte: number
  baud: number
  atMs: number
}

/**
 * A board's end of the line. It keeps a clock of its own, which runs ahead of the host's while the
 * board works, so that a model needs no timers.
 */
export class Uart {
  baud = 9600
  /** Unread bytes beyond this are lost. */
  bufferBytes = 3
  patienceMs = Infinity
  /** What the board has said, with the time at which each byte has left it. */
  readonly sent: Arrival[] = []
  private readonly incoming: Arrival[] = []
  private sendingUntilMs = 0

  constructor(
    public nowMs: number,
    /** Under 1, everything takes less time than on real hardware. */
    private readonly pace = 1,
  ) {}

  byteMs(baud: number): number {
    return (this.pace * BITS_PER_BYTE * 1000) / baud
  }

  receive(arrival: Arrival): void {
    this.incoming.push(arrival)
  }

  work(durationMs: number): void {
    this.nowMs += durationMs * this.pace
  }

  *get(): Program<number> {
    while (this.incoming.length === 0) yield
    const next = this.incoming[0]!
    if (next.atMs > this.nowMs + this.patienceMs) {
      this.nowMs += this.patienceMs
      throw new Silence()
    }
    const { nowMs, bufferBytes, incoming } = this
    let lost = 0
    while ((incoming[bufferBytes + lost]?.atMs ?? Infinity) <= nowMs) lost++
    if (lost > 0) incoming.splice(bufferBytes, lost)
    incoming.shift()
    this.nowMs = Math.max(nowMs, next.atMs)
    return next.baud === this.baud ? next.byte : GARBLED
  }

  *take(count: number): Program<number[]> {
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

export const heardAt = (baud: number, sent: Arrival): number =>
  sent.baud === baud ? sent.byte : GARBLED
