import type { Emitters, Primary } from '../../base/frame'
import { depthOf } from '../geometry/geometry'
import type { Rgb } from '../geometry/glow'
import type { Face, FacePart } from '../geometry/model'
import { LUMINANCE_WEIGHTS, weightedSum } from './colour'

export interface Filter {
  name: string
  /** The share of red, of green and of blue that it passes. */
  passes: Rgb
  /** The sheet's colour. A frosted one shows it, and a clear one tints what is behind it. */
  colour: string
  frosted?: boolean
}

/** Sheets to hold in front of a clock. The figures are typical, not those of any product. */
export const FILTERS = {
  smoked: { name: 'Smoked, 25 %', passes: [0.25, 0.25, 0.25], colour: '#474747' },
  film: { name: 'Dark film, 5 %', passes: [0.05, 0.05, 0.05], colour: '#0a0a0a' },
  amber: { name: 'Amber', passes: [0.85, 0.3, 0.005], colour: '#dd5500' },
  red: { name: 'Red', passes: [0.8, 0.005, 0.002], colour: '#d10000' },
  opal: { name: 'Opal diffuser', passes: [0.5, 0.5, 0.5], colour: '#b4b4b2', frosted: true },
} satisfies Record<string, Filter>

export type FilterId = keyof typeof FILTERS

const SHEET_MM = 1

const multiply = (a: Readonly<Rgb>, b: Readonly<Rgb>): Rgb => [
  a[0] * b[0],
  a[1] * b[1],
  a[2] * b[2],
]

/** Luminance weights times the ratios of red, green and blue LEDs. */
const MELANOPIC = multiply(LUMINANCE_WEIGHTS, [0.003, 1.1, 10])
const SCOTOPIC = multiply(LUMINANCE_WEIGHTS, [0.04, 3.2, 18])

function filtered(primary: Primary, { passes }: Filter): Primary {
  const rgb = multiply(primary.rgb, passes)
  const passed = (weights: Rgb): number =>
    weightedSum(rgb, weights) / weightedSum(primary.rgb, weights)
  return {
    ...primary,
    rgb,
    candela: primary.candela * passed(LUMINANCE_WEIGHTS),
    melanopicRatio: (primary.melanopicRatio * passed(MELANOPIC)) / passed(LUMINANCE_WEIGHTS),
    scotopicRatio: (primary.scotopicRatio * passed(SCOTOPIC)) / passed(LUMINANCE_WEIGHTS),
  }
}

export function emittersBehind(filter: Filter | undefined, emitters: Emitters): Emitters {
  if (!filter) return emitters
  return { ...emitters, primaries: emitters.primaries.map((primary) => filtered(primary, filter)) }
}

export function faceBehind(filter: Filter | undefined, face: Face): Face {
  if (!filter) return face
  const { widthMm, heightMm, optics } = face
  const zMm = Math.max(...face.parts.map((part) => depthOf(part).frontMm)) + SHEET_MM
  const sheet: FacePart = {
    form: 'slab',
    shape: { kind: 'rect', widthMm, heightMm },
    zMm,
    depthMm: SHEET_MM,
    material: filter.frosted ? 'plastic' : 'glass',
    colour: filter.colour,
  }
  const parts = [...face.parts, sheet]
  if (!filter.frosted) return { ...face, parts }
  return {
    ...face,
    parts,
    windows: face.windows.map((window) => ({ ...window, zMm, unlit: undefined })),
    optics: { ...optics, unlit: undefined, frosted: true },
  }
}
