/** The firmware's calendar and zones on this computer, against JavaScript's Date and Intl. */
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { range } from '@shared/base/lists'
import { zoneSection } from '@shared/clocks/timekeeping/firmware-zone'
import { writeHeader } from '@shared/core/firmware/header'
import { compileNatively, NATIVE, runNatively } from '../support/native/program'

const MINUTE_MS = 60_000
const DAY_MS = 1440 * MINUTE_MS

/** A line for `dates.c`, and the answer that it should give. */
type Case = [question: string, answer: string]

function expectAnswers(zone: string, cases: Case[]): void {
  const program = compileNatively({
    sources: ['lib/calendar.c', 'lib/zone.c', join(NATIVE, 'dates.c')],
    header: writeHeader([zoneSection(zone)]),
  })
  const answers = runNatively(
    program,
    cases.map(([question]) => question),
  )
  const wrong = cases.flatMap(([question, answer], at) =>
    answers[at] === answer ? [] : `${question}: ${answers[at]}, not ${answer}`,
  )
  expect(wrong.slice(0, 5)).toEqual([])
}

const text = (ms: number): string => new Date(ms).toISOString().slice(0, 16)
const two = (value: number): string => String(value).padStart(2, '0')

it('knows each day of the century, its weekday, and the days that do not exist', () => {
  const cases = range(2000, 2099).flatMap((year) =>
    range(0, 13).flatMap((month) =>
      range(0, 32).map((day): Case => {
        const date = new Date(Date.UTC(year, month - 1, day))
        const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day
        const dayOfYear = (date.getTime() - Date.UTC(year, 0, 0)) / DAY_MS
        const answer = exists ? `${dayOfYear} ${date.getUTCDay()}` : 'invalid'
        return [`d ${year}-${two(month)}-${two(day)}T23:59 0`, answer]
      }),
    ),
  )
  expectAnswers('UTC', cases)
})

it('adds minutes across each midnight of the century, both ways', () => {
  const cases = range(1, 36_523).flatMap((day) => {
    const ms = Date.UTC(2000, 0, 1 + day, 0, (day * 7) % 1440)
    return [-1439, 1439, (day % 2879) - 1439].map((minutes): Case => [
      `+ ${text(ms)} ${minutes}`,
      text(ms + minutes * MINUTE_MS),
    ])
  })
  expectAnswers('UTC', cases)
})

it.each([
  ['Europe/Berlin', true],
  ['Europe/Dublin', true],
  ['America/New_York', true],
  ['America/Nuuk', true],
  ['America/Santiago', true],
  ['Australia/Lord_Howe', true],
  ['Pacific/Chatham', true],
  ['Asia/Gaza', true],
  ['Asia/Kathmandu', false],
  ['Pacific/Kiritimati', false],
])('converts to and from %s, for ten years and around each change', (timeZone, hasChanges) => {
  const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' })
  const offsetMs = (ms: number) => Date.parse(`${format.format(ms).replace(' ', 'T')}Z`) - ms
  const firstMs = Math.ceil(Date.now() / DAY_MS) * DAY_MS
  const days = range(0, 3650).map((day) => firstMs + day * DAY_MS)
  const changes = days
    .filter((ms) => offsetMs(ms) !== offsetMs(ms + DAY_MS))
    .map((dayMs) => {
      const minutes = range(1, 96).map((quarter) => dayMs + quarter * 15 * MINUTE_MS)
      return minutes.find((ms) => offsetMs(ms) !== offsetMs(dayMs))!
    })
  expect(changes.length > 0).toBe(hasChanges)

  const around = changes.flatMap((ms) => range(-90, 90).map((minute) => ms + minute * MINUTE_MS))
  const bothWays = [...days, ...around].flatMap((ms): Case[] => {
    const local = text(ms + offsetMs(ms))
    return [
      [`l ${text(ms)} 0`, local],
      [`u ${local} ${-offsetMs(ms) / MINUTE_MS}`, text(ms)],
    ]
  })
  // A time that is skipped counts by the offset before the change, and so moves forward.
  const skipped = changes
    .filter((ms) => offsetMs(ms) > offsetMs(ms - DAY_MS))
    .map((ms) => ms + 10 * MINUTE_MS)
    .map((ms): Case => [`u ${text(ms + offsetMs(ms - DAY_MS))} 0`, text(ms)])
  expectAnswers(timeZone, [...bothWays, ...skipped])
})
