/** A model of the ArduinoISP sketch, which never times out and acts on some commands early. */
import { ARDUINO_ISP_BAUD } from '../protocols/arduino-isp'
import { MEMORY_CODES, V1 } from '../protocols/stk500v1'
import type { ModelChip } from './chip'
import type { ModelProgram, ModelUart } from './uart'

const STOCK_SCK_HZ = 125_000
const BLINK_MS = 540
const ENTER_MS = 70
const PAGE_MS = 30
const EEPROM_BYTE_MS = 45
const PARAMETERS: Record<number, number> = { 0x80: 2, 0x81: 1, 0x82: 18, 0x93: 0x53 }

class ArduinoIspModel {
  private wordAddress = 0
  private pageWords = 1
  private eepromBytes = 0
  private isProgramming = false

  constructor(
    private readonly uart: ModelUart,
    private readonly target: ModelChip | undefined,
    private readonly sckHz: number,
  ) {}

  *handleCommand(command: number): ModelProgram {
    const { uart } = this
    if (command === V1.end) return uart.put(V1.noSync)
    if (command === V1.write) return yield* this.write()
    if (command === V1.read) return yield* this.read()
    const reply = yield* this.handleSimpleCommand(command)
    if ((yield* uart.get()) !== V1.end) uart.put(V1.noSync)
    else uart.put(...(reply ? [V1.inSync, ...reply, V1.ok] : [V1.unknown]))
  }

  /** Returns the reply's data, or undefined for an unknown command. */
  private *handleSimpleCommand(command: number): ModelProgram<number[] | undefined> {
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
        if (!this.isProgramming) this.target?.enter(this.sckHz)
        if (!this.isProgramming) uart.busyFor(ENTER_MS)
        this.isProgramming = true
        return []
      case V1.leave:
        this.target?.leave()
        this.isProgramming = false
        return []
      case V1.address:
        this.wordAddress = (yield* uart.get()) + 256 * (yield* uart.get())
        return []
      case V1.universal: {
        const [code, high, low, value] = yield* uart.take(4)
        return [this.sendInstruction(code!, high! * 256 + low!, value)]
      }
      case V1.signature:
        return [0, 1, 2].map((index) => this.sendInstruction(0x30, index))
    }
    return undefined
  }

  private sendInstruction(code: number, address: number, value = 0): number {
    this.uart.busyFor((32 * 1000) / this.sckHz)
    return this.target?.execute(code, address >> 8, address, value) ?? 0
  }

  private *header(): ModelProgram<[length: number, type: number]> {
    const [high, low, type] = yield* this.uart.take(3)
    return [high! * 256 + low!, type!]
  }

  private *write(): ModelProgram {
    const { uart } = this
    const [length, type] = yield* this.header()
    if (type !== MEMORY_CODES.flash && type !== MEMORY_CODES.eeprom) return uart.put(V1.failed)
    const isRefused = type === MEMORY_CODES.eeprom && length > this.eepromBytes
    const data = isRefused ? [] : yield* uart.take(length)
    if (type === MEMORY_CODES.eeprom) {
      data.forEach((byte, at) => this.sendInstruction(0xc0, this.wordAddress * 2 + at, byte))
      uart.busyFor(data.length * EEPROM_BYTE_MS)
    }
    if ((yield* uart.get()) !== V1.end) return uart.put(V1.noSync)
    uart.put(V1.inSync)
    if (type === MEMORY_CODES.flash) this.writeFlash(data)
    uart.put(isRefused ? V1.failed : V1.ok)
  }

  private writeFlash(data: number[]): void {
    for (let at = 0; at < data.length; at += 2) {
      this.sendInstruction(0x40, this.wordAddress, data[at])
      this.sendInstruction(0x48, this.wordAddress, data[at + 1])
      const page = this.wordAddress++ & -this.pageWords
      if (this.wordAddress % this.pageWords !== 0 && at + 2 < data.length) continue
      this.sendInstruction(0x4c, page)
      this.uart.busyFor(PAGE_MS)
    }
  }

  private *read(): ModelProgram {
    const { uart } = this
    const [length, type] = yield* this.header()
    if ((yield* uart.get()) !== V1.end) return uart.put(V1.noSync)
    uart.put(V1.inSync)
    if (type === MEMORY_CODES.flash) {
      for (let at = 0; at < length; at += 2, this.wordAddress++) {
        uart.put(this.sendInstruction(0x20, this.wordAddress))
        uart.put(this.sendInstruction(0x28, this.wordAddress))
      }
    } else if (type === MEMORY_CODES.eeprom) {
      for (let at = 0; at < length; at++)
        uart.put(this.sendInstruction(0xa0, this.wordAddress * 2 + at))
    } else return uart.put(V1.failed)
    uart.put(V1.ok)
  }
}

export function* arduinoIspSketch(
  uart: ModelUart,
  target?: ModelChip,
  sckHz = STOCK_SCK_HZ,
): ModelProgram {
  const sketch = new ArduinoIspModel(uart, target, sckHz)
  uart.baud = ARDUINO_ISP_BAUD
  uart.bufferBytes = 63
  uart.busyFor(BLINK_MS)
  for (;;) yield* sketch.handleCommand(yield* uart.get())
}
