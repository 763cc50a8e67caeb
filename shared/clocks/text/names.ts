import { MAX_NAME_LENGTH, type Names } from './schema'

/** The languages that the bundled fonts can spell, accents aside. A design may hold any names. */
export const NAME_LANGUAGES = 'ca cs da de en es fi fr hu id it nb nl pl pt ro sv tr'.split(' ')

const SHORT_LENGTH = 3
const FIRST_MONDAY = 5

/** Three letters, or four where three would make two names the same, as of juin and juillet. */
function shorten(names: string[]): string[] {
  const starts = names.map((name) => name.slice(0, SHORT_LENGTH))
  const isShared = (start: string) => starts.indexOf(start) !== starts.lastIndexOf(start)
  return starts.map((start, at) =>
    isShared(start) ? names[at]!.slice(0, SHORT_LENGTH + 1) : start,
  )
}

/** Day and month names in capitals, from `Intl`. The design stores them, since platforms differ. */
export function namesIn(language: string): Names {
  function list(part: 'weekday' | 'month', length: 'short' | 'long'): string[] {
    // Beside a day, a month takes the form that a date needs, as in Polish.
    const withDay = part === 'month' && length === 'long' ? { day: 'numeric' as const } : {}
    const format = new Intl.DateTimeFormat(language, {
      timeZone: 'UTC',
      [part]: length,
      ...withDay,
    })
    const dates = Array.from({ length: part === 'month' ? 12 : 7 }, (_, at) =>
      part === 'month' ? Date.UTC(1970, at, 1) : Date.UTC(1970, 0, FIRST_MONDAY + at),
    )
    return dates
      .map((date) => format.formatToParts(date).find(({ type }) => type === part)!.value)
      .map((name) => name.replaceAll('.', '').toLocaleUpperCase(language).slice(0, MAX_NAME_LENGTH))
  }
  return {
    language,
    halves: ['AM', 'PM'],
    shortDays: shorten(list('weekday', 'short')),
    days: list('weekday', 'long'),
    shortMonths: shorten(list('month', 'short')),
    months: list('month', 'long'),
  }
}
