/** The scales of the dimming plots. A share runs from 0, at the left or the bottom, to 1. */
import { formatTimeOfDay, MINUTES_PER_DAY } from '../../base/time/time-of-day'
import { fromLightness, toLightness } from './lightness'
import { toDigits } from './number-format'
import { MIN_PLOT_LUX, MAX_PLOT_LUX } from './steps'

export interface Tick {
  value: number
  label: string
  /** A second line under the label. */
  note?: string
}

export interface Axis {
  title: string
  ticks: Tick[]
  /** A value outside the axis is clamped to its nearer end. */
  toShare(value: number): number
  /** The value at that share, rounded as a builder would type it. */
  fromShare(share: number): number
}

const clampShare = (share: number): number => Math.min(1, Math.max(0, share))
const ticksAt = (values: number[]): Tick[] =>
  values.map((value) => ({ value, label: value.toLocaleString('en') }))

function logAxis(title: string, min: number, max: number, ticks: Tick[]): Axis {
  return {
    title,
    ticks,
    toShare: (value) => clampShare(Math.log(value / min) / Math.log(max / min)),
    fromShare: (share) => toDigits(min * (max / min) ** clampShare(share), 2),
  }
}

/** An axis from 0 to `max`, with ticks at a round interval. */
export function linearAxis(title: string, max: number, digits = 3): Axis {
  const decade = 10 ** Math.floor(Math.log10(max / 6))
  const interval = [1, 2, 5, 10].map((times) => times * decade).find((step) => max / step <= 6)!
  const count = Math.floor(max / interval) + 1
  return {
    title,
    ticks: ticksAt(Array.from({ length: count }, (_, index) => index * interval)),
    toShare: (value) => clampShare(value / max),
    fromShare: (share) => toDigits(max * clampShare(share), digits),
  }
}

const ROOMS: Record<number, string> = {
  0.1: 'moonlight',
  10: 'dusk',
  100: 'lamps',
  10_000: 'daylight',
}

export const LUX_AXIS = logAxis(
  'Room light, lx',
  MIN_PLOT_LUX,
  MAX_PLOT_LUX,
  ticksAt([0.01, 0.1, 1, 10, 100, 1000, 10_000]).map((tick) => ({
    ...tick,
    note: ROOMS[tick.value],
  })),
)

const MINUTE_STEP = 5

export const DAY_AXIS: Axis = {
  title: 'Time of day',
  ticks: [0, 4, 8, 12, 16, 20, 24].map((hour) => ({
    value: hour * 60,
    label: formatTimeOfDay(hour * 60),
  })),
  toShare: (minute) => clampShare(minute / MINUTES_PER_DAY),
  fromShare: (share) =>
    Math.min(
      MINUTES_PER_DAY - MINUTE_STEP,
      Math.round((clampShare(share) * MINUTES_PER_DAY) / MINUTE_STEP) * MINUTE_STEP,
    ),
}

/** Three scales for the same quantity, the percent of full light. */
export const BRIGHTNESS_AXES = {
  perceived: {
    title: 'Perceived brightness, L*',
    ticks: [0, 20, 40, 60, 80, 100].map((at) => ({ value: fromLightness(at), label: String(at) })),
    toShare: (percent) => clampShare(toLightness(percent) / 100),
    fromShare: (share) => toDigits(fromLightness(100 * clampShare(share)), 3),
  },
  duty: linearAxis('Duty, % of full light', 100),
  log: logAxis('Duty, % of full light', 0.01, 100, ticksAt([0.01, 0.1, 1, 10, 100])),
} satisfies Record<string, Axis>

export type BrightnessView = keyof typeof BRIGHTNESS_AXES
