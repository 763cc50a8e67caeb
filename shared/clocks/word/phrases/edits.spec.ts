import { expect, it } from 'vitest'
import { freeTimeFrom, withAfternoon, withoutAfternoon, withRow } from './edits'
import { roundedDown, roundedToNearest, roundingOf } from './rounding'
import type { PhraseTable } from './table'

const tableOf = (...rows: string[]): PhraseTable =>
  rows.map((row) => ({ time: row.slice(0, 5), words: [row.slice(6)] }))
const TABLE = tableOf('00:00 A', '06:00 B')

it('keeps the rest of the afternoon when it gets its first row', () => {
  expect(withRow(TABLE, { time: '13:00', words: ['C'] })).toEqual(
    tableOf('00:00 A', '06:00 B', '12:00 A', '13:00 C', '18:00 B'),
  )
})

it('moves a row, but not onto another', () => {
  const moved = withRow(TABLE, { time: '07:00', words: ['A'] }, '00:00')
  expect(moved).toEqual(tableOf('06:00 B', '07:00 A'))
  expect(() => withRow(TABLE, { time: '06:00', words: [] }, '00:00')).toThrow('06:00 already')
})

it('drops the afternoon, and keeps what held at midnight', () => {
  expect(withoutAfternoon(withAfternoon(TABLE))).toEqual(TABLE)
  expect(withoutAfternoon(tableOf('06:00 A', '22:00 B'))).toEqual(tableOf('00:00 B', '06:00 A'))
})

it('finds a free time in the half day that the table covers', () => {
  expect(freeTimeFrom(TABLE, 18 * 60)).toBe('06:01')
})

it("rounds the builder's own table either way", () => {
  const nearest = roundedToNearest(TABLE)
  expect(nearest).toEqual(tableOf('00:00 A', '05:58 B', '11:58 A'))
  expect(roundedDown(nearest)).toEqual(TABLE)
  expect([TABLE, nearest, tableOf('00:01 A')].map(roundingOf)).toEqual([
    'down',
    'nearest',
    undefined,
  ])
})
