import type { Frame, Moment } from '../../base/frame'
import { wallClock } from '../../base/time/zones'
import type { MovementDesign } from './schema'
import { SOLAR_DAY_MS, STYLES } from './styles'

/** The ticks in one turn of the hour, minute and second hands: the order of a frame. */
export const TICKS_PER_TURN = [43_200, 3600, 60] as const

export const handsAt = (ticks: number): Frame =>
  Float32Array.from(TICKS_PER_TURN, (turn) => (ticks % turn) / turn)

/** The number of ticks in a time span, at the style's mean rate. */
export const ticksIn = ({ display }: MovementDesign, spanMs: number): number =>
  (spanMs * (SOLAR_DAY_MS / STYLES[display.style].dayMs)) / 1000

/** Ticks from twelve, for hands that were set right at midnight and have kept their mean rate. */
export function ticksAt(design: MovementDesign, utcMs: number): number {
  const wallMs = wallClock(undefined, utcMs).getTime()
  const sinceMidnightMs = ((wallMs % SOLAR_DAY_MS) + SOLAR_DAY_MS) % SOLAR_DAY_MS
  return Math.floor(ticksIn(design, sinceMidnightMs))
}

export function readHands(design: MovementDesign, { utcMs }: Moment): string {
  return new Date(ticksAt(design, utcMs) * 1000).toISOString().slice(11, 19)
}

const RADIUS_ROWS = 7
const HAND_MARKS = [
  { mark: '#', reach: 0.45 },
  { mark: '*', reach: 0.75 },
  { mark: '.', reach: 0.8 },
]

export function drawDial(design: MovementDesign, { utcMs }: Moment): string {
  const size = 2 * RADIUS_ROWS + 1
  const rows = Array.from({ length: size }, () => Array<string>(2 * size).fill(' '))
  function put(text: string, turns: number, radius: number): void {
    const angle = 2 * Math.PI * turns
    const column = Math.round(2 * (RADIUS_ROWS + radius * Math.sin(angle)))
    rows[Math.round(RADIUS_ROWS - radius * Math.cos(angle))]!.splice(column, text.length, ...text)
  }
  for (let hour = 1; hour <= 12; hour++) put(String(hour), hour / 12, RADIUS_ROWS)
  const hands = handsAt(ticksAt(design, utcMs))
  for (const [channel, { mark, reach }] of [...HAND_MARKS.entries()].reverse()) {
    for (let radius = 0.5; radius <= reach * RADIUS_ROWS; radius += 0.5) {
      put(mark, hands[channel]!, radius)
    }
  }
  put('o', 0, 0)
  return rows.map((row) => row.join('').trimEnd()).join('\n')
}
