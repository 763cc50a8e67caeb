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
import transform from './transform.glsl?raw'

const MAX_BOXES = 5
/** A wide lamp reaches a little way round a surface that faces away from its centre. */
const WRAP = 0.15
const NO_ROOM_MM = -1e6

/** A softbox or a window, far away. Azimuth 0 is in front of the clock, and 90 to its right. */
export interface AreaLight {
  azimuthDegrees: number
  elevationDegrees: number
  widthDegrees: number
  heightDegrees: number
  slant?: number
  radiance: Color
}

/** A box that casts a shadow. The radius rounds its corners, as seen from the front. */
export interface Occluder {
  box: Box3
  radiusMm?: number
}

const uniform = <Value>(value: Value): IUniform<Value> => ({ value })
const uniformArray = <Value>(length: number, make: () => Value) =>
  uniform(Array.from({ length }, make))
const halfTangent = (degrees: number): number => Math.tan(MathUtils.degToRad(degrees / 2))

export function directionOf(azimuthDegrees: number, elevationDegrees: number): Vector3 {
  const [polar, azimuth] = [90 - elevationDegrees, azimuthDegrees].map(MathUtils.degToRad)
  return new Vector3().setFromSphericalCoords(1, polar!, azimuth!)
}

const UNLIT: AreaLight = {
  azimuthDegrees: 0,
  elevationDegrees: 0,
  widthDegrees: 1,
  heightDegrees: 1,
  radiance: new Color(0),
}

function areaLightUniform({
  widthDegrees,
  heightDegrees,
  slant = 0,
  radiance,
  ...angles
}: AreaLight) {
  const ahead = directionOf(angles.azimuthDegrees, angles.elevationDegrees)
  const across = directionOf(angles.azimuthDegrees + 90, 0)
  return {
    axes: new Matrix3().fromArray([...across, ...ahead.clone().cross(across), ...ahead]),
    shape: new Vector3(halfTangent(widthDegrees), halfTangent(heightDegrees), slant),
    radiance,
  }
}

/** The luminance of level white paper under an area light of 1 cd/m², as in `diffuseLight`. */
export function upwardShare(areaLight: Omit<AreaLight, 'radiance'>): number {
  const steradians = 4 * halfTangent(areaLight.widthDegrees) * halfTangent(areaLight.heightDegrees)
  const facing = (Math.sin(MathUtils.degToRad(areaLight.elevationDegrees)) + WRAP) / (1 + WRAP)
  return (steradians / Math.PI) * facing
}

/** The light of one scene, shared by all its materials. The GLSL files explain each uniform. */
export class SceneLighting {
  readonly uniforms = {
    floorY: uniform(0),
    mirrorFadeMm: uniform(1),
    exposure: uniform(1),
    sky: uniform(new Color()),
    ground: uniform(new Color()),
    keyLight: uniform(areaLightUniform(UNLIT)),
    fillLight: uniform(areaLightUniform(UNLIT)),
    rimLight: uniform(areaLightUniform(UNLIT)),
    glowCentre: uniform(new Vector3()),
    glowIntensity: uniform(new Color(0)),
    glowRadiusMm: uniform(1),
    glowAllRound: uniform(0),
    boxCount: uniform(0),
    boxCentres: uniformArray(MAX_BOXES, () => new Vector3()),
    boxSizes: uniformArray(MAX_BOXES, () => new Vector4()),
    roomCorner: uniform(new Vector3().setScalar(NO_ROOM_MM)),
    recessFront: uniform(new Vector3()),
    recessShape: uniform(new Vector3()),
  }

  private readonly materials = new Map<string, ShaderMaterial>()

  constructor(private readonly seenBy: 'camera' | 'eye') {}

  setAreaLights(key: AreaLight, fill: AreaLight, rim: AreaLight = UNLIT): void {
    this.uniforms.keyLight.value = areaLightUniform(key)
    this.uniforms.fillLight.value = areaLightUniform(fill)
    this.uniforms.rimLight.value = areaLightUniform(rim)
  }

  /** The first box must be the clock's. */
  setOccluders(boxes: readonly Occluder[]): void {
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
        vertexShader: transform + light + vertexShader,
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
