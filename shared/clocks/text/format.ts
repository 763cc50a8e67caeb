/** Formats for the time and the date, with the fields of C's strftime. */
import type { Names } from './schema'

/** The fields, in the order of their codes in `text-clock/line.h`. */
export const NUMBER_FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'hour12'] as const
export const NAME_FIELDS = ['halves', 'shortDays', 'days', 'shortMonths', 'months'] as const

export type FormatToken =
  | { text: string }
  | { number: (typeof NUMBER_FIELDS)[number]; padding: string }
  | { name: (typeof NAME_FIELDS)[number] }

interface Field {
  meaning: string
  tokens: FormatToken[]
}

const number = (meaning: string, field: (typeof NUMBER_FIELDS)[number], padding = '0'): Field => ({
  meaning,
  tokens: [{ number: field, padding }],
})
const name = (meaning: string, field: (typeof NAME_FIELDS)[number]): Field => ({
  meaning,
  tokens: [{ name: field }],
})

export const FORMAT_FIELDS: Record<string, Field> = {
  '%H': number('Hour, 00-23', 'hour'),
  '%k': number('Hour, 0-23', 'hour', ' '),
  '%I': number('Hour, 01-12', 'hour12'),
  '%l': number('Hour, 1-12', 'hour12', ' '),
  '%M': number('Minute', 'minute'),
  '%S': number('Second', 'second'),
  '%p': name('AM or PM', 'halves'),
  '%d': number('Day, 01-31', 'day'),
  '%e': number('Day, 1-31', 'day', ' '),
  '%m': number('Month, 01-12', 'month'),
  '%y': number('Year, two digits', 'year'),
  '%Y': { meaning: 'Year', tokens: [{ text: '2' }, { text: '0' }, ...number('', 'year').tokens] },
  '%a': name('Short day name', 'shortDays'),
  '%A': name('Day name', 'days'),
  '%b': name('Short month name', 'shortMonths'),
  '%B': name('Month name', 'months'),
  '%%': { meaning: 'A percent sign', tokens: [{ text: '%' }] },
}

/** Splits text into the display's characters. A tab or a line break becomes a space. */
export const charactersOf = (text: string): string[] => [
  ...text.normalize('NFC').replace(/[\s\p{Cc}]/gu, ' '),
]

const piecesOf = (format: string): string[] => format.match(/%-?.?|[^%]+/gsu) ?? []

/** `%-d` is `%d` with no padding. */
function tokensOf(piece: string): FormatToken[] | undefined {
  if (!piece.startsWith('%')) return charactersOf(piece).map((text) => ({ text }))
  const tokens = FORMAT_FIELDS[piece.replace('%-', '%')]?.tokens
  if (!piece.startsWith('%-')) return tokens
  const [only, ...others] = tokens ?? []
  return only && 'number' in only && others.length === 0 ? [{ ...only, padding: '' }] : undefined
}

export const parseFormat = (format: string): FormatToken[] =>
  piecesOf(format).flatMap((piece) => tokensOf(piece) ?? [])

export const unknownFields = (format: string): string[] =>
  piecesOf(format).filter((piece) => !tokensOf(piece))

/** Separators are what blinks in the time, if blinking is on. */
export const isSeparator = (token: FormatToken): boolean =>
  'text' in token && '.:-'.includes(token.text)

/** A token's characters at a time. The UTC fields of `wall` hold the local time. */
export function renderToken(token: FormatToken, wall: Date, names: Names): string[] {
  if ('text' in token) return [token.text]
  const [hour, month, weekday] = [
    wall.getUTCHours(),
    wall.getUTCMonth(),
    (wall.getUTCDay() + 6) % 7,
  ]
  if ('name' in token) {
    const halves = Math.floor(hour / 12)
    const index = { halves, shortDays: weekday, days: weekday, shortMonths: month, months: month }
    return charactersOf(names[token.name][index[token.name]]!)
  }
  const values = {
    year: wall.getUTCFullYear() % 100,
    month: month + 1,
    day: wall.getUTCDate(),
    hour,
    hour12: hour % 12 || 12,
    minute: wall.getUTCMinutes(),
    second: wall.getUTCSeconds(),
  }
  return [...String(values[token.number]).padStart(2, token.padding)]
}
