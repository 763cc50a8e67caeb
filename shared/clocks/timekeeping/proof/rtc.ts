/** The cases of an RTC that has lost the time, is missing, or holds what another program left. */
import { MS_PER_DAY, MS_PER_MINUTE } from '../../../base/time/units'
import { zoneRule } from '../../../base/time/zone-rule'
import type { ProofCase } from '../../../core/proof/plan'
import { inSample, onlyIf, scripted } from '../../../core/proof/script'
import { HOUR_BUTTON } from './buttons'
import { ERROR_REPLY, utcText } from './serial'
import type { ClockTester } from './tester'

/** The firmware takes the RTC as stopped once its seconds have not changed for 5 s. */
const BEFORE_FROZEN_MS = 4000
const FROZEN_MS = 12_000
const MINUTES_REGISTER = 1
const INVALID_BCD = 0x1a

export function rtcCases(tester: ClockTester): ProofCase[] {
  const { clock, day, design } = tester
  const { rtc } = clock
  const startFlat = (): void => tester.start({ prepare: () => rtc.loseTime() })
  const startMissing = (): void => tester.start({ prepare: () => (rtc.isMissing = true) })
  return [
    inSample(
      scripted('a flat battery', () => {
        startFlat()
        tester.expectUnset()
        if (rtc.utcMs !== undefined) tester.fail('The firmware started the RTC by itself.')
      }),
    ),
    ...onlyIf(
      tester.has(HOUR_BUTTON),
      scripted('the hour button, after a flat battery', () => {
        startFlat()
        tester.press(HOUR_BUTTON)
        // Setting starts from noon, and the date is unknown, so the zone's standard time holds.
        const wantedMs = (13 * 60 - zoneRule(design.timezone).standardMinutes) * MS_PER_MINUTE
        const lateMs = ((rtc.utcMs ?? NaN) - wantedMs) % MS_PER_DAY
        if (!(lateMs < 5000)) tester.fail('The clock should have gone on from noon to 13:00.')
        tester.expectFaceAt(day.at('13:00'))
      }),
    ),
    ...onlyIf(
      tester.hasUart,
      scripted('SET UTC, after a flat battery', () => {
        startFlat()
        tester.send('GET UTC', 'UNSET')
        tester.send(`SET UTC=${utcText(day.at('18:45'))}`, 'OK')
        tester.expectTime(day.at('18:45'))
      }),
      scripted('commands, with no RTC', () => {
        startMissing()
        const lines = ['SET TIME=13:25', `SET UTC=${utcText(day.at('18:45'))}`, 'SET AGING=1']
        for (const line of [...lines, 'GET AGING']) tester.send(line, ERROR_REPLY)
        tester.send('GET UTC', 'UNSET')
      }),
    ),
    scripted('an RTC that is plugged in late', () => {
      startMissing()
      tester.expectUnset()
      rtc.isMissing = false
      tester.expectFaceAt(day.at('10:20'))
    }),
    scripted('an RTC that comes loose', () => {
      tester.start()
      rtc.isMissing = true
      tester.expectUnset(FROZEN_MS)
    }),
    scripted('an RTC whose crystal has stopped', () => {
      tester.start({ prepare: () => (rtc.isFrozen = true) })
      tester.expectUnset(FROZEN_MS)
    }),
    scripted('an RTC that holds no possible time', () => {
      tester.start({ prepare: () => rtc.corrupt(MINUTES_REGISTER, INVALID_BCD) })
      tester.expectUnset(BEFORE_FROZEN_MS)
    }),
    scripted('an RTC that was left counting in twelve hours', () => {
      tester.start()
      // Whatever sets the RTC makes it count in 24 hours again, so that comes first.
      tester.expectFaceAt(day.at('10:20'))
      rtc.countInTwelveHours()
      const midnightMs = day.at('12:00') - (day.at('12:00') % MS_PER_DAY)
      for (const hour of [0, 1, 12, 13]) tester.expectFaceAt(midnightMs + 60 * hour * MS_PER_MINUTE)
    }),
  ]
}
