/** What a clock takes from its EEPROM and its RTC at power-up. */
import { ERASED } from '../../../base/hex/image'
import type { ProofCase } from '../../../core/proof/plan'
import { inSample, scripted } from '../../../core/proof/script'
import { encodeStamp, STAMP_ADDRESS } from '../time-stamp'
import type { ClockTester } from './tester'

/** Where `lib/settings.c` has the tag of the design, and the first setting. */
export const [SETTINGS_TAG_ADDRESS, SETTINGS_ADDRESS] = [32, 34]

export function powerCutCases(tester: ClockTester): ProofCase[] {
  return [
    scripted('a power cut', () => {
      tester.start()
      tester.cutPower()
      tester.expectTime(tester.day.at('10:20'))
      if (tester.clock.eeprom.some((byte) => byte !== ERASED)) {
        tester.fail('The firmware wrote to the EEPROM, though no setting was changed.')
      }
    }),
  ]
}

export function stampCases(tester: ClockTester): ProofCase[] {
  const { clock, day } = tester
  const { rtc } = clock
  const [earlierMs, heldMs, laterMs] = [day.at('08:05'), day.at('10:20'), day.at('15:45')]

  const startWith = (stamp: Uint8Array, alsoDo?: () => void): void =>
    tester.start({
      prepare() {
        clock.eeprom.set(stamp, STAMP_ADDRESS)
        alsoDo?.()
      },
    })

  const stampCase = (label: string, stamp: Uint8Array, utcMs: number, alsoDo?: () => void) =>
    scripted(label, () => {
      startWith(stamp, alsoDo)
      tester.expectTime(utcMs)
    })

  const later = encodeStamp(laterMs, false)
  return [
    inSample(stampCase("the flasher's stamp, on a new RTC", later, laterMs, () => rtc.loseTime())),
    stampCase('a stamp that is later than the RTC', later, laterMs),
    stampCase('a stamp that is earlier than the RTC', encodeStamp(earlierMs, false), heldMs),
    stampCase('an earlier stamp that must be taken', encodeStamp(earlierMs, true), earlierMs),
    stampCase('a damaged stamp', later.with(-1, later.at(-1)! ^ 1), heldMs),
    scripted('a stamp, on an RTC that is plugged in late', () => {
      startWith(later, () => (rtc.isMissing = true))
      rtc.isMissing = false
      clock.run(500)
      tester.expectTime(laterMs)
    }),
    scripted('a flat battery, long after the stamp', () => {
      for (const stamp of [later, encodeStamp(earlierMs, false)]) {
        startWith(stamp)
        rtc.loseTime()
        tester.cutPower()
        if (rtc.utcMs !== undefined) tester.fail('The firmware took the old stamp again.')
      }
    }),
  ]
}
