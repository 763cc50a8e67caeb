import { expect, it } from 'vitest'
import { phraseIndexAt } from './lookup'

function rowsAtHours(times, hours) {
  const phrases = times.map((time) => ({ time }))
  return hours.map((hour) => phraseIndexAt(phrases, hour * 60))
}

it('holds a row until the next, and serves both half days from a morning table', () => {
  expect(rowsAtHours(['00:00', '06:00'], [0, 5, 6, 11, 12, 18])).toEqual([0, 0, 1, 1, 0, 1])
})

it('takes a table that reaches noon as the whole day', () => {
  expect(rowsAtHours(['00:00', '06:00', '12:00'], [6, 12, 18])).toEqual([1, 2, 2])
})

it('lets the last row hold until the first', () => {
  expect(rowsAtHours(['03:00', '09:00'], [0, 3, 14])).toEqual([1, 0, 1])
})
