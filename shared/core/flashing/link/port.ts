import type { Timer } from './timer'

/** An open serial port, 8N1. */
export interface ByteStream {
  /** A write that fails is reported as a lost port. */
  write(bytes: Uint8Array): void
  setBaud(baud: number): Promise<void>
  /** Sets DTR and RTS together. False if this port cannot, as a pseudo-terminal cannot. */
  setLines(asserted: boolean): Promise<boolean>
  close(): Promise<void>
}

export interface StreamListener {
  onBytes(bytes: Uint8Array): void
  /** `cause` is the system's own words. */
  onLost(cause?: string): void
}

/** All that the protocols need of the outside world. serialport implements it, as do the models. */
export interface Port {
  path: string
  timer: Timer
  open(baud: number, listener: StreamListener): Promise<ByteStream>
}
