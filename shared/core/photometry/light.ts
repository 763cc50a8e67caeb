import type { Emitters, Frame } from '../../base/frame'
import { areaMm2 } from '../geometry/geometry'
import type { Face } from '../geometry/model'

const MM2_PER_M2 = 1e6

/** The light that leaves one window straight ahead. */
export interface WindowLight {
  candela: number
  /** The same light with melanopic (circadian) and with scotopic (rod) weighting. */
  melanopicCandela: number
  scotopicCandela: number
  areaM2: number
}

/** The light of each of the face's windows, in their order. */
export function windowLights(
  { windows, optics }: Face,
  { primaries }: Emitters,
  frame: Frame,
): WindowLight[] {
  const areas = windows.map(({ shape }) => areaMm2(shape))
  const litMm2 = new Map<number, number>()
  windows.forEach(({ emitters }, at) => {
    for (const emitter of emitters) litMm2.set(emitter, (litMm2.get(emitter) ?? 0) + areas[at]!)
  })
  return windows.map(({ emitters }, at) => {
    const light = {
      candela: 0,
      melanopicCandela: 0,
      scotopicCandela: 0,
      areaM2: areas[at]! / MM2_PER_M2,
    }
    for (const emitter of areas[at] ? emitters : []) {
      // A diffuser spreads the light over the whole cell, and the plate stops most of it.
      const spreadMm2 = optics.diffuser?.cellAreaMm2 ?? litMm2.get(emitter)!
      const passed = optics.transmission * Math.min(1, areas[at]! / spreadMm2)
      primaries.forEach((primary, index) => {
        const candela = passed * primary.candela * (frame[emitter * primaries.length + index] ?? 0)
        light.candela += candela
        light.melanopicCandela += candela * primary.melanopicRatio
        light.scotopicCandela += candela * primary.scotopicRatio
      })
    }
    return light
  })
}

/** All the lit windows as one. */
export function totalLight(lights: readonly WindowLight[]): WindowLight {
  const lit = lights.filter(({ candela }) => candela > 0)
  const sum = (key: keyof WindowLight): number =>
    lit.reduce((total, light) => total + light[key], 0)
  return {
    candela: sum('candela'),
    melanopicCandela: sum('melanopicCandela'),
    scotopicCandela: sum('scotopicCandela'),
    areaM2: sum('areaM2'),
  }
}

/** The luminance, in cd/m². */
export function luminanceOf({ candela, areaM2 }: WindowLight): number {
  return candela > 0 ? candela / areaM2 : 0
}

/** The light on an eye straight in front of the clock that looks at it. */
export function lightAtEye(
  { windows, optics }: Face,
  lights: readonly WindowLight[],
  distanceM: number,
) {
  const atEye = { lux: 0, melanopicLux: 0 }
  windows.forEach(({ xMm = 0, yMm = 0 }, at) => {
    const rangeM = Math.hypot(xMm / 1000, yMm / 1000, distanceM)
    // Light arrives at a slant, and leaves a flat window at the same slant.
    const luxPerCandela = (distanceM / rangeM) ** (optics.allRound ? 1 : 2) / rangeM ** 2
    atEye.lux += lights[at]!.candela * luxPerCandela
    atEye.melanopicLux += lights[at]!.melanopicCandela * luxPerCandela
  })
  return atEye
}

/** The luminance of a matt surface under `lux`, in cd/m². */
export function mattLuminance(lux: number, reflectance: number): number {
  return (reflectance * lux) / Math.PI
}

const ROOM_SURFACE_M2 = 60
const ROOM_REFLECTANCE = 0.5

/** What the clock's light adds everywhere once it has bounced round a bedroom. */
export function bouncedLux(candela: number, allRound = false): number {
  const lumens = candela * Math.PI * (allRound ? 4 : 1)
  return (lumens * ROOM_REFLECTANCE) / (ROOM_SURFACE_M2 * (1 - ROOM_REFLECTANCE))
}
