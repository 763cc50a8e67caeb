import type { EmulatedClock } from '../../../core/emulator/clock'
import type { ProofCase } from '../../../core/proof/plan'
import { HEARING_MS, rmcSentence } from './model'

const AN_HOUR_AND_A_DAY_MS = 25 * 3_600_000

function hear(clock: EmulatedClock, sentence: string): void {
  clock.sendSerial(sentence)
  clock.run(HEARING_MS)
}

/** The module stays unplugged otherwise, as it would put right a clock that misreads its RTC. */
export function giveOneFix(clock: EmulatedClock): void {
  hear(clock, `\r\n${rmcSentence(clock.utcMs)}`)
}

export function gpsCases(clock: EmulatedClock, nowMs: number): ProofCase[] {
  const toldMs = nowMs - (nowMs % 1000) + AN_HOUR_AND_A_DAY_MS
  const good = rmcSentence(toldMs)
  const sentences = [
    { label: 'a GPS fix', text: good, sets: true },
    { label: 'a GPS sentence with no fix', text: rmcSentence(toldMs, false), sets: false },
    {
      label: 'a GPS sentence with a wrong checksum',
      text: good.replace(',N,', ',S,'),
      sets: false,
    },
  ]
  return sentences.map(({ label, text, sets }) => ({
    label,
    check() {
      clock.setTime(nowMs)
      hear(clock, text)
      const heldMs = clock.rtc.utcMs ?? NaN
      if (Math.abs(heldMs - (sets ? toldMs : nowMs)) < 2000) return undefined
      return { cause: sets ? 'The firmware did not set the RTC to it.' : 'The firmware took it.' }
    },
  }))
}
