import { expect, it } from 'vitest'
import { encodeStamp } from './time-stamp'

it('lays out the stamp as chips in the field expect it', () => {
  const utcMs = Date.parse('2027-01-15T12:25:07Z')
  expect([...encodeStamp(utcMs, false)]).toEqual([0xc5, 27, 1, 15, 12, 25, 7, 228])
  expect([...encodeStamp(utcMs, true)]).toEqual([0xca, 27, 1, 15, 12, 25, 7, 223])
})
