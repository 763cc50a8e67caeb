import { expect, it } from 'vitest'
import { instantOfMinute, isKnownZone, zoneOffsetMinutes } from './zones'

it.each([
  ['UTC', '2026-07-01T00:00Z', 0],
  ['Europe/Berlin', '2026-03-29T00:59Z', 60],
  ['Europe/Berlin', '2026-03-29T01:00Z', 120],
  ['Australia/Sydney', '2026-01-01T00:00Z', 660],
  ['America/St_Johns', '2026-01-01T00:00Z', -210],
  ['Asia/Kathmandu', '2026-01-01T00:00Z', 345],
])('%s at %s is %i minutes ahead', (zone, instant, minutes) => {
  expect(zoneOffsetMinutes(zone, Date.parse(instant))).toBe(minutes)
})

it.each([
  ['on the local day', 'Pacific/Auckland', 60, '2026-06-30T20:00Z', '2026-06-30T13:00Z'],
  ['before a change', 'Europe/Berlin', 90, '2026-03-29T12:00Z', '2026-03-29T00:30Z'],
  ['that a change skips', 'Europe/Berlin', 150, '2026-03-29T12:00Z', '2026-03-30T00:30Z'],
])('finds a minute %s', (_, zone, minute, near, instant) => {
  expect(instantOfMinute(zone, minute, Date.parse(near))).toBe(Date.parse(instant))
})

it('knows zones by name only', () => {
  const zones = ['Europe/Berlin', 'UTC', 'Berlin', '+01:00', '']
  expect(zones.filter(isKnownZone)).toEqual(['Europe/Berlin', 'UTC'])
})
