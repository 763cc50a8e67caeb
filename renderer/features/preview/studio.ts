import {
  AdditiveBlending,
  Color,
  Group,
  MathUtils,
  Mesh,
  PlaneGeometry,
  Scene,
  Vector3,
  type Ray,
} from 'three'
import type { Emitters, Frame } from '@shared/base/frame'
import { windowGlow, type Rgb } from '@shared/core/geometry/glow'
import { ClockModel } from './clock/model'
import type { LoadedFace } from './loaded-face'
import { SceneLighting, directionOf } from './shading/lighting'
import { surfaceMaterial } from './shading/surface'
import type { ViewerScene, Viewpoint } from './viewer/scene-viewer'

export interface StudioState {
  loadedFace: LoadedFace
  emitters: Emitters
  frame: Frame
  roomLux: number
  exploded: boolean
}

const FOV_DEGREES = 24
/** `fill`: how much of the picture the clock takes up, across or up. */
const FROM_THE_FRONT = { azimuthDegrees: -19, elevationDegrees: 9, fill: 0.8 }
const FROM_THE_SIDE = { azimuthDegrees: -46, elevationDegrees: 15, fill: 1.02 }
/** A bare LED or filament is far smaller, and so far brighter, than a letter on a diffuser. */
const RADIANCE = { diffused: 3.4, bare: 4.5 }

/** The lamps follow the room, but only so far that the clock can always be seen and edited. */
function lampLevel(roomLux: number): number {
  return MathUtils.clamp((roomLux / 300) ** 0.2, 0.2, 1.4)
}

/** A product photograph: a dark, polished table, a key light, a rim light and a white card. */
export class Studio implements ViewerScene<StudioState> {
  readonly scene = new Scene()
  readonly backdrop = new Color()
  private readonly lighting = new SceneLighting('camera')
  private readonly table = new Mesh(
    new PlaneGeometry().rotateX(-Math.PI / 2),
    Object.assign(surfaceMaterial(this.lighting, { colour: '#46474c' }), {
      transparent: true,
      depthWrite: false,
      blending: AdditiveBlending,
    }),
  )
  /** The clock upside down. It is drawn first, and the table is added to it. */
  private readonly mirror = new Group()
  private loadedFace: LoadedFace | undefined
  private clock: ClockModel | undefined
  private exploded = false

  constructor() {
    this.mirror.renderOrder = -2
    this.mirror.scale.y = -1
    this.scene.add(this.mirror, Object.assign(new Group().add(this.table), { renderOrder: -1 }))
  }

  update({ loadedFace, emitters, frame, roomLux, exploded }: StudioState): (() => void)[] {
    this.exploded = exploded
    if (loadedFace !== this.loadedFace) this.setUp(loadedFace)
    const { windows, optics } = loadedFace.face
    const gain = optics.diffuser ? RADIANCE.diffused : RADIANCE.bare
    this.light(lampLevel(roomLux))
    this.clock!.show(
      frame,
      windows.map((window) => windowGlow(window, emitters, frame).map((v) => v * gain) as Rgb),
    )
    this.clock!.object.children.forEach(({ rotation }, at) =>
      this.mirror.children[at]!.rotation.copy(rotation),
    )
    return [() => undefined]
  }

  viewpoint(aspect: number): Viewpoint {
    const { bounds } = this.clock!
    const size = bounds.getSize(new Vector3())
    const { azimuthDegrees, elevationDegrees, fill } = this.exploded
      ? FROM_THE_SIDE
      : FROM_THE_FRONT
    const direction = directionOf(azimuthDegrees, elevationDegrees)
    const acrossMm = direction.z * size.x + Math.abs(direction.x) * size.z
    const alongMm = direction.z * size.z + Math.abs(direction.x) * size.x
    const spanMm = Math.max(size.y + direction.y * alongMm, acrossMm / aspect) / fill
    const distanceMm = size.z / 2 + spanMm / (2 * Math.tan(MathUtils.degToRad(FOV_DEGREES / 2)))
    const target = bounds.getCenter(new Vector3())
    target.y -= 0.03 * size.y
    return {
      position: direction.multiplyScalar(distanceMm).add(target),
      target,
      fovDegrees: FOV_DEGREES,
      nearestMm: Math.max(0.25 * distanceMm, 0.6 * size.length()),
      farthestMm: 2.5 * distanceMm,
    }
  }

  pick(ray: Ray): number | undefined {
    return this.clock?.pick(ray)
  }

  dispose(): void {
    this.clock?.dispose()
    this.table.geometry.dispose()
    this.lighting.dispose()
  }

  private setUp(loadedFace: LoadedFace): void {
    const { widthMm, heightMm } = loadedFace.face
    this.loadedFace = loadedFace
    this.clock = new ClockModel(loadedFace, this.lighting, this.clock)
    const sizeMm = Math.max(widthMm, heightMm, -this.clock.bounds.min.z)
    this.scene.add(this.clock.object)
    this.mirror.clear().add(...this.clock.object.children.map((mesh) => mesh.clone()))
    this.mirror.position.y = -heightMm
    this.table.position.y = -heightMm / 2
    this.table.scale.setScalar(30 * sizeMm)
    this.table.material.uniforms.pool!.value = new Vector3(
      0.2 * sizeMm,
      -0.8 * sizeMm,
      0.45 / sizeMm,
    )
    this.lighting.uniforms.mirrorFadeMm.value = 0.16 * heightMm
    this.lighting.setOccluders(this.clock.occluders)
  }

  private light(level: number): void {
    const lamp = (colour: string, radiance: number): Color =>
      new Color(colour).multiplyScalar(radiance * level)
    this.backdrop.copy(lamp('#dfe6f5', 0.009))
    this.lighting.uniforms.sky.value = lamp('#e8eeff', 0.4)
    this.lighting.uniforms.ground.value = lamp('#fff4ea', 0.08)
    this.lighting.setAreaLights(
      {
        azimuthDegrees: -48,
        elevationDegrees: 40,
        widthDegrees: 44,
        heightDegrees: 44,
        radiance: lamp('#fff3e4', 6),
      },
      {
        azimuthDegrees: 42,
        elevationDegrees: -4,
        widthDegrees: 42,
        heightDegrees: 40,
        slant: -0.5,
        radiance: lamp('#eef2ff', 0.6),
      },
      {
        azimuthDegrees: -140,
        elevationDegrees: 16,
        widthDegrees: 16,
        heightDegrees: 60,
        radiance: lamp('#d5e3ff', 4),
      },
    )
  }
}
