import type { PlotPoint } from '@shared/core/dimming/points'
import { luxAtShare } from '@shared/core/dimming/steps'

const PIECES = 400

/** A function of the room's light, from one end of the axis to the other. */
export const lineOverLux = (valueAt: (lux: number) => number): PlotPoint[] =>
  Array.from({ length: PIECES + 1 }, (_, at) => luxAtShare(at / PIECES)).map((x) => ({
    x,
    y: valueAt(x),
  }))
