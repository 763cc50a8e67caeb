import {
  type Box3,
  Color,
  MathUtils,
  Matrix3,
  ShaderMaterial,
  Vector3,
  Vector4,
  type IUniform,
} from 'three'
import eye from './eye.glsl?raw'
import light from './light.glsl?raw'
import noise from './noise.glsl?raw'
import place from './place.glsl?raw'

const MAX_BOXES = 5
/** A wide lamp reaches a little way round a surface that faces away from its centre. */
const WRAP = 0.15
const NO_ROOM_MM = -1e6

/** A softbox or a window, far away. Azimuth 0 is in front of the clock, and 90 to its right. */
export interface Panel {
  azimuthDegrees: number
  elevationDegrees: number
  widthDegrees: number
  heightDegrees: number
  slant?: number
  radiance: Color
}

/** What casts a shadow. The radius rounds its corners, as seen from the front. */
export interface Body {
  box: Box3
  radiusMm?: number
}

const uniform = <Value>(value: Value): IUniform<Value> => ({ value })
const several = <Value>(length: number, make: () => Value) => uniform(Array.from({ length }, make))
const halfTangent = (degrees: number): number => Math.tan(MathUtils.degToRad(degrees / 2))

export function towards(azimuthDegrees: number, elevationDegrees: number): Vector3 {
  const [polar, azimuth] = [90 - elevationDegrees, azimuthDegrees].map(MathUtils.degToRad)
  return new Vector3().setFromSphericalCoords(1, polar!, azimuth!)
}

const UNLIT: Panel = {
  azimuthDegrees: 0,
  elevationDegrees: 0,
  widthDegrees: 1,
  heightDegrees: 1,
  radiance: new Color(0),
}

function panelUniform({ widthDegrees, heightDegrees, slant = 0, radiance, ...place }: Panel) {
  const ahead = towards(place.azimuthDegrees, place.elevationDegrees)
  const across = towards(place.azimuthDegrees + 90, 0)
  return {
    axes: new Matrix3().fromArray([...across, ...ahead.clone().cross(across), ...ahead]),
    shape: new Vector3(halfTangent(widthDegrees), halfTangent(heightDegrees), slant),
    radiance,
  }
}

/** The luminance of level white paper under a panel of 1 cd/m², as `diffuseLight` works it out. */
export function upwardShare(panel: Omit<Panel, 'radiance'>): number {
  const steradians = 4 * halfTangent(panel.widthDegrees) * halfTangent(panel.heightDegrees)
  const facing = (Math.sin(MathUtils.degToRad(panel.elevationDegrees)) + WRAP) / (1 + WRAP)
  return (steradians / Math.PI) * facing
}

/** The light of one scene, shared by all its materials. The GLSL files explain each uniform. */
export class Lighting {
  readonly uniforms = {
    floorY: uniform(0),
    mirrorFadeMm: uniform(1),
    exposure: uniform(1),
    sky: uniform(new Color()),
    ground: uniform(new Color()),
    keyLight: uniform(panelUniform(UNLIT)),
    fillLight: uniform(panelUniform(UNLIT)),
    rimLight: uniform(panelUniform(UNLIT)),
    glowCentre: uniform(new Vector3()),
    glowIntensity: uniform(new Color(0)),
    glowRadiusMm: uniform(1),
    glowAllRound: uniform(0),
    boxCount: uniform(0),
    boxCentres: several(MAX_BOXES, () => new Vector3()),
    boxSizes: several(MAX_BOXES, () => new Vector4()),
    roomCorner: uniform(new Vector3().setScalar(NO_ROOM_MM)),
    recessFront: uniform(new Vector3()),
    recessShape: uniform(new Vector3()),
  }

  private readonly materials = new Map<string, ShaderMaterial>()

  constructor(private readonly seenBy: 'camera' | 'eye') {}

  setPanels(key: Panel, fill: Panel, rim: Panel = UNLIT): void {
    this.uniforms.keyLight.value = panelUniform(key)
    this.uniforms.fillLight.value = panelUniform(fill)
    this.uniforms.rimLight.value = panelUniform(rim)
  }

  /** Starting with the clock. */
  setBodies(boxes: readonly Body[]): void {
    const { boxCount, boxCentres, boxSizes } = this.uniforms
    boxCount.value = Math.min(MAX_BOXES, boxes.length)
    boxes.slice(0, MAX_BOXES).forEach(({ box, radiusMm = 0 }, at) => {
      box.getCenter(boxCentres.value[at]!)
      const { x, y, z } = box.getSize(new Vector3()).divideScalar(2)
      boxSizes.value[at]!.set(x, y, z, Math.min(radiusMm, x, y))
    })
  }

  /** A material in this light. It lasts as long as the scene, so no edit compiles a shader again. */
  material(
    key: string,
    describe: () => ConstructorParameters<typeof ShaderMaterial>[0] & object,
  ): ShaderMaterial {
    if (!this.materials.has(key)) {
      const { vertexShader, fragmentShader, uniforms, defines, ...settings } = describe()
      const material = new ShaderMaterial({
        ...settings,
        defines: { MAX_BOXES, WRAP, EYE: this.seenBy === 'eye', ...defines },
        uniforms: { ...this.uniforms, ...uniforms },
        vertexShader: place + light + vertexShader,
        fragmentShader: eye + light + noise + fragmentShader,
      })
      this.materials.set(key, material)
    }
    return this.materials.get(key)!
  }

  dispose(): void {
    this.materials.forEach((material) => material.dispose())
  }
}
