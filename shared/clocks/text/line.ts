/** Lays text out as cells, one for each position of the display. */
import { charactersOf, renderToken, isSeparator, parseFormat, type FormatToken } from './format'
import type { TextPanel } from './panel'
import type { TextClock } from './schema'

export interface TextCell {
  character: string
  /** The full stop or colon that lights this cell's point. */
  mark?: string
}

export const BLANK: TextCell = { character: ' ' }

function cellsOf(
  panel: TextPanel,
  characters: { character: string; isHidden?: boolean }[],
): TextCell[] {
  const cells: TextCell[] = []
  for (const { character, isHidden } of characters) {
    const last = cells.at(-1)
    const isPoint = panel.lettering.pointCharacters.includes(character)
    const mark = isPoint && !isHidden ? character : undefined
    if (isPoint && last && !last.mark) last.mark = mark
    else cells.push({ character: isHidden ? ' ' : character, mark })
  }
  return cells
}

export function formatLine(
  panel: TextPanel,
  clock: TextClock,
  tokens: FormatToken[],
  wall: Date,
  hideSeparators = false,
) {
  const characters = tokens.flatMap((token) => {
    const isHidden = hideSeparators && isSeparator(token)
    return renderToken(token, wall, clock.names).map((character) => ({ character, isHidden }))
  })
  return cellsOf(panel, characters)
}

export function timeLine(panel: TextPanel, clock: TextClock, wall: Date): TextCell[] {
  const hideSeparators = clock.time.blinks && wall.getUTCSeconds() % 2 === 1
  return formatLine(panel, clock, parseFormat(clock.time.format), wall, hideSeparators)
}

export const dateLine = (panel: TextPanel, clock: TextClock, wall: Date): TextCell[] =>
  formatLine(panel, clock, parseFormat(clock.date?.format ?? ''), wall)

export function lineOf(panel: TextPanel, text: string): TextCell[] {
  const characters = charactersOf(text).map((character) => ({ character }))
  return cellsOf(panel, characters)
}

export const messageLine = (panel: TextPanel, { message }: TextClock): TextCell[] =>
  lineOf(panel, message?.text ?? '')

/** The time of a clock that is not set: two dashes for each number, and one for a name. */
export function unsetLine(panel: TextPanel, { time }: TextClock): TextCell[] {
  const pieces = parseFormat(time.format).map((token) =>
    'text' in token ? token.text : 'name' in token ? '-' : '--',
  )
  return lineOf(panel, pieces.join(''))
}

/** The most cells that a format takes, at any hour of any day. */
export function widthOf(panel: TextPanel, clock: TextClock, format: string): number {
  const tokens = parseFormat(format)
  const hasNames = tokens.some((token) => 'name' in token)
  // Every weekday of every month, before noon and after, with two digits wherever they can be.
  const widths = Array.from({ length: hasNames ? 12 * 14 : 1 }, (_, at) => {
    const wall = new Date(Date.UTC(2030, 11 - Math.floor(at / 14), 20, 10 + 12 * (at % 14), 30, 30))
    return formatLine(panel, clock, tokens, wall).length
  })
  return Math.max(...widths)
}

export const textOf = (cells: TextCell[]): string =>
  cells.map(({ character, mark = '' }) => (character === mark ? mark : character + mark)).join('')
