import { MS_PER_MINUTE } from '../../../base/time/units'
import type { EmulatedClock } from '../../../core/emulator/clock'
import type { ProofCase } from '../../../core/proof/plan'
import type { ClockTester, OptionEmulation } from '../proof/tester'
import { GPS_INPUT, GPS_STATES, rmcSentence, wireGps } from './model'

/** A sentence takes under 80 ms, and the firmware may be drawing when it ends. */
const SENTENCE_MS = 250
/** A day and an hour, so that both the date and the time must change. */
const FIX_AHEAD_MS = 25 * 60 * MS_PER_MINUTE

function sendSentence(clock: EmulatedClock, sentence: string): void {
  clock.sendSerial(sentence)
  clock.run(SENTENCE_MS)
}

function sentenceCases({ clock, nowMs }: ClockTester): ProofCase[] {
  const fixMs = nowMs - (nowMs % 1000) + FIX_AHEAD_MS
  const good = rmcSentence(fixMs)
  const sentences = [
    { label: 'a GPS fix', text: good, setsRtc: true },
    { label: 'a GPS sentence with no fix', text: rmcSentence(fixMs, false), setsRtc: false },
    {
      label: 'a GPS sentence with a wrong checksum',
      text: good.replace(',N,', ',S,'),
      setsRtc: false,
    },
  ]
  return sentences.map(({ label, text, setsRtc }) => ({
    label,
    check() {
      clock.setTime(nowMs)
      sendSentence(clock, text)
      const rtcMs = clock.rtc.utcMs ?? NaN
      if (Math.abs(rtcMs - (setsRtc ? fixMs : nowMs)) < 2000) return undefined
      return {
        cause: setsRtc ? 'The firmware did not set the RTC to it.' : 'The firmware took it.',
      }
    },
  }))
}

export const gpsEmulation: OptionEmulation = {
  wire: wireGps,
  selectors: [{ id: GPS_INPUT, title: 'GPS', choices: ['GPS fix', 'No fix'] }],
  timeSource: {
    messageMs: SENTENCE_MS,
    unplug: (clock) => clock.setInput(GPS_INPUT, GPS_STATES.unplugged),
    sendTime: (clock) => sendSentence(clock, `\r\n${rmcSentence(clock.utcMs)}`),
  },
  proof: (tester) => [{ noun: 'GPS sentences', cases: sentenceCases(tester), isListed: true }],
}
