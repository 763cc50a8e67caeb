import {
  Box3,
  Group,
  Mesh,
  Plane,
  Vector3,
  type BufferGeometry,
  type Material,
  type Ray,
} from 'three'
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js'
import type { Frame } from '@shared/base/frame'
import { areaMm2, type Bounds } from '@shared/core/geometry/geometry'
import type { Rgb } from '@shared/core/geometry/glow'
import type { Face } from '@shared/core/geometry/model'
import { pickAt, pickBounds } from '@shared/core/geometry/pick'
import type { LoadedFace } from '../loaded-face'
import type { Occluder, SceneLighting } from '../shading/lighting'
import { finishOf, surfaceMaterial } from '../shading/surface'
import { occludersOf, openingOf } from './occluders'
import { Decals } from './decals'
import { partGeometry, slabGeometry } from './solids'

/** The clock alone, at the origin, for any scene to light. It knows no kind of display. */
export class ClockModel {
  readonly face: Face
  readonly object = new Group()
  readonly bounds = new Box3()
  /** The boxes that cast the clock's shadow: one, or one for each sheet that stands apart. */
  readonly occluders: Occluder[]
  private readonly decals: Decals
  private readonly solids: Mesh[]
  private readonly hands: Mesh[]
  private picks: Map<number, Bounds> | undefined

  /** Replaces the previous model, and reuses the meshes that an edit has left unchanged. */
  constructor(
    loadedFace: LoadedFace,
    private readonly lighting: SceneLighting,
    previous?: ClockModel,
  ) {
    const { face } = loadedFace
    this.face = face
    this.decals = new Decals(loadedFace, lighting, previous?.decals)
    const keepsSolids =
      previous && JSON.stringify(previous.face.parts) === JSON.stringify(face.parts)
    this.solids = keepsSolids ? previous.solids.splice(0) : this.buildSolids(face)
    previous?.release()
    this.occluders = keepsSolids ? previous.occluders : occludersOf(face)
    this.hands = (face.hands ?? []).map((hand) => {
      const mesh = new Mesh(slabGeometry(hand), surfaceMaterial(lighting, finishOf(hand)))
      mesh.position.set(hand.xMm ?? 0, hand.yMm ?? 0, hand.zMm ?? 0)
      return mesh
    })
    this.object.add(...this.solids, ...this.hands, ...this.decals.meshes)
    this.bounds.setFromObject(this.object)

    const opening = face.parts.map(openingOf).find(Boolean)
    lighting.uniforms.recessFront.value = opening?.centre ?? new Vector3()
    lighting.uniforms.recessShape.value = opening?.shape ?? new Vector3()
    lighting.uniforms.floorY.value = -face.heightMm / 2
    lighting.uniforms.glowAllRound.value = face.optics.allRound ? 1 : 0
  }

  /** Turns the hands, lights each window at its radiance, and lets that light fall on the scene. */
  show(frame: Frame, radiances: readonly Rgb[]): void {
    this.face.hands?.forEach(({ channel }, at) => {
      this.hands[at]!.rotation.z = -2 * Math.PI * (frame[channel] ?? 0)
    })
    this.decals.setRadiances(radiances)

    const { glowCentre, glowIntensity, glowRadiusMm } = this.lighting.uniforms
    const intensity = new Vector3()
    const lit = new Box3()
    this.face.windows.forEach(({ shape, xMm = 0, yMm = 0, zMm = 0 }, at) => {
      const radiance = new Vector3(...radiances[at]!)
      if (radiance.lengthSq() === 0) return
      intensity.addScaledVector(radiance, areaMm2(shape))
      lit.expandByPoint(new Vector3(xMm, yMm, zMm))
    })
    glowIntensity.value.setFromVector3(intensity)
    lit.getCenter(glowCentre.value)
    glowRadiusMm.value = 1 + lit.getSize(new Vector3()).length() / 3
  }

  pick(ray: Ray): number | undefined {
    const zMm = this.face.windows.find(({ pick }) => pick !== undefined)?.zMm ?? 0
    this.picks ??= pickBounds(this.face)
    const hit = ray.intersectPlane(new Plane(new Vector3(0, 0, 1), -zMm), new Vector3())
    return hit && ray.direction.z < 0 ? pickAt(this.picks, [hit.x, hit.y]) : undefined
  }

  dispose(): void {
    this.release()
    this.decals.dispose()
  }

  private release(): void {
    this.object.removeFromParent()
    for (const { geometry } of [...this.solids, ...this.hands]) geometry.dispose()
  }

  /** One mesh for each finish, so that a hundred pins cost no more than one. */
  private buildSolids(face: Face): Mesh[] {
    const groups = new Map<Material, BufferGeometry[]>()
    for (const part of face.parts) {
      const opening = openingOf(part)
      const isMitred = part.material === 'wood' && opening?.isRound === false
      const mitreMm = isMitred ? Math.round(opening.shape.x - opening.shape.y) : undefined
      const material = surfaceMaterial(this.lighting, { ...finishOf(part), mitreMm })
      const geometry = partGeometry(part)
      if (!groups.has(material)) groups.set(material, [])
      groups.get(material)!.push(geometry)
    }
    return [...groups].map(([material, pieces]) => new Mesh(mergeGeometries(pieces), material))
  }
}
