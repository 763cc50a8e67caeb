/** What is on the display at a moment. `text-clock/scenes-row.c` comes to the same. */
import { wallClock } from '../../base/time/zones'
import { BLANK, dateLine, messageLine, timeLine, type Cell } from './line'
import type { Panel } from './panel'
import type { TextDesign } from './schema'

/** Where in a minute the turns of the date and of the message begin. */
export const DATE_SECOND = 10
export const MESSAGE_SECOND = 30
/** How long a text that fits stands still. */
export const STANDING_SECONDS = 4

export const isSingle = (panel: Panel): boolean => panel.characters === 1

const windowOn = (panel: Panel, line: Cell[], first: number): Cell[] =>
  Array.from({ length: panel.characters }, (_, position) => line[first + position] ?? BLANK)

export const centred = (panel: Panel, line: Cell[]): Cell[] =>
  windowOn(panel, line, -Math.max(0, Math.floor((panel.characters - line.length) / 2)))

/** How many steps the turn of a line of that length lasts. */
export function stepsOfTurn(panel: Panel, length: number, stepsPerSecond: number): number {
  if (length > panel.characters) return length + panel.characters - 1
  return length > 0 ? STANDING_SECONDS * stepsPerSecond : 0
}

/** A line that fits stands still, and a longer one comes in from the right. */
export const cellsOfStep = (panel: Panel, line: Cell[], step: number): Cell[] =>
  line.length > panel.characters
    ? windowOn(panel, line, step + 1 - panel.characters)
    : centred(panel, line)

function turnAt(panel: Panel, { display }: TextDesign, wall: Date): Cell[] | undefined {
  const { date, message, stepsPerSecond = 0 } = display
  const seconds = wall.getUTCSeconds() + wall.getUTCMilliseconds() / 1000
  const isLate = seconds >= MESSAGE_SECOND
  const [everyMinutes, from] = isLate
    ? [message?.everyMinutes, MESSAGE_SECOND]
    : [date?.everyMinutes, DATE_SECOND]
  if (!everyMinutes || wall.getUTCMinutes() % everyMinutes !== 0 || seconds < from) return undefined
  const line = isLate ? messageLine(panel, display) : dateLine(panel, display, wall)
  const step = Math.floor((seconds - from) * stepsPerSecond)
  if (step >= stepsOfTurn(panel, line.length, stepsPerSecond)) return undefined
  return cellsOfStep(panel, line, step)
}

/** A single character is taken to spell the time all the while, a place each second. */
export function cellsAt(panel: Panel, design: TextDesign, utcMs: number): Cell[] {
  const wall = wallClock(design.timezone, utcMs)
  const time = timeLine(panel, design.display, wall)
  if (isSingle(panel)) return windowOn(panel, time, wall.getUTCSeconds() % time.length)
  return turnAt(panel, design, wall) ?? centred(panel, time)
}

/** The same, but all that a single character spells. */
export function wholeTextAt(panel: Panel, design: TextDesign, utcMs: number): Cell[] {
  if (!isSingle(panel)) return cellsAt(panel, design, utcMs)
  return timeLine(panel, design.display, wallClock(design.timezone, utcMs))
}
