import { toDigits } from './number-format'
import type { Curve } from './schema'

export interface Preset {
  title: string
  summary: string
  curve: Curve
}

const through = (...points: [lux: number, percent: number][]): Curve =>
  points.map(([lux, percent]) => ({ lux, percent }))

/** A power of the way along the logarithmic axis, from a percent at 0.1 lx to full at 1000 lx. */
function power(exponent: number, leastPercent: number): Curve {
  return [0.1, 1, 10, 100, 1000].map((lux, index) => ({
    lux,
    percent: toDigits(leastPercent + (100 - leastPercent) * (index / 4) ** exponent, 3),
  }))
}

export const PRESETS: readonly Preset[] = [
  {
    title: 'Bedroom',
    summary: 'Barely there in the dark, and full by day.',
    curve: through([0.1, 0.045], [1, 0.4], [10, 4], [100, 35], [500, 100]),
  },
  {
    title: 'Living room',
    summary: 'Easy to read across a room, even at night.',
    curve: through([0.1, 2], [3, 6], [50, 30], [500, 100]),
  },
  {
    title: 'Linear',
    summary: 'The same rise in duty for each tenfold of light.',
    curve: power(1, 1),
  },
  {
    title: 'Gamma 2.2',
    summary: 'About the same rise, to the eye, for each tenfold of light.',
    curve: power(2.2, 0.2),
  },
  {
    title: 'Original dimmer',
    summary: 'Stops at 1.2 %, as the published Capello dimmer does. The rest is an estimate.',
    curve: through(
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

export function presetOf(curve: Curve): Preset | undefined {
  return PRESETS.find(
    (preset) =>
      preset.curve.length === curve.length &&
      preset.curve.every(
        ({ lux, percent }, at) => lux === curve[at]!.lux && percent === curve[at]!.percent,
      ),
  )
}
