/** How the ArduinoISP sketch behaves: it never times out, and acts on some commands before their end. */
import { ARDUINO_ISP_BAUD } from '../protocols/arduino-isp'
import { MEMORY_CODES, V1 } from '../protocols/stk500v1'
import type { ModelChip } from './chip'
import type { Program, Uart } from './uart'

const STOCK_SCK_HZ = 125_000
const BLINK_MS = 540
const ENTER_MS = 70
const PAGE_MS = 30
const EEPROM_BYTE_MS = 45
const PARAMETERS: Record<number, number> = { 0x80: 2, 0x81: 1, 0x82: 18, 0x93: 0x53 }

class Sketch {
  private word = 0
  private pageWords = 1
  private eepromBytes = 0
  private isEntered = false

  constructor(
    private readonly uart: Uart,
    private readonly target: ModelChip | undefined,
    private readonly sckHz: number,
  ) {}

  *obey(command: number): Program {
    const { uart } = this
    if (command === V1.end) return uart.put(V1.noSync)
    if (command === V1.write) return yield* this.write()
    if (command === V1.read) return yield* this.read()
    const reply = yield* this.act(command)
    if ((yield* uart.get()) !== V1.end) uart.put(V1.noSync)
    else uart.put(...(reply ? [V1.inSync, ...reply, V1.ok] : [V1.unknown]))
  }

  /** The reply's data. Undefined for a command that it does not know. */
  private *act(command: number): Program<number[] | undefined> {
    const { uart } = this
    switch (command) {
      case V1.sync:
        return []
      case V1.parameter:
        return [PARAMETERS[yield* uart.get()] ?? 0]
      case V1.setDevice: {
        const block = yield* uart.take(20)
        const pageBytes = block[12]! * 256 + block[13]!
        this.pageWords = [32, 64, 128, 256].includes(pageBytes) ? pageBytes / 2 : 1
        this.eepromBytes = block[14]! * 256 + block[15]!
        return []
      }
      case V1.setDeviceExtended:
        yield* uart.take(5)
        return []
      case V1.enter:
        if (!this.isEntered) this.target?.enter(this.sckHz)
        if (!this.isEntered) uart.work(ENTER_MS)
        this.isEntered = true
        return []
      case V1.leave:
        this.target?.leave()
        this.isEntered = false
        return []
      case V1.address:
        this.word = (yield* uart.get()) + 256 * (yield* uart.get())
        return []
      case V1.universal: {
        const [code, high, low, value] = yield* uart.take(4)
        return [this.instruct(code!, high! * 256 + low!, value)]
      }
      case V1.signature:
        return [0, 1, 2].map((index) => this.instruct(0x30, index))
    }
    return undefined
  }

  private instruct(code: number, address: number, value = 0): number {
    this.uart.work((32 * 1000) / this.sckHz)
    return this.target?.instruct(code, address >> 8, address, value) ?? 0
  }

  private *header(): Program<[length: number, type: number]> {
    const [high, low, type] = yield* this.uart.take(3)
    return [high! * 256 + low!, type!]
  }

  private *write(): Program {
    const { uart } = this
    const [length, type] = yield* this.header()
    if (type !== MEMORY_CODES.flash && type !== MEMORY_CODES.eeprom) return uart.put(V1.failed)
    const isRefused = type === MEMORY_CODES.eeprom && length > this.eepromBytes
    const data = isRefused ? [] : yield* uart.take(length)
    if (type === MEMORY_CODES.eeprom) {
      data.forEach((byte, at) => this.instruct(0xc0, this.word * 2 + at, byte))
      uart.work(data.length * EEPROM_BYTE_MS)
    }
    if ((yield* uart.get()) !== V1.end) return uart.put(V1.noSync)
    uart.put(V1.inSync)
    if (type === MEMORY_CODES.flash) this.writeFlash(data)
    uart.put(isRefused ? V1.failed : V1.ok)
  }

  private writeFlash(data: number[]): void {
    for (let at = 0; at < data.length; at += 2) {
      this.instruct(0x40, this.word, data[at])
      this.instruct(0x48, this.word, data[at + 1])
      const page = this.word++ & -this.pageWords
      if (this.word % this.pageWords !== 0 && at + 2 < data.length) continue
      this.instruct(0x4c, page)
      this.uart.work(PAGE_MS)
    }
  }

  private *read(): Program {
    const { uart } = this
    const [length, type] = yield* this.header()
    if ((yield* uart.get()) !== V1.end) return uart.put(V1.noSync)
    uart.put(V1.inSync)
    if (type === MEMORY_CODES.flash) {
      for (let at = 0; at < length; at += 2, this.word++) {
        uart.put(this.instruct(0x20, this.word))
        uart.put(this.instruct(0x28, this.word))
      }
    } else if (type === MEMORY_CODES.eeprom) {
      for (let at = 0; at < length; at++) uart.put(this.instruct(0xa0, this.word * 2 + at))
    } else return uart.put(V1.failed)
    uart.put(V1.ok)
  }
}

export function* arduinoIspSketch(uart: Uart, target?: ModelChip, sckHz = STOCK_SCK_HZ): Program {
  const sketch = new Sketch(uart, target, sckHz)
  uart.baud = ARDUINO_ISP_BAUD
  uart.bufferBytes = 63
  uart.work(BLINK_MS)
  for (;;) yield* sketch.obey(yield* uart.get())
}
