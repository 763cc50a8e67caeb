import { MINUTES_PER_DAY, toMinute } from '../../../base/time/time-of-day'
import type { Word, WordClock } from '../schema'

type Timed = readonly { time: string }[]

/** After how many minutes the table starts again: half a day, unless it names a time from noon on. */
export function periodMinutes(phrases: Timed): number {
  return phrases.some(({ time }) => time >= '12:00') ? MINUTES_PER_DAY : MINUTES_PER_DAY / 2
}

/**
 * The row that applies at that minute of the day. Before the first row, the last one still does.
 */
export function phraseIndexAt(phrases: Timed, minute: number): number {
  const inPeriod = minute % periodMinutes(phrases)
  const index = phrases.findLastIndex(({ time }) => toMinute(time) <= inPeriod)
  return index < 0 ? phrases.length - 1 : index
}

/** The words that light at that minute, in reading order. */
export function wordsAt(
  { words, phrases }: Pick<WordClock, 'words' | 'phrases'>,
  minute: number,
): Word[] {
  const ids = phrases[phraseIndexAt(phrases, minute)]!.words
  return ids.map((id) => words.find((word) => word.id === id)!)
}
