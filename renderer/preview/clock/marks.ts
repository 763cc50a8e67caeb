import { BufferGeometry, Color, Float32BufferAttribute, Mesh, Vector2, type Texture } from 'three'
import type { Rgb } from '@shared/face/glow'
import type { Optics, Print } from '@shared/face/model'
import type { LetteredFace } from '../lettering'
import type { Lighting } from '../shading/lighting'
import { stampMaker } from '../shapes'
import { drawAtlas, type Tile } from './atlas'
import fragmentShader from './marks.glsl?raw'
import vertexShader from './marks.vertex.glsl?raw'

/** Glass keeps the default order of 0, and so comes between the two. */
const ORDER = { ink: -1, light: 1 }

function quads(marks: readonly Print[], tiles: readonly Tile[]): BufferGeometry {
  const corners = marks.flatMap(({ xMm = 0, yMm = 0, zMm = 0, colour }, at) => {
    const { boundsMm, origin, uvPerMm } = tiles[at]!
    const ink = new Color(colour).toArray()
    return [boundsMm.bottom, boundsMm.top].flatMap((y) =>
      [boundsMm.left, boundsMm.right].map((x) => ({
        position: [xMm + x, yMm + y, zMm],
        uv: [origin[0] + x * uvPerMm, origin[1] + y * uvPerMm],
        within: [x, y, uvPerMm],
        ink,
        glow: [0, 0, 0],
      })),
    )
  })
  const geometry = new BufferGeometry()
  for (const name of ['position', 'uv', 'within', 'ink', 'glow'] as const) {
    const values = corners.flatMap((corner) => corner[name])
    geometry.setAttribute(name, new Float32BufferAttribute(values, name === 'uv' ? 2 : 3))
  }
  return geometry.setIndex(marks.flatMap((_, at) => [0, 1, 2, 2, 1, 3].map((n) => 4 * at + n)))
}

/** A face's windows and prints. However many there are, they take two draw calls. */
export class Marks {
  readonly meshes: Mesh[]
  private readonly geometry: BufferGeometry
  private readonly atlas: Texture

  constructor({ face, typeface }: LetteredFace, lighting: Lighting) {
    const { windows, prints = [], optics } = face
    const marks = [...windows.map((window) => ({ ...window, colour: optics.unlit })), ...prints]
    const stampOf = stampMaker(typeface)
    const stamps = marks.map(({ shape }) => stampOf(shape))
    const { texture, tiles } = drawAtlas(new Set(stamps), optics.haloMm)
    this.atlas = texture
    this.geometry = quads(
      marks,
      stamps.map((stamp) => tiles.get(stamp)!),
    )
    this.meshes = [this.layer('ink', lighting, optics), this.layer('light', lighting, optics)]
  }

  /** One radiance for each of the face's windows. */
  shine(radiances: readonly Rgb[]): void {
    const glow = this.geometry.getAttribute('glow')
    radiances.forEach((rgb, window) => {
      for (let corner = 0; corner < 4; corner++) glow.setXYZ(4 * window + corner, ...rgb)
    })
    glow.needsUpdate = true
  }

  dispose(): void {
    this.geometry.dispose()
    this.atlas.dispose()
  }

  private layer(name: keyof typeof ORDER, lighting: Lighting, { diffuser }: Optics): Mesh {
    const material = lighting.material(name, () => ({
      vertexShader,
      fragmentShader,
      uniforms: {
        shining: { value: name === 'light' },
        atlas: { value: null },
        diffuser: { value: null },
      },
      transparent: true,
      premultipliedAlpha: true,
      depthWrite: false,
      polygonOffset: true,
      polygonOffsetFactor: -1,
      polygonOffsetUnits: -4,
    }))
    material.uniforms.atlas!.value = this.atlas
    material.uniforms.diffuser!.value = diffuser
      ? new Vector2(diffuser.behindMm, 1 / diffuser.cellAreaMm2)
      : new Vector2()
    return Object.assign(new Mesh(this.geometry, material), { renderOrder: ORDER[name] })
  }
}
