import { BufferAttribute, BufferGeometry, Color, DoubleSide, Mesh, Vector2 } from 'three'
import { flatPrintsOf } from '@shared/core/geometry/geometry'
import type { Rgb } from '@shared/core/geometry/glow'
import type { Optics, PlacedShape } from '@shared/core/geometry/model'
import type { LetteredFace } from '../lettering'
import type { Lighting } from '../shading/lighting'
import { Atlas } from './atlas'
import fragmentShader from './marks.glsl?raw'
import vertexShader from './marks.vertex.glsl?raw'

/** Glass keeps the default order of 0, and so comes between the two. */
const ORDER = { ink: -1, light: 1 }

type Mark = PlacedShape & { colour?: string }

const CORNERS = 4
const SIZES = { position: 3, uv: 2, within: 3, ink: 3, glow: 3 }

function blankQuads(count: number): BufferGeometry {
  const geometry = new BufferGeometry()
  for (const [name, size] of Object.entries(SIZES)) {
    geometry.setAttribute(name, new BufferAttribute(new Float32Array(count * CORNERS * size), size))
  }
  const triangles = (at: number): number[] => [0, 1, 2, 2, 1, 3].map((n) => CORNERS * at + n)
  return geometry.setIndex(Array.from({ length: count }, (_, at) => triangles(at)).flat())
}

/** A rectangle for each mark. It fills the earlier geometry if that is of the right size. */
function quads(marks: readonly Mark[], atlas: Atlas, earlier?: BufferGeometry): BufferGeometry {
  const fits = earlier?.getAttribute('position').count === CORNERS * marks.length
  if (!fits) earlier?.dispose()
  const geometry = fits ? earlier : blankQuads(marks.length)
  const { position, uv, within, ink } = geometry.attributes as Record<
    keyof typeof SIZES,
    BufferAttribute
  >
  const colours = new Map<string, Color>()
  let corner = 0
  for (const { shape, xMm = 0, yMm = 0, zMm = 0, colour = 'black' } of marks) {
    const { boundsMm, origin, uvPerMm } = atlas.tileOf(shape)
    if (!colours.has(colour)) colours.set(colour, new Color(colour))
    const { r, g, b } = colours.get(colour)!
    for (const y of [boundsMm.bottom, boundsMm.top]) {
      for (const x of [boundsMm.left, boundsMm.right]) {
        position.setXYZ(corner, xMm + x, yMm + y, zMm)
        uv.setXY(corner, origin[0] + x * uvPerMm, origin[1] + y * uvPerMm)
        within.setXYZ(corner, x, y, uvPerMm)
        ink.setXYZ(corner++, r, g, b)
      }
    }
  }
  for (const attribute of [position, uv, within, ink]) attribute.needsUpdate = true
  geometry.boundingBox = null
  return geometry
}

/** A face's windows and prints. However many there are, they take two draw calls. */
export class Marks {
  readonly meshes: Mesh[]
  private readonly inks: BufferGeometry
  private readonly lights: BufferGeometry
  private readonly atlas: Atlas

  /** Takes over an earlier face's atlas and buffers, or frees them. */
  constructor({ face, typeface }: LetteredFace, lighting: Lighting, earlier?: Marks) {
    const { windows, optics } = face
    const inks = flatPrintsOf(face)
    const needs = [
      [...windows, ...inks].map(({ shape }) => shape),
      typeface,
      optics.haloMm,
    ] as const
    this.atlas = earlier?.atlas.canHold(...needs) ? earlier.atlas : new Atlas(...needs)
    if (this.atlas !== earlier?.atlas) earlier?.atlas.texture.dispose()
    this.lights = quads(windows, this.atlas, earlier?.lights)
    this.inks = quads(inks, this.atlas, earlier?.inks)
    this.meshes = [
      this.layer('ink', this.inks, lighting, optics),
      this.layer('light', this.lights, lighting, optics),
    ]
  }

  /** One radiance for each of the face's windows. */
  shine(radiances: readonly Rgb[]): void {
    const glow = this.lights.getAttribute('glow')
    radiances.forEach((rgb, window) => {
      for (let corner = 0; corner < CORNERS; corner++)
        glow.setXYZ(CORNERS * window + corner, ...rgb)
    })
    glow.needsUpdate = true
  }

  dispose(): void {
    for (const made of [this.inks, this.lights, this.atlas.texture]) made.dispose()
  }

  private layer(
    name: keyof typeof ORDER,
    geometry: BufferGeometry,
    lighting: Lighting,
    { diffuser, veneer = false, frosted = false }: Optics,
  ): Mesh {
    const defines = { SHINING: name === 'light', VENEER: veneer }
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
    material.onBeforeRender = (renderer) => this.atlas.send(renderer)
    return Object.assign(new Mesh(geometry, material), {
      renderOrder: ORDER[name],
      frustumCulled: false,
    })
  }
}
