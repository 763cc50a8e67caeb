import type { Primary } from '../../base/frame'

/** A colour in which a display is manufactured. */
export interface EmitterColour extends Omit<Primary, 'currentMa'> {
  title: string
  /** The colour as `#rrggbb`, for the editors. */
  hex: string
}

function toHex(rgb: Primary['rgb']): string {
  const bytes = rgb.map((linear) => Math.round(255 * linear ** (1 / 2.2)))
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
}

/** Returns a function from an emitter's candela to its colour. The ratios follow CIE S 026. */
const defineColour =
  (title: string, rgb: Primary['rgb'], melanopicRatio: number, scotopicRatio: number) =>
  (candela: number, customTitle = title): EmitterColour => ({
    title: customTitle,
    hex: toHex(rgb),
    rgb,
    candela,
    melanopicRatio,
    scotopicRatio,
  })

export const deepRed = defineColour('Red', [1, 0.004, 0.004], 0.002, 0.03)
export const red = defineColour('Red', [1, 0.025, 0.004], 0.003, 0.04)
export const orange = defineColour('Orange', [1, 0.16, 0], 0.01, 0.15)
export const yellow = defineColour('Yellow', [1, 0.52, 0], 0.07, 0.48)
export const yellowGreen = defineColour('Green', [0.42, 1, 0], 0.14, 0.8)
export const lime = defineColour('Bright green', [0.6, 1, 0], 0.14, 0.8)
const green = defineColour('Pure green', [0.01, 1, 0.08], 1.1, 3.2)
const blue = defineColour('Blue', [0.01, 0.1, 1], 10, 18)
const white = defineColour('White', [0.92, 0.95, 1], 0.86, 2.2)
/** Estimates: a filament near 1800 K, and zinc oxide's broad band round 505 nm. */
export const incandescent = defineColour('Incandescent', [1, 0.36, 0.06], 0.25, 0.85)
export const phosphor = defineColour('Blue-green', [0.1, 1, 0.66], 1.3, 3)

/** The usual colours of segment modules. Their light is an estimate. */
export const SEGMENT_COLOURS = {
  red: red(0.002),
  yellow: yellow(0.002),
  green: yellowGreen(0.0012, 'Yellow-green'),
  'pure-green': green(0.006),
  blue: blue(0.003),
  white: white(0.006),
}
