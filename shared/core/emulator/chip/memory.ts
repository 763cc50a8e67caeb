/** The translated program's memory: the chip's data space from 0, tables of flags, and the flash. */
import { CARRY, HALF_CARRY, NEGATIVE, OVERFLOW, SIGN, ZERO } from './encoding'

const PAGE_BYTES = 0x1_0000

/** For each of a port's registers, by its address: the bits that can change with no effect on a pin. */
export const QUIET_BITS = 0x7f00
/** Z and N by a result's byte, with S as it is while V is clear. */
export const RESULT_FLAGS = 0x8000
/**
 * H, C and V of a sum or a difference, by the low nine bits of `a ^ b ^ result`, which are the
 * carries into each bit. V comes with S, to be XORed with the result's flags.
 */
export const CARRY_FLAGS = 0x8100
/** All flags of a shift to the right, by nine bits: the result, and below it the bit that fell out. */
export const SHIFT_FLAGS = 0x8300
export const FLASH = 0x8500

const resultFlags = (result: number): number =>
  result === 0 ? ZERO : result & 0x80 ? NEGATIVE | SIGN : 0
const overflowFlags = (bits: number): number => (bits & 1 ? OVERFLOW | SIGN : 0)

const TABLES = new Uint8Array(FLASH - RESULT_FLAGS)
for (let bits = 0; bits < 0x200; bits++) {
  const top = bits >> 8
  TABLES[bits & 0xff] = resultFlags(bits & 0xff)
  TABLES[CARRY_FLAGS - RESULT_FLAGS + bits] =
    (bits & 0x10 ? HALF_CARRY : 0) | top | overflowFlags(top ^ (bits >> 7))
  TABLES[SHIFT_FLAGS - RESULT_FLAGS + bits] =
    (resultFlags(bits >> 1) | (bits & CARRY)) ^ overflowFlags(top ^ bits)
}

/** Making a memory takes longer than a power-up, so one of the same chip can be used again. */
export function prepareMemory(flash: Uint8Array, used?: WebAssembly.Memory): WebAssembly.Memory {
  const pages = Math.ceil((FLASH + flash.length) / PAGE_BYTES)
  const memory = used ?? new WebAssembly.Memory({ initial: pages, maximum: pages })
  const bytes = new Uint8Array(memory.buffer).fill(0, 0, RESULT_FLAGS)
  bytes.set(TABLES, RESULT_FLAGS)
  bytes.set(flash, FLASH)
  return memory
}
