import { expect, it } from 'vitest'
import { counted, listOf } from './prose'

it('counts', () => {
  expect([0, 1, 1_234_567].map((count) => counted(count, 'row'))).toEqual([
    '0 rows',
    '1 row',
    '1,234,567 rows',
  ])
})

it.each([
  ['', ''],
  ['A', 'A'],
  ['ABC', 'A, B and C'],
  ['ABCD', 'A, B and 2 more'],
])('lists %j as %j', (names, list) => expect(listOf([...names], 2)).toBe(list))
