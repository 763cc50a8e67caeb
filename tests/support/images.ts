import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'

/** The same bytes for the same seed. */
export function seededBytes(length: number, seed: number | string): Uint8Array {
  return new Uint8Array(createHash('shake256', { outputLength: length }).update(`${seed}`).digest())
}

/** Writes a HEX file through binutils, and gives its bytes: a loop on the spot, and then noise. */
export function writeProgram(path: string, length: number, seed: number | string = 1): Uint8Array {
  const bytes = seededBytes(length, seed)
  bytes.set([0xff, 0xcf])
  writeFileSync(`${path}.bin`, bytes)
  execFileSync('avr-objcopy', ['-I', 'binary', '-O', 'ihex', `${path}.bin`, path])
  return bytes
}
