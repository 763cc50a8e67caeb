import {
  PerspectiveCamera,
  Raycaster,
  Vector2,
  WebGLRenderer,
  type Color,
  type Ray,
  type Scene,
  type Vector3,
} from 'three'
import { OrbitControls } from 'three/addons/controls/OrbitControls.js'
import { Film } from './bloom-pipeline'
import { Pacer } from './pacer'

const MAX_PIXEL_RATIO = 2
const POLL_MS = 4

/** Where the camera starts, and how near and far it may go. */
export interface Viewpoint {
  position: Vector3
  target: Vector3
  fovDegrees: number
  nearestMm: number
  farthestMm: number
}

/** What a stage shows. */
export interface Setting<State> {
  readonly scene: Scene
  /** The light where the scene has nothing. */
  readonly backdrop: Color
  /** Takes up a state. Gives a function for each pane of the picture, to set the scene for it. */
  arrange(state: State): (() => void)[]
  viewpoint(aspect: number): Viewpoint
  pick(ray: Ray): number | undefined
  dispose(): void
}

/** A canvas, its camera and its film. */
export class Stage<State> {
  private readonly renderer: WebGLRenderer
  private readonly camera = new PerspectiveCamera()
  private readonly controls: OrbitControls
  private readonly film: Film
  private readonly pacer: Pacer
  private readonly size = new Vector2()
  private state: State | undefined
  private atHome = true
  private isTurning = false

  constructor(
    private readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    private readonly setting: Setting<State>,
    report: (drawn: number, settled: boolean) => void,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context })
    this.renderer.autoClear = false
    this.film = new Film(this.renderer)
    this.pacer = new Pacer({ draw: (scale) => this.draw(scale), report })
    this.controls = new OrbitControls(this.camera, canvas)
    this.controls.maxPolarAngle = 0.5 * Math.PI
    this.controls.rotateSpeed = 0.6
    this.controls.addEventListener('change', this.onMove)
  }

  show(state: State, widthPx: number, heightPx: number): void {
    this.state = state
    this.size.set(widthPx, heightPx)
    this.pacer.request()
  }

  reset(): void {
    this.atHome = true
    this.pacer.request()
  }

  orbit(leftRadians: number, upRadians: number): void {
    this.controls.rotateLeft(leftRadians)
    this.controls.rotateUp(upRadians)
  }

  zoom(factor: number): void {
    this.controls.dollyIn(1 / factor)
  }

  /** What lies under a point of an undivided canvas. */
  pick(xPx: number, yPx: number): number | undefined {
    const caster = new Raycaster()
    const point = new Vector2((2 * xPx) / this.size.x - 1, 1 - (2 * yPx) / this.size.y)
    caster.setFromCamera(point, this.camera)
    return this.setting.pick(caster.ray)
  }

  dispose(): void {
    this.pacer.stop()
    for (const made of [this.controls, this.setting, this.film, this.renderer]) made.dispose()
    // Browsers allow only a few contexts, and would keep this one until it is collected.
    this.renderer.forceContextLoss()
  }

  private readonly onMove = (): void => {
    this.atHome = false
    this.isTurning = true
    this.pacer.request()
  }

  private aim(aspect: number): void {
    const { camera, controls } = this
    const { position, target, fovDegrees, nearestMm, farthestMm } = this.setting.viewpoint(aspect)
    Object.assign(controls, { minDistance: nearestMm, maxDistance: farthestMm })
    controls.cursor.copy(target)
    controls.maxTargetRadius = position.distanceTo(target) / 3
    if (this.atHome) {
      camera.position.copy(position)
      controls.target.copy(target)
      controls.removeEventListener('change', this.onMove)
      controls.update()
      controls.addEventListener('change', this.onMove)
    }
    const near = controls.getDistance() / 12
    Object.assign(camera, { aspect, fov: fovDegrees, near, far: 8 * farthestMm })
    camera.updateProjectionMatrix()
  }

  private async draw(scale: number): Promise<void> {
    if (this.state === undefined) return
    const { renderer, canvas, film } = this
    const ratio = Math.min(MAX_PIXEL_RATIO, devicePixelRatio)
    const sizeAt = (share: number): Vector2 =>
      this.size
        .clone()
        .multiplyScalar(share * ratio)
        .ceil()
    // Resizing the canvas stalls the page, which only a whole turn repays. For an edit it stays.
    const shown = sizeAt(this.isTurning ? scale : 1)
    this.isTurning = false
    if (canvas.width !== shown.x || canvas.height !== shown.y)
      renderer.setSize(shown.x, shown.y, false)
    const { x: width, y: height } = sizeAt(scale)
    film.setSize(width, height)

    const panes = this.setting.arrange(this.state)
    const paneWidth = Math.ceil(width / panes.length)
    this.aim(paneWidth / height)
    panes.forEach((prepare, pane) => {
      prepare()
      film.negative.viewport.set(pane * paneWidth, 0, paneWidth, height)
      renderer.setRenderTarget(film.negative)
      renderer.setClearColor(this.setting.backdrop)
      if (pane === 0) renderer.clear()
      renderer.render(this.setting.scene, this.camera)
    })
    film.develop()
    await finished(renderer.getContext() as WebGL2RenderingContext)
  }
}

/** Drawing only queues work. Waiting for it gives its true cost, and keeps the queue short. */
async function finished(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0)
  gl.flush()
  while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS))
  }
  if (!gl.isContextLost()) gl.deleteSync(fence)
}
