import {
  AdditiveBlending,
  HalfFloatType,
  NoBlending,
  ShaderMaterial,
  Vector2,
  WebGLRenderTarget,
  type Texture,
  type WebGLRenderer,
} from 'three'
import { FullScreenQuad } from 'three/addons/postprocessing/Pass.js'
import blur from './blur.glsl?raw'
import develop from './composite.glsl?raw'

const BLOOM_LEVELS = 5
/** Light well below this hardly blooms. */
const BLOOM_THRESHOLD = 1.5
const BLOOM_SHARE = 0.3
/** What each wider level of the bloom counts, against the one before. */
const BLOOM_FALLOFF = 0.85

const vertexShader = `
  varying vec2 vUv;
  void main() {
    vUv = uv;
    gl_Position = vec4(position.xy, 0.0, 1.0);
  }`

/**
 * Takes a scene in linear light, adds bloom and puts it on the canvas. It needs two shaders where
 * three's bloom and output passes need nine, and without a GPU each takes long to compile.
 */
export class Film {
  readonly negative = new WebGLRenderTarget(1, 1, {
    type: HalfFloatType,
    samples: 4,
    resolveDepthBuffer: false,
  })
  private readonly levels = Array.from(
    { length: BLOOM_LEVELS },
    () => new WebGLRenderTarget(1, 1, { type: HalfFloatType, depthBuffer: false }),
  )
  private readonly blurring = {
    source: { value: null as Texture | null },
    reach: { value: new Vector2() },
    threshold: { value: 0 },
    gain: { value: 1 },
  }
  private readonly blur = new ShaderMaterial({
    vertexShader,
    fragmentShader: blur,
    uniforms: this.blurring,
    transparent: true,
  })
  private readonly print = new ShaderMaterial({
    vertexShader,
    fragmentShader: develop,
    uniforms: {
      scene: { value: this.negative.texture },
      bloom: { value: this.levels[0]!.texture },
      bloomShare: { value: BLOOM_SHARE },
    },
    depthTest: false,
  })
  private readonly quad = new FullScreenQuad()

  constructor(private readonly renderer: WebGLRenderer) {}

  setSize(width: number, height: number): void {
    this.negative.setSize(width, height)
    this.levels.forEach((level, at) =>
      level.setSize(Math.max(1, width >> (at + 1)), Math.max(1, height >> (at + 1))),
    )
  }

  develop(): void {
    const { levels, negative } = this
    this.blur.blending = NoBlending
    levels.forEach((level, at) =>
      this.spread(levels[at - 1] ?? negative, level, at === 0 ? BLOOM_THRESHOLD : 0, 1),
    )
    this.blur.blending = AdditiveBlending
    for (let at = levels.length - 1; at > 0; at--) {
      this.spread(levels[at]!, levels[at - 1]!, 0, BLOOM_FALLOFF)
    }
    this.pass(this.print, null)
  }

  dispose(): void {
    for (const made of [this.negative, ...this.levels, this.blur, this.print]) made.dispose()
  }

  private spread(
    from: WebGLRenderTarget,
    to: WebGLRenderTarget,
    threshold: number,
    gain: number,
  ): void {
    const texels = from.width > to.width ? 1 : 0.6
    this.blurring.source.value = from.texture
    this.blurring.reach.value.set(texels / from.width, texels / from.height)
    this.blurring.threshold.value = threshold
    this.blurring.gain.value = gain
    this.pass(this.blur, to)
  }

  private pass(material: ShaderMaterial, target: WebGLRenderTarget | null): void {
    this.quad.material = material
    this.renderer.setRenderTarget(target)
    this.quad.render(this.renderer)
  }
}
