/** CIE L*: how bright a percent of full light looks, from 0 to 100, to an eye used to the full. */

const KAPPA = 24_389 / 27
/** Below this L*, the CIE formula is linear rather than a cube root. */
const KNEE = 8

export function toLightness(percent: number): number {
  const share = percent / 100
  return share * KAPPA > KNEE ? 116 * Math.cbrt(share) - 16 : share * KAPPA
}

export function fromLightness(lightness: number): number {
  return 100 * (lightness > KNEE ? ((lightness + 16) / 116) ** 3 : lightness / KAPPA)
}
