/** Setting the time with the hour and minute buttons. */
import { MS_PER_MINUTE } from '../../../base/time/units'
import { localMinute } from '../../../base/time/zones'
import type { ProofCase } from '../../../core/proof/plan'
import { inSample, onlyIf, scripted } from '../../../core/proof/script'
import type { ClockTester } from './tester'

export const HOUR_BUTTON = 'hourButton'
export const MINUTE_BUTTON = 'minuteButton'

/** When a held button repeats, as the manual gives it. */
const REPEAT_AFTER_MS = 500
const REPEAT_EVERY_MS = 200
/** The share of those repeats that a busy chip may miss. */
const MAX_MISSED_SHARE = 0.3
const HOLD_MS = 2000

export const hasSeparateButtons = (tester: ClockTester): boolean =>
  tester.has(HOUR_BUTTON, MINUTE_BUTTON) &&
  tester.design.pins[HOUR_BUTTON] !== tester.design.pins[MINUTE_BUTTON]

/** Presses hour a little before minute, as two fingers do, and leaves both down. */
export function holdBoth(tester: ClockTester, durationMs: number): void {
  const { clock } = tester
  clock.setInput(HOUR_BUTTON, 1)
  clock.run(150)
  clock.setInput(MINUTE_BUTTON, 1)
  clock.run(durationMs)
}

export function releaseBoth(tester: ClockTester, first = HOUR_BUTTON, apartMs = 0): void {
  tester.clock.setInput(first, 0)
  tester.clock.run(apartMs)
  tester.hold(first === HOUR_BUTTON ? MINUTE_BUTTON : HOUR_BUTTON, 0)
}

function singleButtonCases(tester: ClockTester, button: string): ProofCase[] {
  const { clock, day, busyMs } = tester
  const isHour = button === HOUR_BUTTON
  const name = `the ${isHour ? 'hour' : 'minute'} button`
  const startMs = day.at('10:20', 30)
  const after = (steps: number): number =>
    isHour ? startMs + 60 * steps * MS_PER_MINUTE : day.at('10:20') + steps * MS_PER_MINUTE
  const settingCase = (label: string, utcMs: number, act: () => void, wantedMs: number) =>
    scripted(label, () => {
      tester.start({ utcMs })
      act()
      tester.expectTime(wantedMs)
    })
  const press = (): void => tester.press(button)

  function bounce(): void {
    for (const isDown of [1, 0]) {
      for (let edge = 0; edge < 5; edge++) {
        clock.setInput(button, edge % 2 ? 1 - isDown : isDown)
        clock.run(2)
      }
      if (isDown) clock.run(tester.pressMs)
      else tester.pause()
    }
  }

  return [
    inSample(settingCase(`a press of ${name}`, startMs, press, after(1))),
    settingCase(`three quick presses of ${name}`, startMs, () => tester.press(button, 3), after(3)),
    isHour
      ? settingCase(`${name}, from 23 to 0`, day.at('23:20'), press, day.at('00:20'))
      : settingCase(`${name}, from 59 to 0`, day.at('10:59'), press, day.at('10:00')),
    settingCase(`a bouncing contact in ${name}`, startMs, bounce, after(1)),
    settingCase(`a spike on the wire of ${name}`, startMs, () => tester.hold(button, 5), startMs),
    scripted(`${name}, held until it repeats`, () => {
      tester.start({ utcMs: startMs })
      tester.hold(button, HOLD_MS)
      const repeatingMs = HOLD_MS - REPEAT_AFTER_MS
      const maxSteps = 2 + Math.floor(repeatingMs / REPEAT_EVERY_MS)
      const minSteps =
        1 +
        ((1 - MAX_MISSED_SHARE) * Math.max(repeatingMs - 2 * busyMs, 0)) /
          (REPEAT_EVERY_MS + busyMs)
      const steps = Math.floor(((clock.rtc.utcMs ?? 0) - after(0)) / (after(1) - after(0)))
      tester.expectTime(after(Math.min(Math.max(steps, Math.floor(minSteps)), maxSteps)))
    }),
    // Without a UART, a button that is held at power-up opens the date, and is not taken as stuck.
    ...onlyIf(
      tester.hasUart,
      scripted(`${name}, stuck since power-up`, () => {
        tester.start({ utcMs: startMs, holding: button })
        tester.hold(button, 1000)
        tester.expectRtc(startMs)
        press()
        tester.expectTime(after(1))
      }),
    ),
  ]
}

function bothButtonsCases(tester: ClockTester): ProofCase[] {
  const startMs = tester.day.at('10:20', 30)
  const leavesTime = (label: string, durationMs: number, first: string, apartMs: number) =>
    scripted(label, () => {
      tester.start({ utcMs: startMs })
      holdBoth(tester, durationMs)
      releaseBoth(tester, first, apartMs)
      tester.expectRtc(startMs)
    })
  return [
    leavesTime('a short press of hour and minute together', 300 + tester.busyMs, HOUR_BUTTON, 0),
    leavesTime('hour and minute held, and hour let go first', tester.longPressMs, HOUR_BUTTON, 800),
    leavesTime(
      'hour and minute held, and minute let go first',
      tester.longPressMs,
      MINUTE_BUTTON,
      800,
    ),
  ]
}

/** Two instants with the same local time: just before the clocks go back, and after. */
export function repeatedMinutes(tester: ClockTester): { label: string; utcMs: number }[] {
  const autumn = tester.day.changes.find(({ byMinutes }) => byMinutes < 0)
  if (!autumn) return []
  const firstMs = autumn.utcMs - 15 * MS_PER_MINUTE
  return [
    { label: "in the first of autumn's repeated hours", utcMs: firstMs },
    { label: 'in the second of them', utcMs: firstMs - autumn.byMinutes * MS_PER_MINUTE },
  ]
}

export function buttonCases(tester: ClockTester): ProofCase[] {
  const { timezone } = tester.design
  const inAutumn = repeatedMinutes(tester)
    .filter(({ utcMs }) => tester.has(MINUTE_BUTTON) && localMinute(timezone, utcMs) % 60 < 59)
    .map(({ label, utcMs }) =>
      scripted(`the minute button, ${label}`, () => {
        tester.start({ utcMs })
        tester.press(MINUTE_BUTTON)
        tester.expectTime(utcMs + MS_PER_MINUTE)
      }),
    )
  return [
    ...[HOUR_BUTTON, MINUTE_BUTTON].flatMap((button) =>
      tester.has(button) ? singleButtonCases(tester, button) : [],
    ),
    ...(hasSeparateButtons(tester) ? bothButtonsCases(tester) : []),
    ...inAutumn,
  ]
}
