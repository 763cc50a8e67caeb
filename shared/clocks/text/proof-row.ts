/** The cases of a row of characters: the date button, and the message by UART. */
import type { Frame } from '../../base/frame'
import { onlyIf } from '../../core/proof/script'
import type { DisplayCases } from '../timekeeping/proof/plan'
import { SETTINGS_ADDRESS, SETTINGS_TAG_ADDRESS } from '../timekeeping/proof/power'
import { commandCase, ERROR_REPLY } from '../timekeeping/proof/serial'
import type { ClockTester } from '../timekeeping/proof/tester'
import { charactersInChip } from './firmware'
import { frameAtLevel } from './light'
import { dateLine, lineOf, messageLine, type TextCell } from './line'
import type { TextPanel } from './panel'
import { cellsOfStep, MESSAGE_SECOND, STANDING_SECONDS, interludeSteps } from './scene'
import { MAX_MESSAGE_LENGTH, type TextDesign } from './schema'

/** Command words such as SET and GET must be taken as plain text within a message. */
const MESSAGES_WITH_KEYWORDS = ['SUNSET AT 8', "DON'T FORGET 8", '8']
/** A reply can take so long that a scrolling text's first steps have passed. */
const MISSED_STEPS = 4

export function rowCases(tester: ClockTester, panel: TextPanel, design: TextDesign): DisplayCases {
  const { clock, day } = tester
  const { display } = design
  const { stepsPerSecond = 0 } = display
  const inChip = charactersInChip(panel, display, true)
  const isInChip = (text: string): boolean => [...text].every((each) => inChip.includes(each))

  function expectLine(what: string, line: TextCell[], time: string, firstStep = 0): void {
    const { level } = tester.lightingAt(day.at(time))
    const steps =
      line.length > panel.characters ? interludeSteps(panel, line.length, stepsPerSecond) : 1
    const frames = Array.from({ length: steps }, (_, step): Frame =>
      frameAtLevel(panel, design, cellsOfStep(panel, line, step), level),
    )
    if (line.length > 0)
      tester.expectFrames(
        what,
        frames.slice(Math.min(firstStep, steps - 1)),
        (1000 * (firstStep + 3)) / stepsPerSecond,
      )
  }

  function expectTimeAgain(): void {
    clock.run(1000 * (STANDING_SECONDS + 1))
    tester.expectFaceAt(day.at('10:20'))
  }

  function setMessage(text: string): void {
    tester.send(`SET MESSAGE=${text}`, 'OK')
    expectLine(`the message "${text}"`, lineOf(panel, text), '10:20', MISSED_STEPS)
  }

  function expectScheduledMessage(line: TextCell[]): void {
    clock.setTime(day.at('12:00', MESSAGE_SECOND))
    expectLine('the message in its turn', line, '12:00')
  }

  const afterPowerCut = (label: string, line: TextCell[], damage?: () => void) =>
    commandCase(tester, label, () => {
      tester.send('SET MESSAGE=2-4-6', 'OK')
      damage?.()
      tester.cutPower()
      expectScheduledMessage(line)
    })

  const beyondAscii = [2, 3].flatMap(
    (bytes) => inChip.find((each) => new TextEncoder().encode(each).length === bytes) ?? [],
  )
  return {
    buttons: onlyIf(
      tester.has('dateButton'),
      commandCase(tester, 'a press of the date button', () => {
        tester.press('dateButton')
        const { wall } = tester.lightingAt(day.at('10:20'))
        expectLine('the date', dateLine(panel, display, wall), '10:20', 2)
        expectTimeAgain()
      }),
    ),
    serial: onlyIf(
      tester.hasUart,
      commandCase(tester, 'SET MESSAGE', () => {
        setMessage('42')
        expectTimeAgain()
        setMessage('0123456789-9876543210')
      }),
      commandCase(tester, 'SET MESSAGE, with words and accents', () => {
        setMessage(MESSAGES_WITH_KEYWORDS.find(isInChip)! + beyondAscii.join(''))
      }),
      commandCase(tester, 'SET MESSAGE, with a text that it cannot show', () => {
        for (const text of [
          '8'.repeat(MAX_MESSAGE_LENGTH + 1),
          '8'.repeat(300),
          '\u{10FFFF}',
          '\uFFFE',
        ]) {
          tester.send(`SET MESSAGE=${text}`, ERROR_REPLY)
        }
        tester.expectTime(day.at('10:20'))
      }),
      commandCase(tester, 'a command after an unfinished SET MESSAGE', () => {
        tester.send('SET MESSAGE=12SET TIME=13:25', 'OK')
        tester.expectTime(day.at('13:25'))
      }),
    ),
    // A stored message shows only at its scheduled time.
    powerCuts: onlyIf(
      tester.hasUart && Boolean(display.message?.everyMinutes),
      afterPowerCut('a power cut, after SET MESSAGE', lineOf(panel, '2-4-6')),
      afterPowerCut(
        "a message that another design's firmware kept",
        messageLine(panel, display),
        () => {
          clock.eeprom[SETTINGS_TAG_ADDRESS + 1]! ^= 1
        },
      ),
      afterPowerCut('a damaged message in the EEPROM', lineOf(panel, '2-4'), () => {
        clock.eeprom[SETTINGS_ADDRESS + 3] = 0xff
      }),
    ),
  }
}
