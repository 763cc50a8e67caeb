import { mattLuminance } from './light'

/** The scotopic curve's value at 555 nm. */
const SCOTOPIC_AT_PEAK = 683 / 1699
const SURROUND_REFLECTANCE = 0.4

/** Dark adaptation is complete after this long. */
export const FULL_ADAPTATION_MINUTES = 30

/** CIE 191: luminance as rods and cones see it together. All three are in cd/m². */
export function mesopicLuminance(photopic: number, scotopic: number): number {
  let cones = 0.5
  let mesopic = 0
  for (let round = 0; round < 20; round++) {
    const rods = (1 - cones) * SCOTOPIC_AT_PEAK
    mesopic = (cones * photopic + rods * scotopic) / (cones + rods)
    cones = Math.min(1, Math.max(0, 0.767 + 0.3334 * Math.log10(mesopic)))
  }
  return mesopic
}

/**
 * For a while after the lamp goes out, an eye behaves as if a veil of this many cd/m² lay over
 * everything. Cones recover first, and rods overtake them after about seven minutes.
 */
export function veilingLuminance(minutesInDark: number): number {
  const cones = -1.5 + 2 * Math.exp(-minutesInDark / 2)
  const rods = -4 + 5 * Math.exp(-minutesInDark / 10)
  return 10 ** Math.min(cones, rods)
}

/** The finest detail that a good eye resolves at a luminance, in minutes of arc. */
export function finestArcminutes(luminance: number): number {
  return Math.max(1, (30 / luminance) ** 0.25)
}

/**
 * The factor from cd/m² to pixel values. An eye compensates for only a part of the dark, so the
 * walls are pale by day, dim at dusk and just visible at night.
 */
export function exposureFor(roomLux: number, minutesInDark: number): number {
  const surround = mattLuminance(roomLux, SURROUND_REFLECTANCE)
  const shownAs = Math.min(0.8, 0.13 * surround ** 0.39)
  return shownAs / (surround + veilingLuminance(minutesInDark))
}
