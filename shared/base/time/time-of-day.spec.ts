import { expect, it } from 'vitest'
import { formatTimeOfDay, parseTimeOfDay } from './time-of-day'

it.each([
  ['1:05', '01:05'],
  ['01:05:00', '01:05'],
  [' 13.05 ', '13:05'],
  ['13h05', '13:05'],
  ['13:05 Uhr', '13:05'],
  ['1:05 PM', '13:05'],
  ['1:05:00\u202fpm', '13:05'],
  ['12:00 a.m.', '00:00'],
  ['12:30 PM', '12:30'],
  ['1 PM', '13:00'],
  ['13 Uhr', '13:00'],
  ['13h', '13:00'],
  ['13:05 h', '13:05'],
  ['１３：０５', '13:05'],
])('reads %j as %s', (typed, time) => {
  expect(formatTimeOfDay(parseTimeOfDay(typed))).toBe(time)
})

it.each(['', '13', '24:00', '12:60', '13:05 PM', '1:5', '-1:05', 'noon'])('refuses %j', (typed) => {
  expect(parseTimeOfDay(typed)).toBeUndefined()
})
