/** The proof of any clock that has an RTC. */
import { formatTimeOfDay, MINUTES_PER_DAY } from '../../../base/time/time-of-day'
import { instantOfMinute } from '../../../base/time/zones'
import type { ProofCase, ProofGroup, ProofPlan } from '../../../core/proof/plan'
import { inSample, scripted } from '../../../core/proof/script'
import { buttonCases } from './buttons'
import { calendarCases, dateCases } from './date'
import { describeInstant, type ZoneChange } from './instants'
import { changingLight, lightLevels } from './light'
import { powerCutCases, stampCases } from './power'
import { rtcCases } from './rtc'
import { serialCases } from './serial'
import type { ClockTester } from './tester'

/** What a display adds to the cases of every clock. */
export interface DisplayCases {
  /** Further checks of the face. They run straight after the minutes, on the same running clock. */
  faces?: ProofGroup[]
  buttons?: ProofCase[]
  date?: ProofCase[]
  serial?: ProofCase[]
  powerCuts?: ProofCase[]
}

/** Every clock must show the time this soon after power-up. */
const POWER_UP_MS = 1500
/** A prime, so that the sample has day and night, and many different minutes of the hour. */
const SAMPLE_EVERY_MINUTES = 97

function minuteCases(tester: ClockTester): ProofCase[] {
  const { design, nowMs } = tester
  return Array.from({ length: MINUTES_PER_DAY }, (_, minute) => {
    // Steps through all 60 seconds, for the displays that show them.
    const secondMs = ((minute * 7) % 60) * 1000
    const each = scripted(formatTimeOfDay(minute), () =>
      tester.expectFaceAt(instantOfMinute(design.timezone, minute, nowMs) + secondMs),
    )
    return minute % SAMPLE_EVERY_MINUTES === 0 ? inSample(each) : each
  })
}

/** Checks the last second before a daylight-saving change, and the first after it. */
function changeCase(tester: ClockTester, { utcMs }: ZoneChange): ProofCase {
  const labelOf = (instant: number): string => describeInstant(tester.design.timezone, instant)
  return {
    label: labelOf(utcMs),
    check() {
      for (const instant of [utcMs - 1000, utcMs]) {
        const { label, check } = scripted(labelOf(instant), () => tester.expectFaceAt(instant))
        const mismatch = check()
        if (mismatch) return { ...mismatch, label }
      }
      return undefined
    },
  }
}

export function rtcClockProof(tester: ClockTester, own: DisplayCases = {}): ProofPlan {
  const { clock, design, nowMs, rules } = tester
  const changes = tester.day.changes.map((change) => changeCase(tester, change))
  const hasSensor = design.dimming.source === 'sensor'
  const listed = (noun: string, cases: ProofCase[], more: ProofCase[] = []): ProofGroup => ({
    noun,
    cases: [...cases, ...more],
    isListed: true,
  })
  return {
    prepare() {
      // A HEX file may bring an EEPROM with it.
      const eeprom = clock.eeprom.slice()
      tester.start({ utcMs: nowMs, prepare: () => clock.eeprom.set(eeprom) })
      clock.run(POWER_UP_MS - rules.startMs)
    },
    groups: [
      { noun: 'minutes', cases: minuteCases(tester) },
      ...(own.faces ?? []),
      { noun: 'daylight-saving changes', cases: changes.slice(0, 2).map(inSample) },
      ...tester.options.flatMap((option) => option.proof(tester)),
      ...(hasSensor ? [lightLevels(tester)] : []),
      { noun: 'daylight-saving changes of later years', cases: changes.slice(2) },
      ...(hasSensor ? [changingLight(tester)] : []),
      listed('ends of months and leap days', calendarCases(tester)),
      listed('uses of the buttons', buttonCases(tester), own.buttons),
      listed('ways to set the date', dateCases(tester), own.date),
      listed('uses of the serial commands', serialCases(tester), own.serial),
      listed('power cuts', powerCutCases(tester), own.powerCuts),
      listed('faults of the RTC and its battery', rtcCases(tester)),
      listed('time stamps from flashing', stampCases(tester)),
    ],
  }
}
