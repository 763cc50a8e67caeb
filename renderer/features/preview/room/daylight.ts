import { Color, MathUtils } from 'three'
import { weightedSum } from '@shared/core/photometry/colour'
import { mattLuminance } from '@shared/core/photometry/light'
import { upwardShare, type AreaLight } from '../shading/lighting'

/** Each colour at night (0.03 lx), at dusk (3 lx) and by day (300 lx). */
const COLOURS = {
  dome: ['#cdd8ff', '#cfc4cf', '#f6f5f7'],
  window: ['#dfe6ff', '#ffab4d', '#fff2dd'],
  horizon: ['#b9c8ff', '#ff7a2a', '#e4eefc'],
  zenith: ['#9db2ff', '#7370d8', '#79aef5'],
}

/** The shares of the nightstand's light that these give. The rest is ambient. */
const SHARES = { window: 0.36, door: 0.16 }
/** The luminances outside, as multiples of that of white paper in the room. */
const OUTSIDE = { horizon: 4.5, zenith: 1.7, moon: 900 }

const WINDOW = { azimuthDegrees: 138, elevationDegrees: 30, widthDegrees: 36, heightDegrees: 44 }
const DOOR = { azimuthDegrees: 35, elevationDegrees: 28, widthDegrees: 50, heightDegrees: 50 }

/** The room's own light, in cd/m², such that an open, level surface gets `roomLux`. */
export function daylight(roomLux: number) {
  const phase = MathUtils.clamp(Math.log10(roomLux / 0.03) / 2, 0, 2)
  const white = mattLuminance(roomLux, 1)
  const tinted = (name: keyof typeof COLOURS, share: number): Color => {
    const [from, to] = COLOURS[name].slice(phase < 1 ? 0 : 1).map((hex) => new Color(hex))
    const colour = from!.lerp(to!, phase < 1 ? phase : phase - 1)
    return colour.multiplyScalar((share * white) / weightedSum([colour.r, colour.g, colour.b]))
  }
  const dome = tinted('dome', 1 - SHARES.window - SHARES.door)
  const areaLights: [AreaLight, AreaLight] = [
    { ...WINDOW, radiance: tinted('window', SHARES.window / upwardShare(WINDOW)) },
    { ...DOOR, radiance: tinted('dome', SHARES.door / upwardShare(DOOR)) },
  ]
  return {
    dome,
    areaLights,
    horizon: tinted('horizon', OUTSIDE.horizon),
    zenith: tinted('zenith', OUTSIDE.zenith),
    moon: tinted('window', OUTSIDE.moon * Math.max(0, 1 - phase) ** 4),
  }
}
