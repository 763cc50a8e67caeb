/** The cases of a single character, which is set digit by digit with the show and set buttons. */
import { onlyIf, scripted } from '../../core/proof/script'
import { FIRST_YEAR } from '../timekeeping/proof/date'
import { instantOn } from '../timekeeping/proof/instants'
import type { DisplayCases } from '../timekeeping/proof/plan'
import { commandCase } from '../timekeeping/proof/serial'
import type { ClockTester } from '../timekeeping/proof/tester'
import { SPELL_DARK_MS, SPELL_LIT_MS } from './firmware'
import { frameAtLevel } from './light'
import { BLANK, timeLine } from './line'
import type { TextPanel } from './panel'
import type { TextDesign } from './schema'

export const [SHOW_BUTTON, SET_BUTTON] = ['showButton', 'setButton']

const CHARACTER_MS = SPELL_LIT_MS + SPELL_DARK_MS
/** The pause between two spellings of the time, in character periods. */
const PAUSE_CHARACTERS = 3
const TIMEOUT_MS = 33_000

export function singleCases(
  tester: ClockTester,
  panel: TextPanel,
  design: TextDesign,
): DisplayCases {
  const { clock, day } = tester
  const { display, timezone } = design
  const year = day.leapYear

  function expectSpelling(utcMs: number): void {
    const { wall, level } = tester.lightingAt(utcMs)
    // Its separators may blink with the seconds.
    const cells = timeLine(panel, { ...display, time: { ...display.time, blinks: true } }, wall)
    const steady = cells.filter(({ character, mark }) => !mark && !'.:-'.includes(character))
    const known = display.time.format.includes('%S') ? steady.slice(0, 1) : steady
    const frames = known
      .flatMap((cell) => [cell, BLANK])
      .map((cell) => frameAtLevel(panel, design, [cell], level))
    tester.expectFrames('the time', frames, (PAUSE_CHARACTERS + cells.length) * CHARACTER_MS)
  }

  /** For each digit: how often to press show, and what must then be lit. Set moves on from each. */
  function enterDigits(utcMs: number, presses: number[], digits: string): void {
    const { level } = tester.lightingAt(utcMs)
    presses.forEach((times, at) => {
      tester.press(SHOW_BUTTON, times)
      const frame = frameAtLevel(panel, design, [{ character: digits[at]! }], level)
      tester.expectFrames(`the digit ${digits[at]}`, [frame])
      tester.press(SET_BUTTON)
    })
  }

  const setsTime = (label: string, from: string, presses: number[], to: string) =>
    scripted(label, () => {
      tester.start({ utcMs: day.at(from, 20) })
      tester.press(SET_BUTTON)
      enterDigits(day.at(from), presses, to.replace(':', ''))
      tester.expectTime(day.at(to))
    })

  const setsDate = (label: string, from: number[], presses: number[], to: number[]) =>
    scripted(label, () => {
      const [fromMs, toMs] = [from, to].map((date) => instantOn(timezone, date, '12:20'))
      tester.start({ utcMs: fromMs })
      tester.hold(SET_BUTTON)
      enterDigits(fromMs!, presses, to.map((part) => String(part % 100).padStart(2, '0')).join(''))
      tester.expectTime(toMs!)
    })

  // A leap year ends in an even digit, so the year after it is one press away.
  return {
    buttons: [
      commandCase(tester, 'the time, spelt at power-up', () => {
        expectSpelling(day.at('10:20'))
        if (display.repeats) return expectSpelling(day.at('10:20'))
        clock.run(display.time.format.length * CHARACTER_MS)
        for (let count = 0; count < 2 * (PAUSE_CHARACTERS + 2); count++) {
          if (clock.look().some(Boolean)) tester.fail('The display does not rest after the time.')
          clock.run(CHARACTER_MS / 2)
        }
      }),
      ...onlyIf(
        tester.has(SET_BUTTON),
        setsTime('setting each digit of the time', '10:20', [1, 1, 2, 3], '21:43'),
        setsTime('setting digits past their highest', '23:59', [1, 0, 1, 1], '03:00'),
        setsTime('setting the hour from 19 to 23', '19:20', [1, 0, 0, 0], '23:20'),
        commandCase(tester, 'half a minute of rest while setting', () => {
          tester.press(SET_BUTTON)
          tester.press(SHOW_BUTTON)
          clock.run(TIMEOUT_MS)
          tester.expectRtc(day.at('10:20'), 2 * TIMEOUT_MS)
          tester.expectFaceAt(day.at('10:20'))
        }),
      ),
    ],
    date: onlyIf(
      tester.has(SET_BUTTON),
      setsDate(
        'setting each digit of the date',
        [year, 6, 14],
        [0, 1, 0, 1, 1, 2],
        [year + 1, 7, 26],
      ),
      setsDate('setting 29 February', [year, 2, 28], [0, 0, 0, 0, 0, 1], [year, 2, 29]),
      setsDate(
        'setting a year with no 29 February',
        [year, 2, 29],
        [0, 1, 0, 0, 0, 0],
        [year + 1, 2, 28],
      ),
      scripted('setting the date and the time after a flat battery', () => {
        tester.start({ prepare: () => clock.rtc.loseTime() })
        tester.hold(SET_BUTTON)
        tester.press(SET_BUTTON, 6)
        if (clock.rtc.utcMs !== undefined) tester.fail('The clock took noon for the time of day.')
        tester.press(SET_BUTTON, 4)
        tester.expectRtc(instantOn(timezone, [FIRST_YEAR, 1, 1], '12:00'))
      }),
    ),
  }
}
