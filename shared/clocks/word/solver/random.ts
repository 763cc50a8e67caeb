/** Returns the next number from 0 up to, but not including, 1. */
export type Random = () => number

/** A Weyl sequence through an integer hash: the same on every machine. */
export function seededRandom(seed: number): Random {
  let state = scramble(seed)
  return () => {
    state = (state + 0x9e3779b9) | 0
    return (scramble(state) >>> 0) / 2 ** 32
  }
}

/** MurmurHash3's finaliser: a one-to-one mix of 32 bits. */
function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b)
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35)
  return value ^ (value >>> 16)
}
