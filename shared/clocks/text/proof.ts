import type { Moment } from '../../base/frame'
import { MS_PER_MINUTE } from '../../base/time/units'
import { instantOfMinute, wallClock } from '../../base/time/zones'
import { LOOK_MS, type EmulatedClock } from '../../core/emulator/clock'
import { SEGMENT_NAMES } from '../../core/fonts/schema'
import { compareFrames, type Difference } from '../../core/proof/compare'
import type { Mismatch, ProofCase, ProofGroup, ProofPlan } from '../../core/proof/plan'
import { faceCheck, type FaceRules } from '../timekeeping/proof/face-check'
import { rtcClockProof } from '../timekeeping/proof/plan'
import type { RtcProofRules } from '../timekeeping/proof/rules'
import { ClockTester, ROOM_LUX, type OptionEmulation } from '../timekeeping/proof/tester'
import { SINGLE_POLL_MS, SPELL_DARK_MS, SPELL_LIT_MS, TEMPLATE } from './firmware'
import { emittersPerCharacter } from './lettering'
import { fontOf, frameAtLevel, frameOf } from './light'
import { BLANK, dateLine, lineOf, messageLine, textOf, unsetLine, type TextCell } from './line'
import type { TextPanel } from './panel'
import { rowCases } from './proof-row'
import { SHOW_BUTTON, singleCases } from './proof-single'
import {
  cellsAt,
  centred,
  DATE_SECOND,
  isSingleCharacter,
  MESSAGE_SECOND,
  interludeSteps,
  wholeTextAt,
} from './scene'
import type { TextDesign } from './schema'

export const START_MS = 200

/**
 * The share is less than any display's finest step. The floor is a few microseconds of a scan slot.
 */
const TOLERANCE = { share: 0.035, floor: 0.002 }
const SETTLE_MS = 64
/** The time from a press until a single character has lit. */
const PRESS_MS = 100
const NOON_MINUTE = 720

function explain(
  panel: TextPanel,
  design: TextDesign,
  cells: TextCell[],
  difference: Difference,
): string {
  const font = fontOf(panel, design.display)
  const each = emittersPerCharacter(font)
  const position = Math.floor(Math.min(...difference.dark, ...difference.stray) / each)
  const nameOf = (at: number): string =>
    font.kind === 'dots'
      ? `row ${Math.floor(at / font.width) + 1} column ${(at % font.width) + 1}`
      : SEGMENT_NAMES[font.segments][at]!
  const [dark, stray] = [difference.dark, difference.stray].map((emitters) =>
    emitters
      .filter((emitter) => Math.floor(emitter / each) === position)
      .map((emitter) => nameOf(emitter % each))
      .join(', '),
  )
  return [
    `The firmware gets "${textOf([cells[position]!])}" wrong`,
    isSingleCharacter(panel) ? '.' : `, at character ${position + 1}.`,
    dark && ` Dark, but should be lit: ${dark}.`,
    stray && ` Lit, but should be dark: ${stray}.`,
  ].join('')
}

/** Presses the show button, and looks at each character and at the gap after it. */
function checkSpelling(panel: TextPanel, design: TextDesign, clock: EmulatedClock, moment: Moment) {
  function checkCell(cell: TextCell): Mismatch | undefined {
    const faces = { design: frameOf(panel, design, [cell], moment), firmware: clock.look() }
    const difference = compareFrames(faces.design, faces.firmware, 1, TOLERANCE)
    if (!difference) return undefined
    const isOnlyBrightnessWrong = difference.dark.length + difference.stray.length === 0
    const cause = isOnlyBrightnessWrong
      ? 'The right segments are on, but in the wrong brightness.'
      : explain(panel, design, [cell], difference)
    return { cause, moment, faces }
  }
  clock.run(SINGLE_POLL_MS)
  clock.press(SHOW_BUTTON, PRESS_MS)
  // The next minute may have another brightness.
  clock.setTime(moment.utcMs - (moment.utcMs % MS_PER_MINUTE))
  for (const cell of wholeTextAt(panel, design, moment.utcMs)) {
    const wrongCharacter = checkCell(cell)
    clock.run(SPELL_LIT_MS - LOOK_MS)
    const mismatch = wrongCharacter ?? checkCell(BLANK)
    if (mismatch) return mismatch
    clock.run(SPELL_DARK_MS - LOOK_MS)
  }
  return undefined
}

