import type { Material } from './model'

const NATURAL: Record<Material, string> = {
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
  return colour ?? NATURAL[material]
}
