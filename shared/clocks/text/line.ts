/** Text as the places that it takes on a display. */
import { charactersOf, fillIn, isSeparator, parseFormat, type Token } from './format'
import type { Panel } from './panel'
import type { TextClock } from './schema'

export interface Cell {
  character: string
  /** The sign that lights its point. */
  mark?: string
}

export const BLANK: Cell = { character: ' ' }

function cellsOf(panel: Panel, signs: { character: string; isHidden?: boolean }[]): Cell[] {
  const cells: Cell[] = []
  for (const { character, isHidden } of signs) {
    const last = cells.at(-1)
    const joins = panel.lettering.joins.includes(character)
    const mark = joins && !isHidden ? character : undefined
    if (joins && last && !last.mark) last.mark = mark
    else cells.push({ character: isHidden ? ' ' : character, mark })
  }
  return cells
}

export function formatLine(
  panel: Panel,
  clock: TextClock,
  tokens: Token[],
  wall: Date,
  hides = false,
) {
  const signs = tokens.flatMap((token) => {
    const isHidden = hides && isSeparator(token)
    return fillIn(token, wall, clock.names).map((character) => ({ character, isHidden }))
  })
  return cellsOf(panel, signs)
}

export function timeLine(panel: Panel, clock: TextClock, wall: Date): Cell[] {
  const hides = clock.time.blinks && wall.getUTCSeconds() % 2 === 1
  return formatLine(panel, clock, parseFormat(clock.time.format), wall, hides)
}

export const dateLine = (panel: Panel, clock: TextClock, wall: Date): Cell[] =>
  formatLine(panel, clock, parseFormat(clock.date?.format ?? ''), wall)

export function lineOf(panel: Panel, text: string): Cell[] {
  const signs = charactersOf(text).map((character) => ({ character }))
  return cellsOf(panel, signs)
}

export const messageLine = (panel: Panel, { message }: TextClock): Cell[] =>
  lineOf(panel, message?.text ?? '')

/** The time of a clock that is not set: two dashes for each number, and one for a name. */
export function unsetLine(panel: Panel, { time }: TextClock): Cell[] {
  const pieces = parseFormat(time.format).map((token) =>
    'text' in token ? token.text : 'name' in token ? '-' : '--',
  )
  return lineOf(panel, pieces.join(''))
}

/** The most places that a format takes, at any hour of any day. */
export function widthOf(panel: Panel, clock: TextClock, format: string): number {
  const tokens = parseFormat(format)
  const hasNames = tokens.some((token) => 'name' in token)
  // Every weekday of every month, before noon and after, with two digits wherever they can be.
  const widths = Array.from({ length: hasNames ? 12 * 14 : 1 }, (_, at) => {
    const wall = new Date(Date.UTC(2030, 11 - Math.floor(at / 14), 20, 10 + 12 * (at % 14), 30, 30))
    return formatLine(panel, clock, tokens, wall).length
  })
  return Math.max(...widths)
}

export const textOf = (cells: Cell[]): string =>
  cells.map(({ character, mark = '' }) => (character === mark ? mark : character + mark)).join('')
