/** An STK500v2 programmer, after Atmel's AVR068, and the Mega's bootloader. */
import { encodeFrame, STK500V2_BAUD, V2 } from '../protocols/stk500v2'
import { sckHz } from '../protocols/v2-programmer'
import { untilTimeout } from './bootloader'
import type { ModelChip } from './chip'
import type { ModelProgram, ModelUart } from './uart'

const NAME = [8, ...new TextEncoder().encode('AVRISP_2')]
const FAILED = [V2.failed]
const MAX_BODY_BYTES = 275
const PAGE_MS = 4.5
const WRITE_FUSE = 0x17
const WRITE_LOCK = 0x19
/** Hardware and firmware versions, and a supply of 5.0 V. */
const PARAMETERS = { 0x90: 2, 0x91: 2, 0x92: 10, 0x94: 50 }

/** Returns the reply's status and data. */
type CommandHandler = (command: number, body: number[]) => number[]

const ok = (...data: number[]): number[] => [V2.ok, ...data]
const lengthIn = (body: number[]): number => body[0]! * 256 + body[1]!
const addressIn = (body: number[]): number => body[1]! * 0x1_0000 + lengthIn(body.slice(2))

/** A damaged frame gets no reply. */
function* serve(uart: ModelUart, handle: CommandHandler, endsOnLeave: boolean): ModelProgram {
  uart.baud = STK500V2_BAUD
  for (;;) {
    if ((yield* uart.get()) !== V2.start) continue
    const [sequence, high, low, token] = yield* uart.take(4)
    const length = high! * 256 + low!
    if (token !== V2.token || length === 0 || length > MAX_BODY_BYTES) continue
    const body = yield* uart.take(length)
    if ((yield* uart.get()) !== encodeFrame(sequence!, body).at(-1)) continue
    const command = body[0]!
    const reply = command === V2.signOn ? ok(...NAME) : handle(command, body.slice(1))
    uart.put(...encodeFrame(sequence!, [command, ...reply]))
    if (endsOnLeave && command === V2.leave) return
  }
}

export function v2Programmer(uart: ModelUart, target?: ModelChip): ModelProgram {
  const parameters: Record<number, number> = { ...PARAMETERS, [V2.sckDuration]: 1 }
  const clockHz = () => sckHz(parameters[V2.sckDuration]!)
  let address = 0
  function sendInstruction([code, high, low, value = 0]: number[]): number {
    uart.busyFor((32 * 1000) / clockHz())
    return target?.execute(code!, high!, low!, value) ?? 0
  }
  const at = (code: number, where: number, value = 0) =>
    sendInstruction([code, where >> 8, where, value])
  const mapBytes = (body: number[], step: (index: number) => number) =>
    Array.from({ length: lengthIn(body) }, (_, index) => step(index))
  const flashByte = (code: number, index: number, value?: number) =>
    index % 2 === 0 ? at(code, address, value) : at(code | 8, address++, value)

  const commands: Record<number, (body: number[]) => unknown> = {
    [V2.setParameter]: ([name, value]) => (parameters[name!] = value!),
    [V2.getParameter]: ([name]) => ok(parameters[name!] ?? 0),
    [V2.address]: (body) => {
      address = addressIn(body)
      if (body[0]! & 0x80) sendInstruction([0x4d, 0, body[1]!])
    },
    [V2.enter]: () => (target?.enter(clockHz()) ? ok() : FAILED),
    [V2.leave]: () => target?.leave(),
    [V2.erase]: (body) => sendInstruction(body.slice(2)),
    [V2.writeFlash]: (body) => {
      const page = address
      mapBytes(body, (index) => flashByte(0x40, index, body[9 + index]))
      at(0x4c, page)
      uart.busyFor(PAGE_MS)
    },
    [V2.readFlash]: (body) => ok(...mapBytes(body, (index) => flashByte(0x20, index)), V2.ok),
    [V2.writeEeprom]: (body) =>
      void mapBytes(body, (index) => at(0xc0, address++, body[9 + index])),
    [V2.readEeprom]: (body) => ok(...mapBytes(body, () => at(0xa0, address++)), V2.ok),
    [V2.passThrough]: (body) => ok(0, body[3]!, body[4]!, sendInstruction(body.slice(3)), V2.ok),
  }
  for (const command of [V2.readFuse, V2.readLock, V2.readSignature]) {
    commands[command] = (body) => ok(sendInstruction(body.slice(1)), V2.ok)
  }
  for (const command of [WRITE_FUSE, WRITE_LOCK]) {
    commands[command] = (body) => {
      sendInstruction(body)
      return ok(V2.ok)
    }
  }
  uart.bufferBytes = 1024
  return serve(uart, dispatcher(commands), false)
}

/** A handler that returns no array gets a plain OK as its reply. */
const dispatcher =
  (commands: Record<number, (body: number[]) => unknown>): CommandHandler =>
  (command, body) => {
    const reply = commands[command] ? commands[command](body) : FAILED
    return Array.isArray(reply) ? reply : ok()
  }

/** Each write erases the next page, counting from page 0, whatever address it was given. */
export function megaBootloader(uart: ModelUart, chip: ModelChip): ModelProgram {
  let address = 0
  let erased = 0
  const read = (memory: Uint8Array, body: number[]) =>
    ok(...memory.subarray(address, (address += lengthIn(body))), V2.ok)
  const { low, high, extended, lock } = chip.settings
  const commands: Record<number, (body: number[]) => unknown> = {
    [V2.setParameter]: () => ok(),
    [V2.getParameter]: () => ok(0),
    [V2.enter]: () => ok(),
    [V2.leave]: () => ok(),
    [V2.address]: (body) => (address = 2 * addressIn(body)),
    [V2.readSignature]: (body) => ok(chip.signature[body[3]!]!, V2.ok),
    [V2.readFuse]: ([, code, which]) => ok(code !== 0x50 ? high : which ? extended : low, V2.ok),
    [V2.readLock]: () => ok(lock, V2.ok),
    [V2.readFlash]: (body) => read(chip.flash, body),
    [V2.readEeprom]: (body) => read(chip.eeprom, body),
    [V2.writeEeprom]: (body) => chip.eeprom.set(body.slice(9), address / 2),
    [V2.writeFlash]: (body) => {
      chip.erasePage(erased)
      erased += chip.chip.pageBytes
      chip.program(address, body.slice(9))
      address += lengthIn(body)
      uart.busyFor(2 * PAGE_MS)
    },
  }
  return untilTimeout(uart, 1000, serve(uart, dispatcher(commands), true))
}
