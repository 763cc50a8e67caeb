/** Formats a number as upper-case hex, with no `0x`. */
export const hexDigits = (value: number, digits = 2): string =>
  value.toString(16).toUpperCase().padStart(digits, '0')

/** How many of 32 bits are set. */
export function countBits(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333)
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}
