import { hexDigits } from '../bits'
import { MEMORIES, MEMORY_NAMES, type Image } from './image'

const RECORD_BYTES = 16
const BANK_BYTES = 0x1_0000

function record(type: number, offset: number, data: Iterable<number>): string {
  const body = [...data]
  const bytes = [body.length, offset >> 8, offset & 0xff, type, ...body]
  const checksum = -bytes.reduce((sum, byte) => sum + byte) & 0xff
  return `:${[...bytes, checksum].map((byte) => hexDigits(byte)).join('')}\n`
}

/** Intel HEX, with each memory at the address where avr-gcc and avrdude expect it. */
export function writeHex(image: Partial<Image>): string {
  const records: string[] = []
  let bank = 0
  for (const name of MEMORY_NAMES) {
    for (const { address, bytes } of image[name] ?? []) {
      for (let done = 0; done < bytes.length;) {
        const at = MEMORIES[name].base + address + done
        const offset = at % BANK_BYTES
        if (at >> 16 !== bank) records.push(record(4, 0, [0, at >> 16]))
        bank = at >> 16
        const data = bytes.subarray(done, done + Math.min(RECORD_BYTES, BANK_BYTES - offset))
        records.push(record(0, offset, data))
        done += data.length
      }
    }
  }
  return records.join('') + record(1, 0, [])
}

export const hexOfFlash = (bytes: Uint8Array): string =>
  writeHex({ flash: [{ address: 0, bytes }] })
