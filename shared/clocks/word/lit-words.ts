import type { Moment } from '../../base/frame'
import { formatTimeOfDay, MINUTES_PER_DAY } from '../../base/time/time-of-day'
import { localMinute } from '../../base/time/zones'
import { wordsAt } from './phrases/lookup'
import type { Word, WordClock, WordClockDesign } from './schema'

const litWords = ({ display, timezone }: WordClockDesign, { utcMs }: Moment): Word[] =>
  wordsAt(display, localMinute(timezone, utcMs))

export function readPhrase(design: WordClockDesign, moment: Moment): string {
  return litWords(design, moment)
    .map(({ text }) => text)
    .join(' ')
}

/** The grid with its lit letters, and a dot for each dark cell. */
export function drawLitGrid(design: WordClockDesign, moment: Moment): string {
  const lit = new Set(litWords(design, moment).flatMap(({ cells }) => cells))
  return design.display.rows
    .map((row, y) =>
      row.map((letter, x) => (lit.has(y * row.length + x) ? letter || '□' : '·')).join(' '),
    )
    .join('\n')
}

export type LitWords = { word: string; cells: number[] }[]

function litWordsAt(clock: WordClock, minute: number): LitWords {
  return wordsAt(clock, minute).map(({ text, cells }) => ({ word: text, cells }))
}

/** Every minute of the day, by its HH:MM. */
export function wholeDay(clock: WordClock): Record<string, LitWords> {
  return Object.fromEntries(
    Array.from({ length: MINUTES_PER_DAY }, (_, minute) => [
      formatTimeOfDay(minute),
      litWordsAt(clock, minute),
    ]),
  )
}
