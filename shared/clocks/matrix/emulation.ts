import type { Moment } from '../../base/frame'
import { listOf } from '../../base/text/prose'
import type { Circuit } from '../../core/emulator/circuit'
import { fittedButtons } from '../../core/emulator/parts/buttons'
import { Ht16k33, type LightOf } from '../../core/emulator/parts/ht16k33'
import type { Difference } from '../../core/proof/compare'
import { rtcClockEmulation, type DisplayEmulation } from '../timekeeping/emulation'
import { RTC_CLOCK_ROLES } from '../timekeeping/pins'
import { rtcClockProof } from '../timekeeping/proof/plan'
import { DATE_FIELDS, type RtcProofRules } from '../timekeeping/proof/rules'
import { ClockTester } from '../timekeeping/proof/tester'
import { POLL_MS, TEMPLATE } from './firmware'
import { MATRIX_SIDE } from './layouts'
import { dashesFrame, dateFrame, digitsAt, readTime } from './picture'
import { quarterTurnsOf, type MatrixDesign } from './schema'

const FIRST_ADDRESS = 0x70
/** The tolerance is well under half of a brightness step of 1/16. */
const TOLERANCE = { share: 0, floor: 0.002 }
/** Covers one RTC poll, one tick, and sending the picture over I2C. */
const SETTLE_MS = POLL_MS + 40
const START_MS = 200
const MAX_NAMED = 4

/** A backpack whose picture has to be turned clockwise is itself mounted the other way round. */
function showBackpack(circuit: Circuit, index: number, quarterTurns: number, lightOf: LightOf) {
  for (let common = 0; common < MATRIX_SIDE; common++) {
    for (let column = 0; column < MATRIX_SIDE; column++) {
      let [x, y] = [column, common]
      for (let turn = 0; turn < quarterTurns; turn++) [x, y] = [y, MATRIX_SIDE - 1 - x]
      const dot = (index * MATRIX_SIDE + y) * MATRIX_SIDE + x
      circuit.light.set(2 * dot, lightOf(common, column))
      circuit.light.set(2 * dot + 1, lightOf(common, column + MATRIX_SIDE))
    }
  }
}

function nameDots(dots: number[]): string {
  const names = dots.map(
    (dot) => `row ${Math.floor(dot / MATRIX_SIDE) + 1} column ${(dot % MATRIX_SIDE) + 1}`,
  )
  return listOf(names, MAX_NAMED)
}

function explainDots(design: MatrixDesign, { dark, stray }: Difference, moment: Moment): string {
  const broken = digitsAt(design, moment.utcMs).find(({ dots }) => dots.includes(dark[0]!))
  const what = broken ? `the ${broken.colour} ${broken.digit}` : readTime(design, moment)
  return [
    `The firmware gets ${what} wrong.`,
    dark.length > 0 && `Dark, but should be lit: ${nameDots(dark)}.`,
    stray.length > 0 && `Lit, but should be dark: ${nameDots(stray)}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

const backpacks: DisplayEmulation<MatrixDesign> = {
  startMs: START_MS,
  buttons: (design) => fittedButtons(design, RTC_CLOCK_ROLES),
  wire(circuit, design, bus) {
    quarterTurnsOf(design.display).forEach((turns, index) => {
      const show = (lightOf: LightOf) => showBackpack(circuit, index, turns, lightOf)
      bus?.add(new Ht16k33(circuit, FIRST_ADDRESS + index, show))
    })
  },
  proof(clock, design, nowMs, options) {
    const rules: RtcProofRules = {
      template: TEMPLATE,
      startMs: START_MS,
      settleMs: SETTLE_MS,
      tolerance: TOLERANCE,
      explain: (difference, moment) => explainDots(design, difference, moment),
      unsetFrames: ({ level }) => [dashesFrame(design, level), dashesFrame(design, 0)],
      dateFrame: (field, value, { level }) =>
        dateFrame(design, DATE_FIELDS.indexOf(field) + 1, value, level),
    }
    return rtcClockProof(new ClockTester(clock, design, rules, nowMs, options))
  },
}

export const matrixEmulation = () => rtcClockEmulation(backpacks)
