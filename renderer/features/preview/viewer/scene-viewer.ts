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
import { BloomPipeline } from './bloom-pipeline'
import { FramePacer } from './frame-pacer'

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

/** A scene that a SceneViewer can show. */
export interface ViewerScene<State> {
  readonly scene: Scene
  /** The background colour, in linear light. */
  readonly backdrop: Color
  /** Applies a state. Returns a function for each pane, which prepares the scene for drawing it. */
  update(state: State): (() => void)[]
  viewpoint(aspect: number): Viewpoint
  pick(ray: Ray): number | undefined
  dispose(): void
}

/** Renders a scene to a canvas, with an orbiting camera and bloom. */
export class SceneViewer<State> {
  private readonly renderer: WebGLRenderer
  private readonly camera = new PerspectiveCamera()
  private readonly controls: OrbitControls
  private readonly bloom: BloomPipeline
  private readonly pacer: FramePacer
  private readonly size = new Vector2()
  private state: State | undefined
  private isAtViewpoint = true
  private isOrbiting = false

  constructor(
    private readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    private readonly content: ViewerScene<State>,
    report: (drawn: number, settled: boolean) => void,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context })
    this.renderer.autoClear = false
    this.bloom = new BloomPipeline(this.renderer)
    this.pacer = new FramePacer({ draw: (scale) => this.draw(scale), report })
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
    this.isAtViewpoint = true
    this.pacer.request()
  }

  orbit(leftRadians: number, upRadians: number): void {
    this.controls.rotateLeft(leftRadians)
    this.controls.rotateUp(upRadians)
  }

  zoom(factor: number): void {
    this.controls.dollyIn(1 / factor)
  }

  /** The index of the cell or character under a point, on a canvas that has one pane. */
  pick(xPx: number, yPx: number): number | undefined {
    const caster = new Raycaster()
    const point = new Vector2((2 * xPx) / this.size.x - 1, 1 - (2 * yPx) / this.size.y)
    caster.setFromCamera(point, this.camera)
    return this.content.pick(caster.ray)
  }

  dispose(): void {
    this.pacer.stop()
    for (const resource of [this.controls, this.content, this.bloom, this.renderer])
      resource.dispose()
    // Browsers allow only a few contexts, and would keep this one until it is collected.
    this.renderer.forceContextLoss()
  }

  private readonly onMove = (): void => {
    this.isAtViewpoint = false
    this.isOrbiting = true
    this.pacer.request()
  }

  private updateCamera(aspect: number): void {
    const { camera, controls } = this
    const { position, target, fovDegrees, nearestMm, farthestMm } = this.content.viewpoint(aspect)
    Object.assign(controls, { minDistance: nearestMm, maxDistance: farthestMm })
    controls.cursor.copy(target)
    controls.maxTargetRadius = position.distanceTo(target) / 3
    if (this.isAtViewpoint) {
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
    const { renderer, canvas, bloom } = this
    const ratio = Math.min(MAX_PIXEL_RATIO, devicePixelRatio)
    const sizeAt = (share: number): Vector2 =>
      this.size
        .clone()
        .multiplyScalar(share * ratio)
        .ceil()
    // Resizing the canvas stalls the page, which pays only while orbiting. An edit keeps its size.
    const shown = sizeAt(this.isOrbiting ? scale : 1)
    this.isOrbiting = false
    if (canvas.width !== shown.x || canvas.height !== shown.y)
      renderer.setSize(shown.x, shown.y, false)
    const { x: width, y: height } = sizeAt(scale)
    bloom.setSize(width, height)

    const panes = this.content.update(this.state)
    const paneWidth = Math.ceil(width / panes.length)
    this.updateCamera(paneWidth / height)
    panes.forEach((prepare, pane) => {
      prepare()
      bloom.sceneTarget.viewport.set(pane * paneWidth, 0, paneWidth, height)
      renderer.setRenderTarget(bloom.sceneTarget)
      renderer.setClearColor(this.content.backdrop)
      if (pane === 0) renderer.clear()
      renderer.render(this.content.scene, this.camera)
    })
    bloom.render()
    await waitForGpu(renderer.getContext() as WebGL2RenderingContext)
  }
}

/** Drawing only queues work. Waiting for it gives its true cost, and keeps the queue short. */
async function waitForGpu(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0)
  gl.flush()
  while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS))
  }
  if (!gl.isContextLost()) gl.deleteSync(fence)
}
