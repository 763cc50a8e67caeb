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
import composite from './composite.glsl?raw'

const BLOOM_LEVELS = 5
/** Light well below this hardly blooms. */
const BLOOM_THRESHOLD = 1.5
const BLOOM_SHARE = 0.3
/** The weight of each wider bloom level, relative to the one before. */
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
export class BloomPipeline {
  readonly sceneTarget = new WebGLRenderTarget(1, 1, {
    type: HalfFloatType,
    samples: 4,
    resolveDepthBuffer: false,
  })
  private readonly levels = Array.from(
    { length: BLOOM_LEVELS },
    () => new WebGLRenderTarget(1, 1, { type: HalfFloatType, depthBuffer: false }),
  )
  private readonly blurUniforms = {
    source: { value: null as Texture | null },
    tapOffset: { value: new Vector2() },
    threshold: { value: 0 },
    gain: { value: 1 },
  }
  private readonly blur = new ShaderMaterial({
    vertexShader,
    fragmentShader: blur,
    uniforms: this.blurUniforms,
    transparent: true,
  })
  private readonly composite = new ShaderMaterial({
    vertexShader,
    fragmentShader: composite,
    uniforms: {
      scene: { value: this.sceneTarget.texture },
      bloom: { value: this.levels[0]!.texture },
      bloomShare: { value: BLOOM_SHARE },
    },
    depthTest: false,
  })
  private readonly quad = new FullScreenQuad()

  constructor(private readonly renderer: WebGLRenderer) {}

  setSize(width: number, height: number): void {
    this.sceneTarget.setSize(width, height)
    this.levels.forEach((level, at) =>
      level.setSize(Math.max(1, width >> (at + 1)), Math.max(1, height >> (at + 1))),
    )
  }

  render(): void {
    const { levels, sceneTarget } = this
    this.blur.blending = NoBlending
    levels.forEach((level, at) =>
      this.blurPass(levels[at - 1] ?? sceneTarget, level, at === 0 ? BLOOM_THRESHOLD : 0, 1),
    )
    this.blur.blending = AdditiveBlending
    for (let at = levels.length - 1; at > 0; at--) {
      this.blurPass(levels[at]!, levels[at - 1]!, 0, BLOOM_FALLOFF)
    }
    this.pass(this.composite, null)
  }

  dispose(): void {
    for (const resource of [this.sceneTarget, ...this.levels, this.blur, this.composite])
      resource.dispose()
  }

  private blurPass(
    from: WebGLRenderTarget,
    to: WebGLRenderTarget,
    threshold: number,
    gain: number,
  ): void {
    const texels = from.width > to.width ? 1 : 0.6
    this.blurUniforms.source.value = from.texture
    this.blurUniforms.tapOffset.value.set(texels / from.width, texels / from.height)
    this.blurUniforms.threshold.value = threshold
    this.blurUniforms.gain.value = gain
    this.pass(this.blur, to)
  }

  private pass(material: ShaderMaterial, target: WebGLRenderTarget | null): void {
    this.quad.material = material
    this.renderer.setRenderTarget(target)
    this.quad.render(this.renderer)
  }
}
