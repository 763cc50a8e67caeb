import { Color, Group, MathUtils, Mesh, Scene, Vector3, type Ray } from 'three'
import type { Emitters, Frame } from '@shared/base/frame'
import { windowRgb, type Rgb } from '@shared/core/geometry/glow'
import { weightedSum } from '@shared/core/photometry/colour'
import { exposureFor } from '@shared/core/photometry/eye'
import type { Viewing } from '@shared/core/photometry/legibility'
import { bouncedLux, luminanceOf, mattLuminance, windowLights } from '@shared/core/photometry/light'
import { ClockModel } from '../clock/model'
import type { LoadedFace } from '../loaded-face'
import { SceneLighting, directionOf } from '../shading/lighting'
import { surfaceMaterial } from '../shading/surface'
import type { ViewerScene, Viewpoint } from '../viewer/scene-viewer'
import { buildBedroom } from './bedroom'
import { daylight } from './daylight'
import { block } from './furniture-shapes'
import sky from './sky.glsl?raw'

export interface DarkRoomState extends Viewing {
  loadedFace: LoadedFace
  emitters: Emitters
  /** One for each pane of the picture. */
  frames: readonly Frame[]
  from: 'pillow' | 'room'
}

/** The height of the viewer's eye above the nightstand. */
const EYE_HEIGHT_MM = 150
/** The light that the floor and the bed reflect upwards, as a share of the light from above. */
const UPWARD_BOUNCE_SHARE = 0.45
/** The least width that a pane shows, as a share of the viewing distance, so that it has some wall. */
const MIN_WIDTH_SHARE = 0.7
const MM2_PER_M2 = 1e6

/** A bedroom whose light is in cd/m², as an eye in it would see it. */
export class DarkRoom implements ViewerScene<DarkRoomState> {
  readonly scene = new Scene()
  readonly backdrop = new Color(0)
  private readonly lighting = new SceneLighting('eye')
  private readonly room = new Group()
  private readonly outside = {
    horizon: { value: new Color() },
    zenith: { value: new Color() },
    moon: { value: new Color() },
  }
  private state: DarkRoomState | undefined
  private clock: ClockModel | undefined
  /** The values that the furniture's layout depends on. The room is rebuilt only when they change. */
  private layoutKey = ''

  constructor() {
    this.scene.add(this.room)
  }

  update(state: DarkRoomState): (() => void)[] {
    if (state.loadedFace !== this.state?.loadedFace) {
      this.clock = new ClockModel(state.loadedFace, this.lighting, this.clock)
      this.scene.add(this.clock.object)
    }
    const { bounds, occluders, face } = this.clock!
    const layoutKey = JSON.stringify([bounds, occluders[0], face.heightMm, state.distanceM])
    if (layoutKey !== this.layoutKey) this.rebuildRoom(state)
    this.layoutKey = layoutKey
    this.state = state

    const { dome, areaLights, horizon, zenith, moon } = daylight(state.roomLux)
    this.lighting.setAreaLights(...areaLights)
    this.lighting.uniforms.exposure.value = exposureFor(state.roomLux, state.minutesInDark)
    this.outside.horizon.value = horizon
    this.outside.zenith.value = zenith
    this.outside.moon.value = moon
    return state.frames.map((frame) => () => this.showFrame(state, frame, dome))
  }

  viewpoint(aspect: number): Viewpoint {
    const { loadedFace, distanceM, from } = this.state!
    const { widthMm, heightMm } = loadedFace.face
    const distanceMm = 1000 * distanceM
    const reach = { nearestMm: Math.max(widthMm, heightMm, 60), farthestMm: 2 * distanceMm + 3000 }
    if (from === 'room') {
      const target = new Vector3(0, 0, 0.25 * distanceMm)
      const position = directionOf(38, 18)
        .multiplyScalar(750 + 0.6 * distanceMm + widthMm)
        .add(target)
      return { position, target, fovDegrees: 46, ...reach }
    }
    const eyeY = Math.max(0, EYE_HEIGHT_MM - heightMm / 2)
    const spanMm =
      1.3 * Math.max(heightMm, Math.max(widthMm, MIN_WIDTH_SHARE * distanceMm) / aspect)
    const fitDegrees = MathUtils.radToDeg(2 * Math.atan(spanMm / 2 / distanceMm))
    return {
      position: new Vector3(0.06 * distanceMm, eyeY, distanceMm),
      target: new Vector3(0, 0.4 * eyeY, 0),
      fovDegrees: Math.max(34, fitDegrees),
      ...reach,
      nearestMm: Math.min(reach.nearestMm, distanceMm),
    }
  }

  pick(ray: Ray): number | undefined {
    return this.state?.frames.length === 1 ? this.clock?.pick(ray) : undefined
  }

  dispose(): void {
    this.clock?.dispose()
    this.clearRoom()
    this.lighting.dispose()
  }

  /** Each window gets the hue that the workbench shows, at the luminance that the figures use. */
  private showFrame(
    { loadedFace: { face }, emitters }: DarkRoomState,
    frame: Frame,
    dome: Color,
  ): void {
    const radiances = windowLights(face, emitters, frame).map((light, at) => {
      const rgb = windowRgb(face.windows[at]!, emitters, frame)
      const gain = light.candela > 0 ? luminanceOf(light) / weightedSum(rgb) : 0
      return rgb.map((value) => value * gain) as Rgb
    })
    this.clock!.show(frame, radiances)

    const { sky, ground, glowIntensity } = this.lighting.uniforms
    const bounce = mattLuminance(bouncedLux(1 / MM2_PER_M2, face.optics.allRound), 1)
    const bounced = glowIntensity.value.clone().multiplyScalar(bounce)
    sky.value.copy(dome).add(bounced)
    ground.value.copy(dome).multiplyScalar(UPWARD_BOUNCE_SHARE).add(bounced)
  }

  private rebuildRoom({ loadedFace, distanceM }: DarkRoomState): void {
    const { pieces, pane, corner, occluders } = buildBedroom(this.clock!.bounds, 1000 * distanceM)
    const { min, max } = pane
    const view = this.lighting.material('sky', () => ({
      vertexShader: 'void main() { transformVertex(normal); }',
      fragmentShader: sky,
      uniforms: this.outside,
    }))
    this.clearRoom()
    this.room.position.y = -loadedFace.face.heightMm / 2
    this.room.add(
      new Mesh(block([min.x, max.x], [min.y, max.y], [min.z, max.z]), view),
      ...pieces.map(
        ({ geometry, finish }) => new Mesh(geometry, surfaceMaterial(this.lighting, finish)),
      ),
    )
    // Drawing from near to far lets the depth test skip most hidden fragments.
    this.room.children.forEach((mesh, at) => (mesh.renderOrder = 1 + at))
    this.lighting.uniforms.roomCorner.value = corner.add(this.room.position)
    this.lighting.setOccluders([
      ...this.clock!.occluders.slice(0, 1),
      ...occluders.map((box) => ({ box: box.translate(this.room.position) })),
    ])
  }

  private clearRoom(): void {
    for (const mesh of this.room.children as Mesh[]) mesh.geometry.dispose()
    this.room.clear()
  }
}
