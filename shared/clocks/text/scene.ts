/**
 * What the display shows at a moment: the time, or an interlude of the date or the message.
 * `text-clock/scenes-row.c` follows the same rules.
 */
import { wallClock } from '../../base/time/zones'
import { BLANK, dateLine, messageLine, timeLine, type TextCell } from './line'
import type { TextPanel } from './panel'
import type { TextDesign } from './schema'

/** The seconds of a minute at which the date and the message begin. */
export const DATE_SECOND = 10
export const MESSAGE_SECOND = 30
/** How long a text that fits stands still. */
export const STANDING_SECONDS = 4

export const isSingleCharacter = (panel: TextPanel): boolean => panel.characters === 1

const visibleCells = (panel: TextPanel, line: TextCell[], first: number): TextCell[] =>
  Array.from({ length: panel.characters }, (_, position) => line[first + position] ?? BLANK)

export const centred = (panel: TextPanel, line: TextCell[]): TextCell[] =>
  visibleCells(panel, line, -Math.max(0, Math.floor((panel.characters - line.length) / 2)))

/** How many scroll steps a line of that length stays on the display. */
export function interludeSteps(panel: TextPanel, length: number, stepsPerSecond: number): number {
  if (length > panel.characters) return length + panel.characters - 1
  return length > 0 ? STANDING_SECONDS * stepsPerSecond : 0
}

/** A line that fits stands still, and a longer one comes in from the right. */
export const cellsOfStep = (panel: TextPanel, line: TextCell[], step: number): TextCell[] =>
  line.length > panel.characters
    ? visibleCells(panel, line, step + 1 - panel.characters)
    : centred(panel, line)

function interludeAt(
  panel: TextPanel,
  { display }: TextDesign,
  wall: Date,
): TextCell[] | undefined {
  const { date, message, stepsPerSecond = 0 } = display
  const seconds = wall.getUTCSeconds() + wall.getUTCMilliseconds() / 1000
  const isMessageTime = seconds >= MESSAGE_SECOND
  const [everyMinutes, from] = isMessageTime
    ? [message?.everyMinutes, MESSAGE_SECOND]
    : [date?.everyMinutes, DATE_SECOND]
  if (!everyMinutes || wall.getUTCMinutes() % everyMinutes !== 0 || seconds < from) return undefined
  const line = isMessageTime ? messageLine(panel, display) : dateLine(panel, display, wall)
  const step = Math.floor((seconds - from) * stepsPerSecond)
  if (step >= interludeSteps(panel, line.length, stepsPerSecond)) return undefined
  return cellsOfStep(panel, line, step)
}

/**
 * The cells on show. A one-character display is drawn as spelling the time endlessly, a cell a
 * second.
 */
export function cellsAt(panel: TextPanel, design: TextDesign, utcMs: number): TextCell[] {
  const wall = wallClock(design.timezone, utcMs)
  const time = timeLine(panel, design.display, wall)
  if (isSingleCharacter(panel)) return visibleCells(panel, time, wall.getUTCSeconds() % time.length)
  return interludeAt(panel, design, wall) ?? centred(panel, time)
}

/** Like `cellsAt`, but gives the whole time for a one-character display. */
export function wholeTextAt(panel: TextPanel, design: TextDesign, utcMs: number): TextCell[] {
  if (!isSingleCharacter(panel)) return cellsAt(panel, design, utcMs)
  return timeLine(panel, design.display, wallClock(design.timezone, utcMs))
}
