/** An STK500v2 programmer, after Atmel's AVR068, and the Mega's bootloader. */
import { frame, STK500V2_BAUD, V2 } from '../protocols/stk500v2'
import { sckHz } from '../protocols/v2-programmer'
import { untilSilence } from './bootloader'
import type { ModelChip } from './chip'
import type { Program, Uart } from './uart'

const NAME = [8, ...new TextEncoder().encode('AVRISP_2')]
const FAILED = [V2.failed]
const MAX_BODY_BYTES = 275
const PAGE_MS = 4.5
const WRITE_FUSE = 0x17
const WRITE_LOCK = 0x19
/** Hardware and firmware versions, and a supply of 5.0 V. */
const PARAMETERS = { 0x90: 2, 0x91: 2, 0x92: 10, 0x94: 50 }

/** Gives the reply's status and data. */
type Obey = (command: number, body: number[]) => number[]

const ok = (...data: number[]): number[] => [V2.ok, ...data]
const count = (body: number[]): number => body[0]! * 256 + body[1]!
const addressIn = (body: number[]): number => body[1]! * 0x1_0000 + count(body.slice(2))

/** A damaged frame is dropped in silence. */
function* serve(uart: Uart, obey: Obey, endsOnLeave: boolean): Program {
  uart.baud = STK500V2_BAUD
  for (;;) {
    if ((yield* uart.get()) !== V2.start) continue
    const [sequence, high, low, token] = yield* uart.take(4)
    const length = high! * 256 + low!
    if (token !== V2.token || length === 0 || length > MAX_BODY_BYTES) continue
    const body = yield* uart.take(length)
    if ((yield* uart.get()) !== frame(sequence!, body).at(-1)) continue
    const command = body[0]!
    const reply = command === V2.signOn ? ok(...NAME) : obey(command, body.slice(1))
    uart.put(...frame(sequence!, [command, ...reply]))
    if (endsOnLeave && command === V2.leave) return
  }
}

export function v2Programmer(uart: Uart, target?: ModelChip): Program {
  const parameters: Record<number, number> = { ...PARAMETERS, [V2.sckDuration]: 1 }
  const clockHz = () => sckHz(parameters[V2.sckDuration]!)
  let address = 0
  function instruct([code, high, low, value = 0]: number[]): number {
    uart.work((32 * 1000) / clockHz())
    return target?.instruct(code!, high!, low!, value) ?? 0
  }
  const at = (code: number, where: number, value = 0) => instruct([code, where >> 8, where, value])
  const each = (body: number[], step: (index: number) => number) =>
    Array.from({ length: count(body) }, (_, index) => step(index))
  const flashByte = (code: number, index: number, value?: number) =>
    index % 2 === 0 ? at(code, address, value) : at(code | 8, address++, value)

  const commands: Record<number, (body: number[]) => unknown> = {
    [V2.setParameter]: ([name, value]) => (parameters[name!] = value!),
    [V2.getParameter]: ([name]) => ok(parameters[name!] ?? 0),
    [V2.address]: (body) => {
      address = addressIn(body)
      if (body[0]! & 0x80) instruct([0x4d, 0, body[1]!])
    },
    [V2.enter]: () => (target?.enter(clockHz()) ? ok() : FAILED),
    [V2.leave]: () => target?.leave(),
    [V2.erase]: (body) => instruct(body.slice(2)),
    [V2.writeFlash]: (body) => {
      const page = address
      each(body, (index) => flashByte(0x40, index, body[9 + index]))
      at(0x4c, page)
      uart.work(PAGE_MS)
    },
    [V2.readFlash]: (body) => ok(...each(body, (index) => flashByte(0x20, index)), V2.ok),
    [V2.writeEeprom]: (body) => void each(body, (index) => at(0xc0, address++, body[9 + index])),
    [V2.readEeprom]: (body) => ok(...each(body, () => at(0xa0, address++)), V2.ok),
    [V2.passThrough]: (body) => ok(0, body[3]!, body[4]!, instruct(body.slice(3)), V2.ok),
  }
  for (const command of [V2.readFuse, V2.readLock, V2.readSignature]) {
    commands[command] = (body) => ok(instruct(body.slice(1)), V2.ok)
  }
  for (const command of [WRITE_FUSE, WRITE_LOCK]) {
    commands[command] = (body) => {
      instruct(body)
      return ok(V2.ok)
    }
  }
  uart.bufferBytes = 1024
  return serve(uart, obeying(commands), false)
}

/** A command that gives no reply of its own has simply worked. */
const obeying =
  (commands: Record<number, (body: number[]) => unknown>): Obey =>
  (command, body) => {
    const reply = commands[command] ? commands[command](body) : FAILED
    return Array.isArray(reply) ? reply : ok()
  }

/** Each write erases the next page from 0, whatever its own address. */
export function megaBootloader(uart: Uart, chip: ModelChip): Program {
  let address = 0
  let erased = 0
  const read = (memory: Uint8Array, body: number[]) =>
    ok(...memory.subarray(address, (address += count(body))), V2.ok)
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
      address += count(body)
      uart.work(2 * PAGE_MS)
    },
  }
  return untilSilence(uart, 1000, serve(uart, obeying(commands), true))
}
