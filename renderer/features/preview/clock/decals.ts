import { BufferAttribute, BufferGeometry, Color, DoubleSide, Mesh, Vector2 } from 'three'
import { flatPrintsOf } from '@shared/core/geometry/geometry'
import type { Rgb } from '@shared/core/geometry/glow'
import type { Optics, PlacedShape } from '@shared/core/geometry/model'
import type { LoadedFace } from '../loaded-face'
import type { SceneLighting } from '../shading/lighting'
import { Atlas } from './atlas'
import fragmentShader from './decals.glsl?raw'
import vertexShader from './decals.vertex.glsl?raw'

/** Glass keeps the default render order of 0, and so is drawn between the ink and the light. */
const RENDER_ORDER = { ink: -1, light: 1 }

type Decal = PlacedShape & { colour?: string }

const CORNERS = 4
const ATTRIBUTE_SIZES = { position: 3, uv: 2, localOffset: 3, ink: 3, glow: 3 }

function blankQuads(count: number): BufferGeometry {
  const geometry = new BufferGeometry()
  for (const [name, size] of Object.entries(ATTRIBUTE_SIZES)) {
    geometry.setAttribute(name, new BufferAttribute(new Float32Array(count * CORNERS * size), size))
  }
  const triangles = (at: number): number[] => [0, 1, 2, 2, 1, 3].map((n) => CORNERS * at + n)
  return geometry.setIndex(Array.from({ length: count }, (_, at) => triangles(at)).flat())
}

/** Builds a quad for each decal. Reuses the previous geometry if it has the right size. */
function quads(decals: readonly Decal[], atlas: Atlas, previous?: BufferGeometry): BufferGeometry {
  const fits = previous?.getAttribute('position').count === CORNERS * decals.length
  if (!fits) previous?.dispose()
  const geometry = fits ? previous : blankQuads(decals.length)
  const { position, uv, localOffset, ink } = geometry.attributes as Record<
    keyof typeof ATTRIBUTE_SIZES,
    BufferAttribute
  >
  const colours = new Map<string, Color>()
  let corner = 0
  for (const { shape, xMm = 0, yMm = 0, zMm = 0, colour = 'black' } of decals) {
    const { boundsMm, origin, uvPerMm } = atlas.tileOf(shape)
    if (!colours.has(colour)) colours.set(colour, new Color(colour))
    const { r, g, b } = colours.get(colour)!
    for (const y of [boundsMm.bottom, boundsMm.top]) {
      for (const x of [boundsMm.left, boundsMm.right]) {
        position.setXYZ(corner, xMm + x, yMm + y, zMm)
        uv.setXY(corner, origin[0] + x * uvPerMm, origin[1] + y * uvPerMm)
        localOffset.setXYZ(corner, x, y, uvPerMm)
        ink.setXYZ(corner++, r, g, b)
      }
    }
  }
  for (const attribute of [position, uv, localOffset, ink]) attribute.needsUpdate = true
  geometry.boundingBox = null
  return geometry
}

/** A face's windows and prints, as textured quads. However many, they take two draw calls. */
export class Decals {
  readonly meshes: Mesh[]
  private readonly inks: BufferGeometry
  private readonly lights: BufferGeometry
  private readonly atlas: Atlas

  /** Reuses the previous face's atlas and buffers, or frees them. */
  constructor({ face, typeface }: LoadedFace, lighting: SceneLighting, previous?: Decals) {
    const { windows, optics } = face
    const inks = flatPrintsOf(face)
    const needs = [
      [...windows, ...inks].map(({ shape }) => shape),
      typeface,
      optics.haloMm,
    ] as const
    this.atlas = previous?.atlas.canHold(...needs) ? previous.atlas : new Atlas(...needs)
    if (this.atlas !== previous?.atlas) previous?.atlas.texture.dispose()
    this.lights = quads(windows, this.atlas, previous?.lights)
    this.inks = quads(inks, this.atlas, previous?.inks)
    this.meshes = [
      this.layer('ink', this.inks, lighting, optics),
      this.layer('light', this.lights, lighting, optics),
    ]
  }

  /** Takes one radiance for each of the face's windows. */
  setRadiances(radiances: readonly Rgb[]): void {
    const glow = this.lights.getAttribute('glow')
    radiances.forEach((rgb, window) => {
      for (let corner = 0; corner < CORNERS; corner++)
        glow.setXYZ(CORNERS * window + corner, ...rgb)
    })
    glow.needsUpdate = true
  }

  dispose(): void {
    for (const resource of [this.inks, this.lights, this.atlas.texture]) resource.dispose()
  }

  private layer(
    name: keyof typeof RENDER_ORDER,
    geometry: BufferGeometry,
    lighting: SceneLighting,
    { diffuser, veneer = false, frosted = false }: Optics,
  ): Mesh {
    const defines = { EMISSIVE: name === 'light', VENEER: veneer }
    const material = lighting.material(JSON.stringify(defines), () => ({
      defines,
      vertexShader,
      fragmentShader,
      uniforms: {
        atlas: { value: null },
        diffuser: { value: null },
        frosted: { value: false },
      },
      side: DoubleSide,
      forceSinglePass: true,
      transparent: true,
      premultipliedAlpha: true,
      depthWrite: false,
      polygonOffset: true,
      polygonOffsetFactor: -1,
      polygonOffsetUnits: -4,
    }))
    material.uniforms.atlas!.value = this.atlas.texture
    material.uniforms.frosted!.value = frosted
    material.uniforms.diffuser!.value = diffuser
      ? new Vector2(diffuser.behindMm, 1 / diffuser.cellAreaMm2)
      : new Vector2()
    material.onBeforeRender = (renderer) => this.atlas.upload(renderer)
    return Object.assign(new Mesh(geometry, material), {
      renderOrder: RENDER_ORDER[name],
      frustumCulled: false,
    })
  }
}
