/** The scales of the dimming plots. A share runs from 0, at the left or the bottom, to 1. */
import { formatTimeOfDay, MINUTES_PER_DAY } from '../../base/time/time-of-day'
import { fromLightness, toLightness } from './lightness'
import { toDigits } from './number-format'
import { LEAST_LUX, MOST_LUX } from './steps'

export interface Tick {
  value: number
  label: string
  /** A second line under the label. */
  note?: string
}

export interface Axis {
  title: string
  ticks: Tick[]
  /** A value beyond an end is drawn at that end. */
  toShare(value: number): number
  /** Rounded as a builder would type it. */
  fromShare(share: number): number
}

const inRange = (share: number): number => Math.min(1, Math.max(0, share))
const ticksAt = (values: number[]): Tick[] =>
  values.map((value) => ({ value, label: value.toLocaleString('en') }))

function logAxis(title: string, least: number, most: number, ticks: Tick[]): Axis {
  return {
    title,
    ticks,
    toShare: (value) => inRange(Math.log(value / least) / Math.log(most / least)),
    fromShare: (share) => toDigits(least * (most / least) ** inRange(share), 2),
  }
}

/** From 0, with ticks at a round interval. */
export function linearAxis(title: string, most: number, digits = 3): Axis {
  const decade = 10 ** Math.floor(Math.log10(most / 6))
  const interval = [1, 2, 5, 10].map((times) => times * decade).find((step) => most / step <= 6)!
  const count = Math.floor(most / interval) + 1
  return {
    title,
    ticks: ticksAt(Array.from({ length: count }, (_, index) => index * interval)),
    toShare: (value) => inRange(value / most),
    fromShare: (share) => toDigits(most * inRange(share), digits),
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
  LEAST_LUX,
  MOST_LUX,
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
  toShare: (minute) => inRange(minute / MINUTES_PER_DAY),
  fromShare: (share) =>
    Math.min(
      MINUTES_PER_DAY - MINUTE_STEP,
      Math.round((inRange(share) * MINUTES_PER_DAY) / MINUTE_STEP) * MINUTE_STEP,
    ),
}

/** Three views of one percent of full light. */
export const BRIGHTNESS_AXES = {
  perceived: {
    title: 'Perceived brightness, L*',
    ticks: [0, 20, 40, 60, 80, 100].map((at) => ({ value: fromLightness(at), label: String(at) })),
    toShare: (percent) => inRange(toLightness(percent) / 100),
    fromShare: (share) => toDigits(fromLightness(100 * inRange(share)), 3),
  },
  duty: linearAxis('Duty, % of full light', 100),
  log: logAxis('Duty, % of full light', 0.01, 100, ticksAt([0.01, 0.1, 1, 10, 100])),
} satisfies Record<string, Axis>

export type BrightnessView = keyof typeof BRIGHTNESS_AXES
