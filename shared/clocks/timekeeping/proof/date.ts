/** Setting the date with the buttons, and the calendar behind it. */
import { formatTimeOfDay } from '../../../base/time/time-of-day'
import { MS_PER_MINUTE } from '../../../base/time/units'
import { localMinute, wallClock } from '../../../base/time/zones'
import type { ProofCase } from '../../../core/proof/plan'
import { scripted } from '../../../core/proof/script'
import { hasSeparateButtons, holdBoth, HOUR_BUTTON, MINUTE_BUTTON, releaseBoth } from './buttons'
import { instantOn } from './instants'
import { DATE_FIELDS, type DateField } from './rules'
import type { ClockTester } from './tester'

/** The range of years that the buttons step through. */
export const [FIRST_YEAR, LAST_YEAR] = [2026, 2099]
/** Date setting ends after 30 s without a press. The proof looks once before that, and once after. */
const BEFORE_TIMEOUT_MS = 27_000
const AFTER_TIMEOUT_MS = 40_000
/** A word clock in its random mode first runs through the colours. */
const SHOWN_WITHIN_MS = 2500
const LOCAL_TIME = '12:20'

type CalendarDate = readonly [year: number, month: number, day: number]

/** A way to start setting the date with the buttons. */
interface DateEntry {
  label: string
  /** Powers the clock up with that time, and presses buttons until it shows the year. */
  enter(utcMs: number): void
}

function dateEntriesOf(tester: ClockTester): DateEntry[] {
  const { modeButton } = tester.rules
  if (!tester.has(HOUR_BUTTON, MINUTE_BUTTON)) return []
  const byMode: DateEntry = {
    label: `holding the ${modeButton?.replace(/Button$/, '')} button`,
    enter(utcMs) {
      tester.start({ utcMs })
      tester.hold(modeButton!)
    },
  }
  const byBoth: DateEntry = {
    label: 'holding hour and minute',
    enter(utcMs) {
      tester.start({ utcMs })
      holdBoth(tester, tester.longPressMs)
      releaseBoth(tester)
    },
  }
  const atPowerUp: DateEntry = {
    label: 'holding hour at power-up',
    enter(utcMs) {
      tester.start({ utcMs, holding: HOUR_BUTTON })
      tester.hold(HOUR_BUTTON, 1000)
    },
  }
  const entries = [
    ...(tester.has(modeButton) ? [byMode] : []),
    ...(hasSeparateButtons(tester) ? [byBoth] : []),
  ]
  // Holding a button at power-up is the last resort, for a clock that takes no commands either.
  return entries.length > 0 || tester.hasUart ? entries : [atPowerUp]
}

function expectField(tester: ClockTester, field: DateField, utcMs: number): void {
  const lighting = tester.lightingAt(utcMs)
  const { wall } = lighting
  const values = {
    year: wall.getUTCFullYear(),
    month: wall.getUTCMonth() + 1,
    day: wall.getUTCDate(),
  }
  const frame = tester.rules.dateFrame!(field, values[field] % 100, lighting)
  tester.expectFrames(`the ${field} as ${values[field]}`, [frame], SHOWN_WITHIN_MS)
}

