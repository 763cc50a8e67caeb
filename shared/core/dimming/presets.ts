import { toDigits } from './number-format'
import type { Curve } from './schema'

export interface CurvePreset {
  title: string
  summary: string
  curve: Curve
}

const curveOf = (...points: [lux: number, percent: number][]): Curve =>
  points.map(([lux, percent]) => ({ lux, percent }))

/** A power law over log lux, from `minPercent` at 0.1 lx to 100 % at 1000 lx. */
function powerCurve(exponent: number, minPercent: number): Curve {
  return [0.1, 1, 10, 100, 1000].map((lux, index) => ({
    lux,
    percent: toDigits(minPercent + (100 - minPercent) * (index / 4) ** exponent, 3),
  }))
}

export const CURVE_PRESETS: readonly CurvePreset[] = [
  {
    title: 'Bedroom',
    summary: 'Barely there in the dark, and full by day.',
    curve: curveOf([0.1, 0.045], [1, 0.4], [10, 4], [100, 35], [500, 100]),
  },
  {
    title: 'Living room',
    summary: 'Easy to read across a room, even at night.',
    curve: curveOf([0.1, 2], [3, 6], [50, 30], [500, 100]),
  },
  {
    title: 'Linear',
    summary: 'The same rise in duty for each tenfold of light.',
    curve: powerCurve(1, 1),
  },
  {
    title: 'Gamma 2.2',
    summary: 'About the same rise, to the eye, for each tenfold of light.',
    curve: powerCurve(2.2, 0.2),
  },
  {
    title: 'Original dimmer',
    summary: 'Stops at 1.2 %, as the published Capello dimmer does. The rest is an estimate.',
    curve: curveOf(
      [0.01, 1.2],
      [0.1, 4.3],
      [1, 15],
      [10, 42],
      [100, 74],
      [1000, 92],
      [10_000, 100],
    ),
  },
]

export function presetOf(curve: Curve): CurvePreset | undefined {
  return CURVE_PRESETS.find(
    (preset) =>
      preset.curve.length === curve.length &&
      preset.curve.every(
        ({ lux, percent }, at) => lux === curve[at]!.lux && percent === curve[at]!.percent,
      ),
  )
}
