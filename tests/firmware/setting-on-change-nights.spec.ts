/** Setting the clock in the hour that autumn repeats, and around the one that spring skips. */
import { describe, expect, it } from 'vitest'
import type { Simulation } from '../support/simavr/simulation'
import { rtcTime, startTextClock } from '../support/text-clock'
import { textStarter } from '../support/text-designs'
import { runningBoard, wordDe } from './word-clock-board'

/** In 2027, Berlin changes at 01:00 UTC on 28 March and on 31 October. */
async function boardAt(utc: string, timezone = 'Europe/Berlin'): Promise<Simulation> {
  const design = await wordDe('uno', (each) => (each.timezone = timezone))
  return runningBoard(design, Date.parse(`${utc}Z`))
}

describe('SET TIME takes the instant nearest to the RTC’s', () => {
  it.each([
    ['2027-10-31T00:40', '02:45', '2027-10-31T00:45'],
    ['2027-10-31T01:40', '02:45', '2027-10-31T01:45'],
    ['2027-10-31T01:14', '02:45', '2027-10-31T00:45'],
    ['2027-10-31T01:16', '02:45', '2027-10-31T01:45'],
    ['2027-10-31T00:59', '02:00', '2027-10-31T01:00'],
    ['2027-10-30T22:10', '02:00', '2027-10-31T00:00'],
    ['2027-10-31T15:00', '02:59', '2027-10-31T01:59'],
    ['2027-10-31T15:00', '01:59', '2027-10-30T23:59'],
    ['2027-10-30T22:10', '03:00', '2027-10-31T02:00'],
    ['2027-03-28T12:00', '01:59', '2027-03-28T00:59'],
    ['2027-03-28T12:00', '02:30', '2027-03-28T01:30'],
    ['2027-03-28T00:00', '03:00', '2027-03-28T01:00'],
  ])('at %s UTC, %s in Berlin is %s', async (utc, time, expected) => {
    const board = await boardAt(utc)
    expect(await board.ask(`SET TIME=${time}\n`)).toBe('OK\r\n')
    expect(await board.readUtc()).toMatch(expected)
  })

  it.each([
    ['America/New_York', '2027-11-07T05:40', '01:45', '2027-11-07T05:45'],
    ['America/New_York', '2027-11-07T06:40', '01:45', '2027-11-07T06:45'],
    ['Australia/Lord_Howe', '2027-04-03T14:40', '01:45', '2027-04-03T14:45'],
    ['Australia/Lord_Howe', '2027-04-03T15:10', '01:45', '2027-04-03T15:15'],
  ])('in %s at %s UTC, %s is %s', async (zone, utc, time, expected) => {
    const board = await boardAt(utc, zone)
    await board.ask(`SET TIME=${time}\n`)
    expect(await board.readUtc()).toMatch(expected)
  })
})

it.each([
  ['minute', 'in the first 02:30', '2027-10-31T00:30', '2027-10-31T00:31'],
  ['minute', 'in the second 02:30', '2027-10-31T01:30', '2027-10-31T01:31'],
  ['minute', 'from the first 02:59', '2027-10-31T00:59', '2027-10-31T00:00'],
  ['minute', 'from the second 02:59', '2027-10-31T01:59', '2027-10-31T01:00'],
  ['hour', 'into the repeated hour', '2027-10-30T23:30', '2027-10-31T00:30'],
  ['hour', 'out of the first 02:30', '2027-10-31T00:30', '2027-10-31T02:30'],
  ['hour', 'out of the second 02:30', '2027-10-31T01:30', '2027-10-31T02:30'],
  ['hour', 'over the skipped hour', '2027-03-28T00:30', '2027-03-28T01:30'],
  ['hour', 'round to before the skipped hour', '2027-03-28T21:30', '2027-03-27T23:30'],
])('the %s button steps %s', async (button, _, utc, expected) => {
  const board = await boardAt(utc)
  await board.press(`${button}Button`)
  expect(await board.readUtc()).toMatch(expected)
})

it('the hour button keeps the date where spring skips the last hour of a day', async () => {
  const board = await boardAt('2027-03-28T00:30', 'America/Nuuk')
  await board.press('hourButton')
  expect(await board.readUtc()).toMatch('2027-03-27T02:30')
})

it.each([
  ['hourButton', 'minuteButton', '2027-10-31T00:30'],
  ['hourButton', 'minuteButton', '2027-10-31T01:30'],
  ['minuteButton', 'hourButton', '2027-10-31T00:59'],
])('%s and then %s start on the date, and keep %s', async (first, second, utc) => {
  const board = await boardAt(utc)
  board.setButton(first, true)
  await board.run(120)
  await board.press(second, 2200)
  expect(await board.readUtc()).toMatch(utc)
})

it.each([
  ['onto the autumn night', '2027-10-30T00:30', 1, '2027-10-31T00:30'],
  ['over the spring night', '2027-03-27T01:30', 2, '2027-03-29T00:30'],
])('the day steps %s, and it stays 02:30', async (_, utc, steps, expected) => {
  const board = await boardAt(utc)
  await board.press('colourButton', 2200)
  await board.press('hourButton')
  await board.press('hourButton')
  for (let step = 0; step < steps; step++) await board.press('minuteButton')
  expect(await board.readUtc()).toMatch(expected)
})

describe.each(['2027-10-31T00:30', '2027-10-31T01:30'])('the numitron at %s', (utc) => {
  const design = { ...textStarter('numitron'), timezone: 'Europe/Berlin' }

  it('stays in its hour when the time is set', async () => {
    const { clock, press } = await startTextClock(design, `${utc}:00`)
    for (let digit = 0; digit < 4; digit++) press('setButton')
    press('showButton')
    press('setButton')
    expect(rtcTime(clock)).toBe(utc.replace(':30', ':31'))
  })

  it('stays in its hour when the date is confirmed', async () => {
    const { clock, press } = await startTextClock(design, `${utc}:00`)
    press('setButton', 2200)
    for (let digit = 0; digit < 6; digit++) press('setButton')
    expect(rtcTime(clock)).toBe(utc)
  })
})