export function dateCases(tester: ClockTester): ProofCase[] {
  const { clock, design, rules } = tester
  const entries = dateEntriesOf(tester)
  if (!entries[0]) return []
  const { enter } = entries[0]
  const year = tester.day.leapYear
  const on = (day: CalendarDate): number => instantOn(design.timezone, day, LOCAL_TIME)

  const step = (label: string, field: DateField, from: CalendarDate, to: CalendarDate): ProofCase =>
    scripted(label, () => {
      enter(on(from))
      tester.press(HOUR_BUTTON, DATE_FIELDS.indexOf(field))
      tester.press(MINUTE_BUTTON)
      tester.expectRtc(on(to))
      expectField(tester, field, on(to))
    })

  const passThrough = (button: string) => (): void => {
    for (const field of DATE_FIELDS) {
      expectField(tester, field, on([year, 11, 17]))
      tester.press(button)
    }
    tester.expectTime(on([year, 11, 17]))
  }
  const passes = entries.map((entry) =>
    scripted(`the date, after ${entry.label}`, () => {
      entry.enter(on([year, 11, 17]))
      const isMode = entry === entries[0] && tester.has(rules.modeButton)
      passThrough(isMode ? rules.modeButton! : HOUR_BUTTON)()
    }),
  )

  return [
    ...passes,
    step('a step of the year', 'year', [year, 7, 14], [year + 1, 7, 14]),
    step('a step of the month', 'month', [year, 7, 14], [year, 8, 14]),
    step('a step of the day', 'day', [year, 7, 14], [year, 7, 15]),
    step('a step from December to January', 'month', [year, 12, 14], [year, 1, 14]),
    step('a step from the 30th of April to the 1st', 'day', [year, 4, 30], [year, 4, 1]),
    step('a step to 29 February', 'day', [year, 2, 28], [year, 2, 29]),
    step('a step from 28 February in a common year', 'day', [year + 1, 2, 28], [year + 1, 2, 1]),
    step('a step of the month from 31 January', 'month', [year, 1, 31], [year, 2, 29]),
    step('a step of the year from 29 February', 'year', [year, 2, 29], [year + 1, 2, 28]),
    scripted(`a step of the year from ${LAST_YEAR}`, () => {
      enter(on([LAST_YEAR, 1, 14]))
      tester.press(MINUTE_BUTTON)
      // No zone's rule is known for that far ahead, so the hour is left open.
      tester.expectRtc(on([FIRST_YEAR, 1, 14]) - 120 * MS_PER_MINUTE, 240 * MS_PER_MINUTE)
    }),
    scripted('the minute button, held on the day', () => {
      enter(on([year, 7, 1]))
      tester.press(HOUR_BUTTON, 2)
      tester.hold(MINUTE_BUTTON, 2000)
      const day = wallClock(design.timezone, clock.rtc.utcMs ?? 0).getUTCDate()
      tester.expectRtc(on([year, 7, Math.min(Math.max(day, 3), 10)]))
    }),
    scripted('the hour button, held as it ends the date', () => {
      enter(on([year, 7, 14]))
      tester.press(HOUR_BUTTON, 2)
      tester.hold(HOUR_BUTTON, 1000)
      tester.expectTime(on([year, 7, 14]))
    }),
    scripted('half a minute of rest on the date', () => {
      enter(on([year, 7, 14]))
      clock.run(BEFORE_TIMEOUT_MS)
      expectField(tester, 'year', on([year, 7, 14]))
      clock.run(AFTER_TIMEOUT_MS - BEFORE_TIMEOUT_MS)
      tester.expectFaceAt(on([year, 7, 14]))
    }),
  ]
}

/** Either side of local midnight, where the local date and the RTC's differ in any zone but UTC. */
export function calendarCases(tester: ClockTester): ProofCase[] {
  const { clock, design } = tester
  const enter = dateEntriesOf(tester)[0]?.enter
  const year = tester.day.leapYear
  const days: CalendarDate[] = [
    ...Array.from({ length: 12 }, (_, month): CalendarDate => [year, month + 2, 1]),
    [year, 2, 29],
    [year + 1, 3, 1],
  ]
  return days.map((day) => {
    const afterMs = instantOn(design.timezone, day, '00:10')
    const instants = [afterMs - 20 * MS_PER_MINUTE, afterMs]
    const before = wallClock(design.timezone, instants[0]!).toISOString().slice(0, 10)
    return scripted(`the end of ${before}`, () => {
      tester.start()
      for (const utcMs of instants) {
        tester.expectFaceAt(utcMs)
        const next = formatTimeOfDay(localMinute(design.timezone, utcMs) + 1)
        if (tester.has(MINUTE_BUTTON)) tester.press(MINUTE_BUTTON)
        else if (tester.hasUart) tester.send(`SET TIME=${next}`, 'OK')
        else continue
        tester.expectRtc(utcMs + MS_PER_MINUTE)
      }
      if (!enter) return
      enter(afterMs)
      for (const field of DATE_FIELDS) {
        for (const utcMs of instants) {
          clock.setTime(utcMs)
          // The picture of the other instant may be the same, and still be showing.
          clock.run(tester.rules.settleMs ?? 250)
          expectField(tester, field, utcMs)
        }
        tester.press(HOUR_BUTTON)
      }
    })
  })
}
