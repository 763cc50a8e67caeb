import type { PlotPoint } from '@shared/core/dimming/points'
import { luxAtShare } from '@shared/core/dimming/steps'

const SEGMENT_COUNT = 400

/** Samples a function of the room's light along the whole lux axis. */
export const lineOverLux = (valueAt: (lux: number) => number): PlotPoint[] =>
  Array.from({ length: SEGMENT_COUNT + 1 }, (_, at) => luxAtShare(at / SEGMENT_COUNT)).map((x) => ({
    x,
    y: valueAt(x),
  }))
