/** The crystal's trim, in steps of 0.1 ppm. A positive one slows the clock. */
import { UserError } from '../../base/errors'
import { hexBytes } from '../../base/hex/image'

export const TRIM_ADDRESS = 4
const STEPS_PER_WHOLE = 1e7
const [LEAST_TRIM, MOST_TRIM] = [-0x8000, 0x7fff]
const SECONDS_PER_DAY = 86_400

/** What the builder saw. A loss is a negative gain. */
export interface Observation {
  gainSeconds: number
  days: number
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

export const seedIn = (eeprom: Uint8Array): number => viewOf(eeprom).getUint32(0, true)

/** A blank EEPROM gives −1. */
export const trimIn = (eeprom: Uint8Array): number => viewOf(eeprom).getInt16(TRIM_ADDRESS, true)

export const trimBytes = (trim: number): number[] => [trim & 0xff, (trim >> 8) & 0xff]

/** How much longer the trim makes each slot. */
export const stretchOf = (trim: number): number => 1 + trim / STEPS_PER_WHOLE

/** The trim that cancels what was seen while the chip held `present`. */
export function trimFor({ gainSeconds, days }: Observation, present = 0): number {
  const stretch = stretchOf(present) * (1 + gainSeconds / (days * SECONDS_PER_DAY))
  const trim = Math.round((stretch - 1) * STEPS_PER_WHOLE) || 0
  if (days > 0 && trim >= LEAST_TRIM && trim <= MOST_TRIM) return trim
  const mostSeconds = Math.floor((MOST_TRIM / STEPS_PER_WHOLE) * SECONDS_PER_DAY)
  throw new UserError(`The trim reaches only ${mostSeconds} s a day, either way.`, {
    fix: 'A crystal is never that far out. Look for missed ticks (lengthen the pulse), or for a style that is meant to gain or lose.',
    code: 'trim-range',
  })
}

/** Such as "116.8 ppm slower". */
export function describeTrim(trim: number): string {
  if (trim === 0) return 'no trim'
  return `${(Math.abs(trim) / 10).toFixed(1)} ppm ${trim > 0 ? 'slower' : 'faster'}`
}

/** Such as "90 04". */
export const formatTrimBytes = (trim: number): string => hexBytes(trimBytes(trim))
