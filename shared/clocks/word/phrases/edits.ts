/** Edits to a phrase table. Each gives a new table, whose times rise. */
import { UserError } from '../../../base/errors'
import { formatTimeOfDay, MINUTES_PER_DAY, toMinute } from '../../../base/time/time-of-day'
import { periodMinutes, phraseIndexAt } from './lookup'
import { inTimeOrder, type PhraseRow, type PhraseTable } from './table'

const NOON = '12:00'

export const coversWholeDay = (table: PhraseTable): boolean =>
  periodMinutes(table) === MINUTES_PER_DAY

/** The afternoon gets rows of its own, and the clock says what it said before. */
export function withAfternoon(table: PhraseTable): PhraseTable {
  const afternoon = table.map(({ time, words }) => ({
    time: formatTimeOfDay(toMinute(time) + MINUTES_PER_DAY / 2),
    words,
  }))
  return [...table, ...afternoon]
}

/** The morning's phrases serve both halves of the day. */
export function withoutAfternoon(table: PhraseTable): PhraseTable {
  const morning = table.filter(({ time }) => time < NOON)
  if (morning[0]?.time === '00:00') return morning
  return [{ time: '00:00', words: table[phraseIndexAt(table, 0)]!.words }, ...morning]
}

/** The table with `row` in place of the row at `time`, or added if there is none. */
export function withRow(table: PhraseTable, row: PhraseRow, time?: string): PhraseTable {
  // One afternoon row alone would hold until midnight.
  const whole = row.time >= NOON && !coversWholeDay(table) ? withAfternoon(table) : table
  const isTaken = table.some((other) => other.time === row.time && other.time !== time)
  if (isTaken)
    throw new UserError(`There is a phrase for ${row.time} already.`, {
      fix: 'Change that one, or give another time.',
    })
  return inTimeOrder([...whole.filter((other) => ![time, row.time].includes(other.time)), row])
}

/** The first minute from `minute` on at which no row begins. */
export function freeTimeFrom(table: PhraseTable, minute: number): string | undefined {
  const period = periodMinutes(table)
  const taken = new Set(table.map(({ time }) => time))
  return Array.from({ length: period }, (_, step) =>
    formatTimeOfDay((minute + step) % period),
  ).find((time) => !taken.has(time))
}

export function withWordReplaced(table: PhraseTable, word: string, by: string[]): PhraseTable {
  return table.map(({ time, words }) => ({
    time,
    words: words.flatMap((own) => (own === word ? by : own)),
  }))
}
