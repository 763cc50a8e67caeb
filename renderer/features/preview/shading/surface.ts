import {
  Color,
  ConstantColorFactor,
  CustomBlending,
  OneFactor,
  Vector3,
  type ShaderMaterial,
} from 'three'
import { colourOf } from '@shared/core/geometry/materials'
import type { Material } from '@shared/core/geometry/model'
import type { SceneLighting } from './lighting'
import surface from './surface.glsl?raw'

/** A surface's material parameters. `surface.glsl` explains them. */
export interface Finish {
  colour: string
  roughness?: number
  metalness?: number
  /** Without it a surface is matt, has no grain, and is far quicker to draw. */
  gloss?: number
  grain?: readonly [alongPerMm: number, acrossPerMm: number, contrast: number]
  mitreMm?: number
  /** Makes the surface transparent, and tints what is behind it with this colour. */
  tint?: string
}

const FINISHES: Record<Material, Omit<Finish, 'colour'>> = {
  paper: { roughness: 0.8, gloss: 0.25, grain: [1.2, 2.2, 0.07] },
  acrylic: { roughness: 0.04, gloss: 1 },
  wood: { roughness: 0.5, gloss: 0.7, grain: [0.022, 1.1, 0.3] },
  steel: { roughness: 0.4, gloss: 1.1, metalness: 1, grain: [0.012, 3, 0.13] },
  plastic: { roughness: 0.55, gloss: 0.7 },
  board: { roughness: 0.3, gloss: 0.7, grain: [0.8, 2, 0.04] },
  metal: { roughness: 0.3, gloss: 1, metalness: 1 },
  glass: { roughness: 0.06, gloss: 1.3 },
}

/** The dust and scratches that show where clear glass is. */
const HAZE = '#151618'
const NO_MITRE_MM = 1e6

const VERTEX = `
  varying vec3 vLocal;
  void main() {
    vLocal = position;
    transformVertex(normal);
  }`

export function finishOf(piece: { material: Material; colour?: string }): Finish {
  const colour = colourOf(piece)
  const look = piece.material === 'glass' ? { colour: HAZE, tint: colour } : { colour }
  return { ...FINISHES[piece.material], ...look }
}

export function surfaceMaterial(lighting: SceneLighting, finish: Finish): ShaderMaterial {
  const { colour, roughness = 1, metalness = 0, gloss = 0, grain = [0, 0, 0], tint } = finish
  return lighting.material(JSON.stringify(finish), () => ({
    vertexShader: VERTEX,
    fragmentShader: surface,
    defines: { MATT: gloss === 0 },
    uniforms: {
      colour: { value: new Color(colour) },
      roughness: { value: roughness },
      metalness: { value: metalness },
      gloss: { value: gloss },
      grain: { value: new Vector3(...grain) },
      mitreMm: { value: finish.mitreMm ?? NO_MITRE_MM },
      pool: { value: new Vector3() },
    },
    ...(tint && {
      transparent: true,
      depthWrite: false,
      blending: CustomBlending,
      blendSrc: OneFactor,
      blendDst: ConstantColorFactor,
      blendColor: new Color(tint),
    }),
  }))
}
