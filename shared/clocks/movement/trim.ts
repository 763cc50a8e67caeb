/** The crystal's trim, in steps of 0.1 ppm. A positive one slows the clock. */
import { UserError } from '../../base/errors'
import { hexBytes } from '../../base/hex/image'

export const TRIM_ADDRESS = 4
const STEPS_PER_WHOLE = 1e7
const [MIN_TRIM, MAX_TRIM] = [-0x8000, 0x7fff]
const SECONDS_PER_DAY = 86_400

/** The drift that the builder measured. A loss is a negative gain. */
export interface ObservedDrift {
  gainSeconds: number
  days: number
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

export const seedIn = (eeprom: Uint8Array): number => viewOf(eeprom).getUint32(0, true)

/** A blank EEPROM gives −1. */
export const trimIn = (eeprom: Uint8Array): number => viewOf(eeprom).getInt16(TRIM_ADDRESS, true)

export const trimBytes = (trim: number): number[] => [trim & 0xff, (trim >> 8) & 0xff]

/** The factor by which the trim lengthens each slot. */
export const slotScaleOf = (trim: number): number => 1 + trim / STEPS_PER_WHOLE

/** The trim that cancels a drift, which was measured while the chip held `currentTrim`. */
export function trimFor({ gainSeconds, days }: ObservedDrift, currentTrim = 0): number {
  const scale = slotScaleOf(currentTrim) * (1 + gainSeconds / (days * SECONDS_PER_DAY))
  const trim = Math.round((scale - 1) * STEPS_PER_WHOLE) || 0
  if (days > 0 && trim >= MIN_TRIM && trim <= MAX_TRIM) return trim
  const maxSeconds = Math.floor((MAX_TRIM / STEPS_PER_WHOLE) * SECONDS_PER_DAY)
  throw new UserError(`The trim reaches only ${maxSeconds} s a day, either way.`, {
    fix: 'A crystal is never that far out. Look for missed ticks (lengthen the pulse), or for a style that is meant to gain or lose.',
    code: 'trim-range',
  })
}

/** The trim in words, such as "116.8 ppm slower". */
export function describeTrim(trim: number): string {
  if (trim === 0) return 'no trim'
  return `${(Math.abs(trim) / 10).toFixed(1)} ppm ${trim > 0 ? 'slower' : 'faster'}`
}

/** The trim's two EEPROM bytes in hex, such as "90 04". */
export const formatTrimBytes = (trim: number): string => hexBytes(trimBytes(trim))
