import { BufferGeometry, Color, DoubleSide, Float32BufferAttribute, Mesh, Vector2 } from 'three'
import { inksOf } from '@shared/face/geometry'
import type { Rgb } from '@shared/face/glow'
import type { Optics, PlacedShape } from '@shared/face/model'
import type { LetteredFace } from '../lettering'
import type { Lighting } from '../shading/lighting'
import { Atlas, type Tile } from './atlas'
import fragmentShader from './marks.glsl?raw'
import vertexShader from './marks.vertex.glsl?raw'

/** Glass keeps the default order of 0, and so comes between the two. */
const ORDER = { ink: -1, light: 1 }

type Mark = PlacedShape & { colour?: string }

function quads(marks: readonly Mark[], tileOf: (mark: Mark) => Tile): BufferGeometry {
  const values: Record<'position' | 'uv' | 'within' | 'ink' | 'glow', number[]> = {
    position: [],
    uv: [],
    within: [],
    ink: [],
    glow: [],
  }
  const ink = new Color()
  for (const mark of marks) {
    const { xMm = 0, yMm = 0, zMm = 0, colour = 'black' } = mark
    const { boundsMm, origin, uvPerMm } = tileOf(mark)
    ink.set(colour)
    for (const y of [boundsMm.bottom, boundsMm.top]) {
      for (const x of [boundsMm.left, boundsMm.right]) {
        values.position.push(xMm + x, yMm + y, zMm)
        values.uv.push(origin[0] + x * uvPerMm, origin[1] + y * uvPerMm)
        values.within.push(x, y, uvPerMm)
        values.ink.push(ink.r, ink.g, ink.b)
        values.glow.push(0, 0, 0)
      }
    }
  }
  const geometry = new BufferGeometry()
  for (const [name, numbers] of Object.entries(values)) {
    geometry.setAttribute(name, new Float32BufferAttribute(numbers, name === 'uv' ? 2 : 3))
  }
  return geometry.setIndex(marks.flatMap((_, at) => [0, 1, 2, 2, 1, 3].map((n) => 4 * at + n)))
}

/** A face's windows and prints. However many there are, they take two draw calls. */
export class Marks {
  readonly meshes: Mesh[]
  private readonly lights: BufferGeometry
  readonly atlas: Atlas

  /** Takes over an earlier face's atlas, or frees it. */
  constructor({ face, typeface }: LetteredFace, lighting: Lighting, earlier?: Atlas) {
    const { windows, optics } = face
    const inks = inksOf(face)
    const needs = [
      [...windows, ...inks].map(({ shape }) => shape),
      typeface,
      optics.haloMm,
    ] as const
    this.atlas = earlier?.canHold(...needs) ? earlier : new Atlas(...needs)
    if (this.atlas !== earlier) earlier?.texture.dispose()
    const tileOf = ({ shape }: Mark): Tile => this.atlas.tileOf(shape)
    this.lights = quads(windows, tileOf)
    this.meshes = [
      this.layer('ink', quads(inks, tileOf), lighting, optics),
      this.layer('light', this.lights, lighting, optics),
    ]
  }

  /** One radiance for each of the face's windows. */
  shine(radiances: readonly Rgb[]): void {
    const glow = this.lights.getAttribute('glow')
    radiances.forEach((rgb, window) => {
      for (let corner = 0; corner < 4; corner++) glow.setXYZ(4 * window + corner, ...rgb)
    })
    glow.needsUpdate = true
  }

  /** The atlas stays, for the next face. */
  dispose(): void {
    for (const { geometry } of this.meshes) geometry.dispose()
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
    return Object.assign(new Mesh(geometry, material), { renderOrder: ORDER[name] })
  }
}
