import type { Rgb } from './glow'
import type { Material } from './model'

const DEFAULT_COLOURS: Record<Material, string> = {
  paper: '#1b1b1d',
  acrylic: '#08080a',
  wood: '#6b452b',
  steel: '#a4a7ab',
  plastic: '#1c1d20',
  board: '#14532f',
  metal: '#c9cbcf',
  glass: '#ffffff',
}

export function colourOf({ material, colour }: { material: Material; colour?: string }): string {
  return colour ?? DEFAULT_COLOURS[material]
}

/** An `#rrggbb` colour as linear red, green and blue. */
export function linearRgb(hex: string): Rgb {
  return [1, 3, 5].map((at) => {
    const value = parseInt(hex.slice(at, at + 2), 16) / 255
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
  }) as Rgb
}
