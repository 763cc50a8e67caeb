import type { LinkTimer } from './timer'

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
  /** `cause` is the operating system's error message. */
  onLost(cause?: string): void
}

/** The protocols' only dependency on the outside. A real port and `ModelPort` implement it. */
export interface SerialDevice {
  path: string
  timer: LinkTimer
  open(baud: number, listener: StreamListener): Promise<ByteStream>
}
