import { formatTimeOfDay, toMinute } from '../../../base/time/time-of-day'
import { periodMinutes } from './lookup'
import { isSameTable, type PhraseTable } from './table'

export const STEP_MINUTES = 5
const LEAD_MINUTES = 2

export type Rounding = 'down' | 'nearest'

const isOnSteps = (table: PhraseTable): boolean =>
  table[0]?.time === '00:00' && table.every(({ time }) => toMinute(time) % STEP_MINUTES === 0)

/** Starts each phrase two minutes early, so the first is repeated at the end of the table. */
export function roundedToNearest(table: PhraseTable): PhraseTable {
  const again = { time: formatTimeOfDay(periodMinutes(table)), words: [...table[0]!.words] }
  return [...table, again].map(({ time, words }) => ({
    time: formatTimeOfDay(Math.max(0, toMinute(time) - LEAD_MINUTES)),
    words,
  }))
}

export function roundedDown(table: PhraseTable): PhraseTable {
  return table.slice(0, -1).map(({ time, words }, row) => ({
    time: row === 0 ? time : formatTimeOfDay(toMinute(time) + LEAD_MINUTES),
    words,
  }))
}

/** Undefined for a table with times of its own, which cannot be rounded the other way. */
export function roundingOf(table: PhraseTable): Rounding | undefined {
  if (isOnSteps(table)) return 'down'
  const down = roundedDown(table)
  const isNearest = isOnSteps(down) && isSameTable(roundedToNearest(down), table)
  return isNearest ? 'nearest' : undefined
}
