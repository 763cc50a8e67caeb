/** Setting the time with the hour and minute buttons. */
import { MS_PER_MINUTE } from '../../../base/time/units'
import { localMinute } from '../../../base/time/zones'
import type { ProofCase } from '../../../core/proof/plan'
import { inSample, onlyIf, scripted } from '../../../core/proof/script'
import type { ClockTester } from './tester'

export const [HOUR, MINUTE] = ['hourButton', 'minuteButton']

/** The manual's figures, and how much later than those a busy chip may be. */
const [REPEAT_AFTER_MS, REPEAT_EVERY_MS, LATE_SHARE] = [500, 200, 0.3]
const HOLD_MS = 2000

export const hasSeparateButtons = (tester: ClockTester): boolean =>
  tester.has(HOUR, MINUTE) && tester.design.pins[HOUR] !== tester.design.pins[MINUTE]

/** One goes down a little before the other, as under two fingers. Both are left down. */
export function holdBoth(tester: ClockTester, durationMs: number): void {
  const { clock } = tester
  clock.setInput(HOUR, 1)
  clock.run(150)
  clock.setInput(MINUTE, 1)
  clock.run(durationMs)
}

export function releaseBoth(tester: ClockTester, first = HOUR, apartMs = 0): void {
  tester.clock.setInput(first, 0)
  tester.clock.run(apartMs)
  tester.hold(first === HOUR ? MINUTE : HOUR, 0)
}

function casesOfOne(tester: ClockTester, button: string): ProofCase[] {
  const { clock, day, busyMs } = tester
  const isHour = button === HOUR
  const name = `the ${isHour ? 'hour' : 'minute'} button`
  const startMs = day.at('10:20', 30)
  const after = (steps: number): number =>
    isHour ? startMs + 60 * steps * MS_PER_MINUTE : day.at('10:20') + steps * MS_PER_MINUTE
  const from = (label: string, utcMs: number, act: () => void, wantedMs: number) =>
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
    inSample(from(`a press of ${name}`, startMs, press, after(1))),
    from(`three quick presses of ${name}`, startMs, () => tester.press(button, 3), after(3)),
    isHour
      ? from(`${name}, from 23 to 0`, day.at('23:20'), press, day.at('00:20'))
      : from(`${name}, from 59 to 0`, day.at('10:59'), press, day.at('10:00')),
    from(`a bouncing contact in ${name}`, startMs, bounce, after(1)),
    from(`a spike on the wire of ${name}`, startMs, () => tester.hold(button, 5), startMs),
    scripted(`${name}, held until it repeats`, () => {
      tester.start({ utcMs: startMs })
      tester.hold(button, HOLD_MS)
      const repeatingMs = HOLD_MS - REPEAT_AFTER_MS
      const most = 2 + Math.floor(repeatingMs / REPEAT_EVERY_MS)
      const fewest =
        1 + ((1 - LATE_SHARE) * Math.max(repeatingMs - 2 * busyMs, 0)) / (REPEAT_EVERY_MS + busyMs)
      const steps = Math.floor(((clock.rtc.utcMs ?? 0) - after(0)) / (after(1) - after(0)))
      tester.expectTime(after(Math.min(Math.max(steps, Math.floor(fewest)), most)))
    }),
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

function casesOfBoth(tester: ClockTester): ProofCase[] {
  const startMs = tester.day.at('10:20', 30)
  const leavesTime = (label: string, durationMs: number, first: string, apartMs: number) =>
    scripted(label, () => {
      tester.start({ utcMs: startMs })
      holdBoth(tester, durationMs)
      releaseBoth(tester, first, apartMs)
      tester.expectRtc(startMs)
    })
  return [
    leavesTime('a short press of hour and minute together', 300 + tester.busyMs, HOUR, 0),
    leavesTime('hour and minute held, and hour let go first', tester.longPressMs, HOUR, 800),
    leavesTime('hour and minute held, and minute let go first', tester.longPressMs, MINUTE, 800),
  ]
}

/** Just before the clocks go back, and at the same local time just after. */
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
    .filter(({ utcMs }) => tester.has(MINUTE) && localMinute(timezone, utcMs) % 60 < 59)
    .map(({ label, utcMs }) =>
      scripted(`the minute button, ${label}`, () => {
        tester.start({ utcMs })
        tester.press(MINUTE)
        tester.expectTime(utcMs + MS_PER_MINUTE)
      }),
    )
  return [
    ...[HOUR, MINUTE].flatMap((button) => (tester.has(button) ? casesOfOne(tester, button) : [])),
    ...(hasSeparateButtons(tester) ? casesOfBoth(tester) : []),
    ...inAutumn,
  ]
}
