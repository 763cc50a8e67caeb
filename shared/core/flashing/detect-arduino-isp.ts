/** Recognises ArduinoISP in a board's flash, which is quicker than waiting for it to start. */
import { isBlank } from '../../base/hex/image'
import { BLOCK_BYTES, type Programmer } from './protocols/programmer'
import { ProgrammerSession } from './session'

const SIGN_ON = 'AVR ISP'
/** The sketch takes under 5 KB, and its strings come last. */
const SEARCH_RANGE = { from: 2048, to: 8192 }
/** An ATmega328's vectors for Timer0's overflow, and for the UART's receiver and empty buffer. */
const CORE_VECTORS = [16, 18, 19]
const VECTOR_COUNT = 26
const JMP = [0x0c, 0x94].join()

/**
 * True if the vector table is that of an Arduino sketch that uses `Serial` and no other interrupt.
 */
function hasSketchVectors(start: Uint8Array): boolean {
  const vector = (index: number): string => start.subarray(4 * index, 4 * index + 4).join()
  const unused = vector(1)
  return Array.from({ length: VECTOR_COUNT - 1 }, (_, index) => index + 1).every(
    (index) =>
      vector(index).startsWith(JMP) && (vector(index) !== unused) === CORE_VECTORS.includes(index),
  )
}

export async function runsArduinoIsp(bootloader: Programmer, signal?: AbortSignal) {
  if (bootloader.eraseMode !== 'page') return false
  const session = new ProgrammerSession(bootloader, signal)
  const read = (address: number, length: number) =>
    session.withRetries(() => bootloader.read('flash', address, length))
  if (!hasSketchVectors(await session.readBlock('flash', 0, [], 4 * VECTOR_COUNT))) return false
  let text = ''
  for (let address = SEARCH_RANGE.from; address < SEARCH_RANGE.to; address += BLOCK_BYTES) {
    const block = await read(address, BLOCK_BYTES)
    text += String.fromCharCode(...block)
    if (text.includes(SIGN_ON) || isBlank(block)) break
  }
  return text.includes(SIGN_ON)
}
