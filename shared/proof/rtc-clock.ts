/** The proof of any clock that has an RTC. */
import type { RtcDesign } from '../design/base'
import type { Design } from '../design/schema'
import type { EmulatedClock } from '../emulator/clock'
import { unplugGps } from '../emulator/parts/gps'
import type { Frame, Moment } from '../frame'
import { hasGps } from '../hardware/gps'
import { formatTimeOfDay, MINUTES_PER_DAY } from '../time/time-of-day'
import { MS_PER_DAY, MS_PER_MINUTE } from '../time/units'
import { scanOffsets } from '../time/zone-rule'
import { instantOfMinute, wallClock } from '../time/zones'
import { faceCheck, type FaceRules } from './face-check'
import { giveOneFix, gpsCases } from './gps'
import type { Mismatch, ProofCase, ProofPlan } from './plan'

export interface RtcProofRules extends FaceRules {
  /** A display that follows the RTC sooner than it must may say so, and is proven sooner. */
  settleMs?: number
  /** For a display that does not show the time by itself. The RTC has just been set to `moment`. */
  observe?(clock: EmulatedClock, moment: Moment): Mismatch | undefined
}

/** What every clock promises: the time this soon after power-up, and after the RTC changes. */
const POWER_UP_MS = 1500
const SETTLE_MS = 700

export const ROOM_LUX = 50
const LIGHT_LEVELS_LUX = [0.01, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 10_000]
/** A prime, so that the sample has day and night, and many different minutes of the hour. */
const SAMPLE_EVERY_MINUTES = 97
const SEARCH_MS = 2 * 366 * MS_PER_DAY

function settledFrame(clock: EmulatedClock, settleMs = SETTLE_MS): Frame {
  clock.run(Math.min(settleMs, SETTLE_MS))
  return clock.look()
}

function describeInstant(zone: string, utcMs: number): string {
  const [date, time] = wallClock(zone, utcMs).toISOString().split('T')
  return `${time!.slice(0, 5)} on ${date}`
}

export function rtcClockProof(
  design: Design & RtcDesign,
  nowMs: number,
  rules: RtcProofRules,
): ProofPlan {
  const { timezone } = design
  const judge = faceCheck(design, rules)
  const { observe = (clock, moment) => judge(settledFrame(clock, rules.settleMs), moment) } = rules

  function checkAt(clock: EmulatedClock, utcMs: number, roomLux = ROOM_LUX): Mismatch | undefined {
    const { readCount } = clock.rtc
    clock.setTime(utcMs)
    const mismatch = observe(clock, { utcMs, roomLux })
    // A face that is right only because it stood still proves nothing.
    const hasRead = clock.rtc.readCount > readCount
    return hasRead ? mismatch : { ...mismatch, cause: 'The firmware did not read the RTC.' }
  }

  function powerUp(clock: EmulatedClock, roomLux: number): void {
    clock.setInput('roomLux', roomLux)
    clock.setTime(nowMs)
    unplugGps(clock)
    clock.powerOn()
    clock.run(POWER_UP_MS)
    if (hasGps(design)) giveOneFix(clock)
  }

  const minutes = Array.from({ length: MINUTES_PER_DAY }, (_, minute): ProofCase => {
    // Every second gets its turn, for the displays that show them.
    const secondMs = ((minute * 7) % 60) * 1000
    return {
      label: formatTimeOfDay(minute),
      isInSample: minute % SAMPLE_EVERY_MINUTES === 0,
      check: (clock) => checkAt(clock, instantOfMinute(timezone, minute, nowMs) + secondMs),
    }
  })

  const fromMs = Math.floor(nowMs / MS_PER_MINUTE) * MS_PER_MINUTE
  const changes = scanOffsets(timezone, fromMs, fromMs + SEARCH_MS)
    .slice(1, 3)
    .map(({ utcMs }): ProofCase => ({
      label: describeInstant(timezone, utcMs),
      isInSample: true,
      check(clock) {
        for (const instant of [utcMs - 1000, utcMs]) {
          const mismatch = checkAt(clock, instant)
          if (mismatch) return { ...mismatch, label: describeInstant(timezone, instant) }
        }
        return undefined
      },
    }))

  // Smoothing may take minutes, but a clock must start at the right level.
  const levels = LIGHT_LEVELS_LUX.map((roomLux): ProofCase => ({
    label: `${roomLux} lx`,
    isInSample: roomLux === 1,
    check(clock) {
      powerUp(clock, roomLux)
      return checkAt(clock, fromMs, roomLux)
    },
  }))

  return {
    prepare: (clock) => powerUp(clock, ROOM_LUX),
    groups: [
      { noun: 'minutes', cases: minutes },
      { noun: 'daylight-saving changes', cases: changes },
      { noun: 'GPS sentences', cases: hasGps(design) ? gpsCases(nowMs) : [] },
      { noun: 'light levels', cases: design.dimming.source === 'sensor' ? levels : [] },
    ],
  }
}
