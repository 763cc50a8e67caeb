import { Color, Group, MathUtils, Mesh, Scene, Vector3, type Ray } from 'three'
import type { Emitters, Frame } from '@shared/base/frame'
import { windowRgb, type Rgb } from '@shared/core/geometry/glow'
import { weightedSum } from '@shared/core/photometry/colour'
import { exposureFor } from '@shared/core/photometry/eye'
import type { Viewing } from '@shared/core/photometry/legibility'
import { bouncedLux, luminanceOf, mattLuminance, windowLights } from '@shared/core/photometry/light'
import { ClockModel } from '../clock/model'
import type { LetteredFace } from '../lettering'
import { Lighting, towards } from '../shading/lighting'
import { surfaceMaterial } from '../shading/surface'
import type { Setting, Viewpoint } from '../stage/stage'
import { furnish } from './bedroom'
import { daylight } from './daylight'
import { block } from './furniture-shapes'
import sky from './sky.glsl?raw'

export interface DarkRoomState extends Viewing {
  lettered: LetteredFace
  emitters: Emitters
  /** One for each pane of the picture. */
  frames: readonly Frame[]
  from: 'pillow' | 'room'
}

/** Of an eye above the nightstand. */
const EYE_HEIGHT_MM = 150
/** What the floor and the bed send back up, against what comes down. */
const FROM_BELOW = 0.45
/** However narrow a pane is, it takes in this share of the distance, and so some of the wall. */
const LEAST_WIDTH = 0.7
const MM2_PER_M2 = 1e6

/** A bedroom whose light is in cd/m², as an eye in it would see it. */
export class DarkRoom implements Setting<DarkRoomState> {
  readonly scene = new Scene()
  readonly backdrop = new Color(0)
  private readonly lighting = new Lighting('eye')
  private readonly room = new Group()
  private readonly outside = {
    horizon: { value: new Color() },
    zenith: { value: new Color() },
    moon: { value: new Color() },
  }
  private state: DarkRoomState | undefined
  private clock: ClockModel | undefined
  /** All that the furniture was placed by. Most edits leave it alone. */
  private plan = ''

  constructor() {
    this.scene.add(this.room)
  }

  arrange(state: DarkRoomState): (() => void)[] {
    if (state.lettered !== this.state?.lettered) {
      this.clock = new ClockModel(state.lettered, this.lighting, this.clock)
      this.scene.add(this.clock.object)
    }
    const { bounds, bodies, face } = this.clock!
    const plan = JSON.stringify([bounds, bodies[0], face.heightMm, state.distanceM])
    if (plan !== this.plan) this.furnish(state)
    this.plan = plan
    this.state = state

    const { dome, panels, horizon, zenith, moon } = daylight(state.roomLux)
    this.lighting.setPanels(...panels)
    this.lighting.uniforms.exposure.value = exposureFor(state.roomLux, state.minutesInDark)
    this.outside.horizon.value = horizon
    this.outside.zenith.value = zenith
    this.outside.moon.value = moon
    return state.frames.map((frame) => () => this.shine(state, frame, dome))
  }

  viewpoint(aspect: number): Viewpoint {
    const { lettered, distanceM, from } = this.state!
    const { widthMm, heightMm } = lettered.face
    const distanceMm = 1000 * distanceM
    const reach = { nearestMm: Math.max(widthMm, heightMm, 60), farthestMm: 2 * distanceMm + 3000 }
    if (from === 'room') {
      const target = new Vector3(0, 0, 0.25 * distanceMm)
      const position = towards(38, 18)
        .multiplyScalar(750 + 0.6 * distanceMm + widthMm)
        .add(target)
      return { position, target, fovDegrees: 46, ...reach }
    }
    const eyeY = Math.max(0, EYE_HEIGHT_MM - heightMm / 2)
    const spanMm = 1.3 * Math.max(heightMm, Math.max(widthMm, LEAST_WIDTH * distanceMm) / aspect)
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
  private shine({ lettered: { face }, emitters }: DarkRoomState, frame: Frame, dome: Color): void {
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
    ground.value.copy(dome).multiplyScalar(FROM_BELOW).add(bounced)
  }

  private furnish({ lettered, distanceM }: DarkRoomState): void {
    const { pieces, pane, corner, bodies } = furnish(this.clock!.bounds, 1000 * distanceM)
    const { min, max } = pane
    const view = this.lighting.material('sky', () => ({
      vertexShader: 'void main() { place(normal); }',
      fragmentShader: sky,
      uniforms: this.outside,
    }))
    this.clearRoom()
    this.room.position.y = -lettered.face.heightMm / 2
    this.room.add(
      new Mesh(block([min.x, max.x], [min.y, max.y], [min.z, max.z]), view),
      ...pieces.map(
        ({ geometry, finish }) => new Mesh(geometry, surfaceMaterial(this.lighting, finish)),
      ),
    )
    // Drawn in this order, most of what is hidden is never shaded.
    this.room.children.forEach((mesh, at) => (mesh.renderOrder = 1 + at))
    this.lighting.uniforms.roomCorner.value = corner.add(this.room.position)
    this.lighting.setBodies([
      ...this.clock!.bodies.slice(0, 1),
      ...bodies.map((box) => ({ box: box.translate(this.room.position) })),
    ])
  }

  private clearRoom(): void {
    for (const mesh of this.room.children as Mesh[]) mesh.geometry.dispose()
    this.room.clear()
  }
}
