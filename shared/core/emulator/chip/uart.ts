import type { Cpu, Interrupt } from './cpu'

const [UCSRA, UCSRB, UBRRL, UBRRH, UDR] = [0xc0, 0xc1, 0xc4, 0xc5, 0xc6]
const [DOUBLE_SPEED, OVERRUN] = [0x02, 0x08]
const [TRANSMITTER_ON, RECEIVER_ON] = [0x08, 0x10]
const BITS_PER_BYTE = 10

/** Two in the buffer, and one in the shift register until the next start bit. */
const HELD_BYTES = 3

/** Beyond this difference in rate, the two ends misread each other. */
const BAUD_TOLERANCE = 0.045
const GARBLED = 0xfe

const interrupt = (address: number, mask: number, constant: boolean): Interrupt => ({
  address,
  constant,
  flagRegister: UCSRA,
  enableRegister: UCSRB,
  flagMask: mask,
  enableMask: mask,
})
const RECEIVED = interrupt(0x24, 0x80, true)
const EMPTY = interrupt(0x26, 0x20, true)
const SENT = interrupt(0x28, 0x40, false)

/**
 * The ATmega328P's USART, 8N1, with the computer at its other end. avr8js's own has no buffers,
 * and drops a received byte whenever UCSRB is written.
 */
export class Uart {
  /** The computer's rate. */
  baud = 9600
  onByte?: (byte: number) => void
  private readonly incoming: number[] = []
  private readonly received: number[] = []
  private readonly outgoing: number[] = []

  constructor(
    private readonly cpu: Cpu,
    private readonly clockHz: number,
  ) {
    cpu.setInterruptFlag(EMPTY)
    cpu.writeHooks[UCSRA] = (value, oldValue) => {
      cpu.data[UCSRA] = (oldValue & ~DOUBLE_SPEED) | (value & DOUBLE_SPEED)
      cpu.clearInterruptByFlag(SENT, value)
      return true
    }
    cpu.afterWrite(UCSRB, (value) => {
      for (const each of [RECEIVED, EMPTY, SENT]) cpu.updateInterruptEnable(each, value)
    })
    cpu.readHooks[UDR] = () => {
      const byte = this.received.shift() ?? 0
      cpu.data[UCSRA]! &= ~OVERRUN
      if (this.received.length === 0) cpu.clearInterrupt(RECEIVED)
      return byte
    }
    cpu.afterWrite(UDR, (byte) => {
      if (!(cpu.data[UCSRB]! & TRANSMITTER_ON) || this.outgoing.length === 2) return
      if (this.outgoing.push(byte) === 2) cpu.clearInterrupt(EMPTY)
      else cpu.addClockEvent(this.finishSending, this.chipByteCycles)
    })
  }

  /** The bytes arrive one after another, at the computer's rate. */
  send(bytes: Iterable<number>): void {
    const wasIdle = this.incoming.length === 0
    for (const byte of bytes) this.incoming.push(byte)
    if (wasIdle) this.awaitNextByte()
  }

  private get computerByteCycles(): number {
    return Math.round((this.clockHz * BITS_PER_BYTE) / this.baud)
  }

  private get chipByteCycles(): number {
    const { data } = this.cpu
    const divider = (((data[UBRRH]! & 0x0f) << 8) | data[UBRRL]!) + 1
    return divider * (data[UCSRA]! & DOUBLE_SPEED ? 8 : 16) * BITS_PER_BYTE
  }

  private carry(byte: number): number {
    const error = Math.abs(this.chipByteCycles / this.computerByteCycles - 1)
    return error > BAUD_TOLERANCE ? GARBLED : byte
  }

  private awaitNextByte(): void {
    if (this.incoming.length > 0) this.cpu.addClockEvent(this.receive, this.computerByteCycles)
  }

  private readonly receive = (): void => {
    const { cpu, received } = this
    const byte = this.carry(this.incoming.shift()!)
    this.awaitNextByte()
    if (!(cpu.data[UCSRB]! & RECEIVER_ON)) return
    if (received.length === HELD_BYTES) {
      received.pop()
      cpu.data[UCSRA]! |= OVERRUN
    }
    received.push(byte)
    cpu.setInterruptFlag(RECEIVED)
  }

  private readonly finishSending = (): void => {
    const byte = this.carry(this.outgoing.shift()!)
    const hasMore = this.outgoing.length > 0
    if (hasMore) this.cpu.addClockEvent(this.finishSending, this.chipByteCycles)
    this.cpu.setInterruptFlag(hasMore ? EMPTY : SENT)
    this.onByte?.(byte)
  }
}
