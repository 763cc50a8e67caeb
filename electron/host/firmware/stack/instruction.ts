/** AVR instructions, as far as they bear on the stack. Addresses count bytes. */
export type DecodedInstruction = { next: number } & (
  | { kind: 'other' | 'return' | 'skip' | 'sei' | 'indirect-call' | 'indirect-jump' }
  /** An instruction that changes no register which could hold an address. */
  | { kind: 'neutral' }
  | { kind: 'push'; bytes: number }
  | { kind: 'jump' | 'branch' | 'call'; target: number }
  | { kind: 'read-sp' | 'write-sp'; register: number }
  | { kind: 'load'; register: number; value: number }
  | { kind: 'add'; register: number; value: number }
  | { kind: 'add-register'; register: number; source: number; sign: number }
)

/** The return address of a chip with up to 128 KB of flash. */
export const RETURN_BYTES = 2

const SPL = 0x3d
/** Smaller chips have no long jump: a relative one wraps around the end of flash. */
const WRAPPING_BYTES = 8192

const signed = (value: number, bits: number): number => (value << (32 - bits)) >> (32 - bits)

export const wordAt = (flash: Uint8Array, at: number): number =>
  (flash[at] ?? 0xff) | ((flash[at + 1] ?? 0xff) << 8)

function relativeTarget(flash: Uint8Array, next: number, word: number): number {
  const target = next + 2 * signed(word, 12)
  if (target >= 0 && target < flash.length) return target
  const wrapBytes = flash.length <= WRAPPING_BYTES / 2 ? WRAPPING_BYTES / 2 : WRAPPING_BYTES
  return target & (wrapBytes - 1)
}

/** The masks are those of the AVR Instruction Set Manual. */
export function decode(flash: Uint8Array, at: number): DecodedInstruction {
  const word = wordAt(flash, at)
  const is = (mask: number, pattern: number) => (word & mask) === pattern
  const next = at + 2
  const register = (word >> 4) & 0x1f
  const upper = register | 16
  const byte = ((word >> 4) & 0xf0) | (word & 0xf)
  const source = ((word >> 5) & 0x10) | (word & 0xf)
  const port = ((word >> 5) & 0x30) | (word & 0xf)

  if (is(0xfc0f, 0x9000)) return { kind: 'other', next: at + 4 } // lds, sts
  if (is(0xfe0c, 0x940c)) {
    return { kind: word & 2 ? 'call' : 'jump', target: 2 * wordAt(flash, next), next: at + 4 }
  }
  // gcc makes room for two bytes with a call to the next instruction.
  if (word === 0xd000) return { kind: 'push', bytes: RETURN_BYTES, next }
  if (is(0xe000, 0xc000)) {
    const target = relativeTarget(flash, next, word)
    return { kind: word & 0x1000 ? 'call' : 'jump', target, next }
  }
  if (is(0xf800, 0xf000)) return { kind: 'branch', target: next + 2 * signed(word >> 3, 7), next }
  if (is(0xfc00, 0x1000) || is(0xfc08, 0xfc00) || is(0xfd00, 0x9900)) return { kind: 'skip', next }
  if (is(0xffef, 0x9508)) return { kind: 'return', next }
  if (word === 0x9509) return { kind: 'indirect-call', next }
  if (word === 0x9409) return { kind: 'indirect-jump', next }
  if (word === 0x9478) return { kind: 'sei', next }
  if (is(0xfc0f, 0x900f)) return { kind: 'push', bytes: word & 0x200 ? 1 : -1, next }
  if (is(0xf000, 0xb000) && port === SPL) {
    return { kind: word & 0x800 ? 'write-sp' : 'read-sp', register, next }
  }
  if (is(0xf000, 0xe000)) return { kind: 'load', register: upper, value: byte, next }
  if (is(0xe000, 0x4000)) return { kind: 'add', register: upper, value: -byte, next } // subi, sbci
  if (is(0xfe0f, 0x9403)) return { kind: 'add', register, value: 1, next } // inc
  if (is(0xfe0f, 0x940a)) return { kind: 'add', register, value: -1, next } // dec
  if (is(0xfe00, 0x9600)) {
    const amount = ((word >> 2) & 0x30) | (word & 0xf)
    const value = word & 0x100 ? -amount : amount // sbiw, adiw
    return { kind: 'add', register: 24 + 2 * (register & 3), value, next }
  }
  if (is(0xe800, 0x0800)) {
    // add, adc, sub, sbc
    return { kind: 'add-register', register, source, sign: word & 0x400 ? 1 : -1, next }
  }
  const loadsLowRegister = is(0xd200, 0x8000) && register < 28 // ldd
  const isNeutral = is(0xf000, 0xb000) || word === 0x94f8 || loadsLowRegister // in, out, cli
  return { kind: isNeutral ? 'neutral' : 'other', next }
}
