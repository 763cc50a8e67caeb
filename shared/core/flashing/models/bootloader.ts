/** Models of Arduino's STK500v1 bootloaders, with the quirks that a flasher must allow for. */
import { MEMORY_CODES, V1 } from '../protocols/stk500v1'
import type { ModelChip } from './chip'
import { ReadTimeout, type ModelProgram, type ModelUart } from './uart'

export interface BootloaderKind {
  baud: number
  /** How long the bootloader blinks its LED before it reads the UART. */
  blinkMs: number
  bootBytes: number
  /** Without this, a write to the EEPROM goes to flash. */
  hasEeprom: boolean
  /** Erases a page before its data arrives, so a read corrupted into a write destroys the page. */
  erasesEarly: boolean
  parameters: Record<number, number>
  otherParameters: number
}

export const OPTIBOOT: BootloaderKind = {
  baud: 115_200,
  blinkMs: 375,
  bootBytes: 512,
  hasEeprom: false,
  erasesEarly: true,
  parameters: { 0x81: 4, 0x82: 4 },
  otherParameters: 3,
}

export const ATMEGABOOT: BootloaderKind = {
  baud: 57_600,
  blinkMs: 200,
  bootBytes: 2048,
  hasEeprom: true,
  erasesEarly: false,
  parameters: { 0x80: 2, 0x81: 1, 0x82: 16 },
  otherParameters: 0,
}

const WATCHDOG_MS = 1000
const PAGE_MS = 4.5

const ARGUMENT_BYTES: Record<number, number> = {
  [V1.parameter]: 1,
  [V1.setDevice]: 20,
  [V1.setDeviceExtended]: 5,
  [V1.address]: 2,
  [V1.universal]: 4,
  [V1.write]: 3,
  [V1.read]: 3,
}

function* serve(uart: ModelUart, chip: ModelChip, kind: BootloaderKind): ModelProgram {
  let address = 0
  for (;;) {
    const command = yield* uart.get()
    const [first = 0, second = 0, type] = yield* uart.take(ARGUMENT_BYTES[command] ?? 0)
    const isEeprom = kind.hasEeprom && type === MEMORY_CODES.eeprom
    const memory = isEeprom ? chip.eeprom : chip.flash
    const length = second || 256
    // Lock bits keep the bootloader from overwriting itself.
    const writesFlash =
      command === V1.write && !isEeprom && address % memory.length < memory.length - kind.bootBytes
    if (writesFlash && kind.erasesEarly) chip.erasePage(address)
    const data = command === V1.write ? yield* uart.take(length) : []
    if ((yield* uart.get()) !== V1.end) return

    uart.put(V1.inSync)
    if (command === V1.parameter) uart.put(kind.parameters[first] ?? kind.otherParameters)
    if (command === V1.address) address = 2 * (first + second * 256)
    if (command === V1.universal) uart.put(0)
    if (command === V1.signature) uart.put(...chip.signature)
    if (writesFlash) chip.erasePage(address)
    if (writesFlash) chip.program(address, data)
    if (isEeprom) data.forEach((byte, at) => (memory[(address + at) % memory.length] = byte))
    if (command === V1.write) uart.busyFor(PAGE_MS)
    for (let left = command === V1.read ? length : 0; left > 0; left--) {
      uart.put(memory[address++ % memory.length]!)
    }
    uart.put(V1.ok)
    if (command === V1.leave) return
  }
}

/** Returns when the program is to start: on request, after a bad command, or after a timeout. */
export function* bootloader(uart: ModelUart, chip: ModelChip, kind: BootloaderKind): ModelProgram {
  uart.baud = kind.baud
  uart.busyFor(kind.blinkMs)
  yield* untilTimeout(uart, WATCHDOG_MS, serve(uart, chip, kind))
}

export function* untilTimeout(
  uart: ModelUart,
  timeoutMs: number,
  program: ModelProgram,
): ModelProgram {
  uart.timeoutMs = timeoutMs
  try {
    yield* program
  } catch (error) {
    if (!(error instanceof ReadTimeout)) throw error
  }
  uart.timeoutMs = Infinity
}
