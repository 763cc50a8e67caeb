import { hexDigits } from '../bits'

/** Contiguous bytes in one of a chip's memories. */
export interface Segment {
  address: number
  bytes: Uint8Array
}

/** Each memory's base in avr-gcc's single address space, and its size on the largest AVR. */
export const MEMORIES = {
  flash: { base: 0, maxBytes: 0x6_0000 },
  eeprom: { base: 0x81_0000, maxBytes: 0x1_0000 },
  fuses: { base: 0x82_0000, maxBytes: 16 },
  lock: { base: 0x83_0000, maxBytes: 4 },
  signature: { base: 0x84_0000, maxBytes: 3 },
} as const

type MemoryName = keyof typeof MEMORIES

export const MEMORY_NAMES = Object.keys(MEMORIES) as MemoryName[]

/** The contents of a HEX file. Each memory's segments are sorted, and addressed from its own 0. */
export type Image = Record<MemoryName, Segment[]>

export const ERASED = 0xff

export const isBlank = (bytes: Uint8Array): boolean => bytes.every((byte) => byte === ERASED)

export const emptyImage = (): Image => ({
  flash: [],
  eeprom: [],
  fuses: [],
  lock: [],
  signature: [],
})

/** Wraps bytes as one segment at address 0. No bytes give no segments. */
export const segmentsAtZero = (bytes?: Uint8Array): Segment[] =>
  bytes?.length ? [{ address: 0, bytes }] : []

/** The first address after the last byte. */
export function endAddress(segments: Segment[]): number {
  return segments.reduce((end, { address, bytes }) => Math.max(end, address + bytes.length), 0)
}

/** Joins segments into one array from address 0, with `ERASED` in the gaps. */
export function flatten(segments: Segment[], length = endAddress(segments)): Uint8Array {
  const memory = new Uint8Array(length).fill(ERASED)
  for (const { address, bytes } of segments) memory.set(bytes, address)
  return memory
}

export function byteAt(segments: Segment[], at: number): number | undefined {
  const segment = segments.findLast(({ address }) => address <= at)
  return segment?.bytes[at - segment.address]
}

export const hexAddress = (address: number): string => `0x${hexDigits(address, 4)}`

export const hexBytes = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => hexDigits(byte)).join(' ')
