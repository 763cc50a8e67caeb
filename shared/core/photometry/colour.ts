import type { Rgb } from '../geometry/glow'

/** What linear red, green and blue each add to luminance, in sRGB. */
export const LUMINANCE_WEIGHTS: Rgb = [0.2126, 0.7152, 0.0722]

export function weightedSum(
  rgb: Readonly<Rgb>,
  weights: Readonly<Rgb> = LUMINANCE_WEIGHTS,
): number {
  return rgb[0] * weights[0] + rgb[1] * weights[1] + rgb[2] * weights[2]
}
