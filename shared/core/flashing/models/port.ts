import type { ByteStream, SerialDevice, StreamListener } from '../link/port'
import type { LinkTimer } from '../link/timer'
import { receivedAt, ModelUart, type ModelProgram } from './uart'

export interface ModelBoard {
  /** What runs after a reset. */
  start(uart: ModelUart): ModelProgram
  /** False for a programmer, or a board with a capacitor on RESET. */
  resetsOnDtr: boolean
}

/** A USB adapter hands bytes over in packets. */
const PACKET_BYTES = 64

/** A serial port with a model of a board on its other end. */
export class ModelPort implements SerialDevice {
  private uart!: ModelUart
  private program!: ModelProgram
  private listener?: StreamListener
  private baud = 9600
  private sendingUntilMs = 0
  private cancelDelivery?: () => void

  constructor(
    readonly path: string,
    readonly timer: LinkTimer,
    private readonly board: ModelBoard,
    private readonly timeScale = 1,
  ) {
    // The board starts as if it had been powered long ago.
    this.reset(0)
  }

  async open(baud: number, listener: StreamListener): Promise<ByteStream> {
    let isAsserted = false
    const setLines = async (asserted: boolean): Promise<boolean> => {
      if (asserted && !isAsserted && this.board.resetsOnDtr) this.reset()
      isAsserted = asserted
      return true
    }
    this.baud = baud
    this.listener = listener
    await setLines(true)
    return {
      setLines,
      write: (bytes) => this.write(bytes),
      setBaud: async (rate) => void (this.baud = rate),
      close: async () => void (this.listener = undefined),
    }
  }

  private reset(atMs = this.timer.nowMs()): void {
    this.uart = new ModelUart(atMs, this.timeScale)
    this.program = this.board.start(this.uart)
    this.sendingUntilMs = 0
    this.run()
  }

  private write(bytes: Uint8Array): void {
    const { uart, baud } = this
    for (const byte of bytes) {
      this.sendingUntilMs = Math.max(this.sendingUntilMs, this.timer.nowMs()) + uart.byteMs(baud)
      uart.receive({ byte, baud, atMs: this.sendingUntilMs })
    }
    this.run()
  }

  private run(): void {
    this.program.next()
    this.deliverLater()
  }

  private deliverLater(): void {
    const { sent } = this.uart
    this.cancelDelivery?.()
    if (sent.length === 0) return
    const pause = sent.findIndex(({ atMs }, at) => at === PACKET_BYTES || atMs > sent[0]!.atMs + 16)
    const count = pause < 0 ? sent.length : pause
    const delayMs = Math.max(0, sent[count - 1]!.atMs - this.timer.nowMs())
    this.cancelDelivery = this.timer.after(delayMs, () => {
      // A real timer may be 2 ms early. The answer to a packet must not overtake it.
      this.sendingUntilMs = Math.max(this.sendingUntilMs, sent[count - 1]!.atMs)
      const packet = Uint8Array.from(sent.splice(0, count), (byte) => receivedAt(this.baud, byte))
      this.listener?.onBytes(packet)
      this.deliverLater()
    })
  }
}