/** The date in each month and on each weekday, and the message, both at every step. */
function interludeGroups(
  clock: EmulatedClock,
  panel: TextPanel,
  design: TextDesign,
  nowMs: number,
  rules: FaceRules,
): ProofGroup[] {
  const { display, timezone } = design
  const { date, message, stepsPerSecond = 0 } = display
  const checkFace = faceCheck(clock.display, design, rules)
  function checkStep(startMs: number, step: number): Mismatch | undefined {
    const secondMs = startMs + 1000 * Math.floor(step / stepsPerSecond)
    const laterMs = (1000 * (step % stepsPerSecond)) / stepsPerSecond + SETTLE_MS
    // Starts in the second before, so that the firmware sees this one begin.
    clock.setTime(secondMs - 1000)
    clock.run(SETTLE_MS)
    clock.setTime(secondMs)
    clock.run(laterMs)
    return checkFace(clock.look(), { utcMs: secondMs + laterMs, roomLux: ROOM_LUX })
  }
  const stepsOf = (line: TextCell[]): number[] => [
    ...Array(interludeSteps(panel, line.length, stepsPerSecond)).keys(),
  ]

  const year = new Date(nowMs).getUTCFullYear()
  const dates = Array.from({ length: date?.everyMinutes ? 12 : 0 }, (_, month): ProofCase => {
    // Each month has another weekday than the one before.
    const tenth = new Date(Date.UTC(year, month, 10))
    const dayMs = Date.UTC(year, month, 10 + ((month + 7 - tenth.getUTCDay()) % 7), 12)
    const startMs = instantOfMinute(timezone, NOON_MINUTE, dayMs) + 1000 * DATE_SECOND
    const wall = wallClock(timezone, startMs)
    const line = dateLine(panel, display, wall)
    const steps = line.length > panel.characters ? stepsOf(line) : [0]
    return {
      label: `12:00:${DATE_SECOND} on ${wall.toISOString().slice(0, 10)}`,
      check: () =>
        steps.reduce<Mismatch | undefined>(
          (found, step) => found ?? checkStep(startMs, step),
          undefined,
        ),
    }
  })
  const startMs = instantOfMinute(timezone, NOON_MINUTE, nowMs) + 1000 * MESSAGE_SECOND
  const steps = stepsOf(message?.everyMinutes ? messageLine(panel, display) : []).map((step) => ({
    label: `step ${step + 1} of the message`,
    check: () => checkStep(startMs, step),
  }))
  return [
    { noun: 'dates', cases: dates },
    { noun: 'steps of the message', cases: steps },
  ]
}

export function textProof(
  clock: EmulatedClock,
  panel: TextPanel,
  design: TextDesign,
  nowMs: number,
  options: OptionEmulation[],
): ProofPlan {
  const unset = unsetLine(panel, design.display)
  const unsetPictures = isSingleCharacter(panel)
    ? [[unset.find(({ character }) => character === '-') ?? BLANK], [BLANK]]
    : [centred(panel, unset), centred(panel, [])]
  const rules: RtcProofRules = {
    template: TEMPLATE,
    startMs: START_MS,
    settleMs: SETTLE_MS,
    modeButton: 'dateButton',
    tolerance: TOLERANCE,
    explain: (difference, { utcMs }) =>
      explain(panel, design, cellsAt(panel, design, utcMs), difference),
    unsetFrames: ({ level }) =>
      unsetPictures.map((cells) => frameAtLevel(panel, design, cells, level)),
    dateFrame(field, value, { level }) {
      const digits = String(value).padStart(2, '0')
      const text = { year: `20${digits}`, month: `-${digits}-`, day: `--${digits}` }[field]
      return frameAtLevel(panel, design, centred(panel, lineOf(panel, text)), level)
    },
    ...(isSingleCharacter(panel) && {
      observe: (_, moment) => checkSpelling(panel, design, clock, moment),
      wake: () => clock.press(SHOW_BUTTON, PRESS_MS),
    }),
  }
  const tester = new ClockTester(clock, design, rules, nowMs, options)
  return rtcClockProof(tester, {
    faces: interludeGroups(clock, panel, design, nowMs, rules),
    ...(isSingleCharacter(panel) ? singleCases : rowCases)(tester, panel, design),
  })
}
