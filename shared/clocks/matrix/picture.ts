/** What a matrix clock shows. An emitter is a dot, row by row from the top left. */
import type { Emitters, Frame, Moment } from '../../base/frame'
import { localMinute, wallClock } from '../../base/time/zones'
import { evenSteps, shareAtLevel } from '../../core/dimming/nearest-step'
import { steadyLevel } from '../../core/dimming/table'
import { deepRed, yellowGreen } from '../../core/photometry/emitter-colours'
import { hourDigits, placeDigits, twoDigits } from './digits'
import { COLOURS, SIDE, type Pair } from './layouts'
import { placementsOf } from './placement'
import { layoutOf, type MatrixDesign } from './schema'

export const STEPS = evenSteps(16)
/** Estimates, for an LED that the HT16K33 lights for 10.8 % of the time at about 25 mA. */
export const [LED_MA, BACKPACK_MA] = [2.7, 1]
const LED_CANDELA = 0.004
const SCAN_HZ = 105

/** A screen's green outshines its red, so this one is held back for the two to give orange. */
export const GLOWS = {
  green: { ...yellowGreen(LED_CANDELA), rgb: [0.025, 0.12, 0] as const },
  red: deepRed(LED_CANDELA),
}
const LEDS = [COLOURS.green, COLOURS.red]

export const lightAtLevel = (level: number): number => shareAtLevel(STEPS, level)

export function matrixEmitters({ display }: MatrixDesign): Emitters {
  const { backpacks } = layoutOf(display)
  return {
    count: backpacks * SIDE * SIDE,
    primaries: Object.values(GLOWS).map(({ rgb, candela, melanopicRatio, scotopicRatio }) => ({
      rgb,
      candela,
      melanopicRatio,
      scotopicRatio,
      currentMa: LED_MA,
    })),
    idleMa: backpacks * BACKPACK_MA,
    pulsing: { hz: SCAN_HZ, scanned: true },
  }
}

function pairsAt({ display, timezone }: MatrixDesign, utcMs: number): string[] {
  const wall = wallClock(timezone, utcMs)
  return [
    hourDigits(display, wall.getUTCHours()),
    twoDigits(wall.getUTCMinutes()),
    twoDigits(wall.getUTCSeconds()),
  ].slice(0, layoutOf(display).pairs.length)
}

export const readTime = (design: MatrixDesign, { utcMs }: Moment): string =>
  pairsAt(design, utcMs).join(':').trim()

/** Dots of one colour. */
interface Mark {
  colour: Pair['colour']
  dots: number[]
}

/** `rows` has a byte for each row from the pair's top, with bit 0 at its left. */
const markOf = ({ top, left, colour }: Pair, rows: number[]): Mark => ({
  colour,
  dots: rows.flatMap((bits, row) =>
    [...Array(SIDE).keys()].flatMap((x) => ((bits >> x) & 1 ? (top + row) * SIDE + left + x : [])),
  ),
})

/** Each digit that shows, with the dots that it lights. */
export function digitsAt(design: MatrixDesign, utcMs: number) {
  const { display, timezone } = design
  const shifts = placementsOf(display)?.[localMinute(timezone, utcMs)]!.shifts ?? 0
  return pairsAt(design, utcMs).flatMap((digits, index) =>
    placeDigits(display.font, digits, shifts >> (2 * index)).map((rows, at) => ({
      digit: digits[at]!,
      ...markOf(layoutOf(display).pairs[index]!, rows),
    })),
  )
}

function frameOf(design: MatrixDesign, marks: Mark[], share: number): Frame {
  const frame = new Float32Array(matrixEmitters(design).count * LEDS.length)
  for (const { colour, dots } of marks) {
    LEDS.forEach((bit, led) => {
      for (const dot of COLOURS[colour] & bit ? dots : []) frame[dot * LEDS.length + led] = share
    })
  }
  return frame
}

/** "Set me": two dashes in the middle row of each pair. */
export function dashesFrame(design: MatrixDesign, level: number): Frame {
  const marks = layoutOf(design.display).pairs.map((pair) => markOf(pair, [0, 0, 0b0111_0111]))
  return frameOf(design, marks, lightAtLevel(level))
}

/** That many dots in the top row, for year, month or day, and the value in the minutes' place. */
export function dateFrame(design: MatrixDesign, dots: number, value: number, level: number): Frame {
  const { display } = design
  const digits = placeDigits(display.font, twoDigits(value), 0)
  const marks: Mark[] = [
    { colour: 'orange', dots: [0, 2, 4].slice(0, dots) },
    ...digits.map((rows) => markOf(layoutOf(display).pairs[1]!, rows)),
  ]
  return frameOf(design, marks, lightAtLevel(level))
}

export function matrixFrame(design: MatrixDesign, { utcMs, roomLux }: Moment): Frame {
  const level = steadyLevel(design.dimming, localMinute(design.timezone, utcMs), roomLux)
  return frameOf(design, digitsAt(design, utcMs), lightAtLevel(level))
}

/** Dark, green, red and orange. */
const MARKS = '·GRO'

export function drawDots(frame: Frame): string[] {
  const letterOf = (dot: number) =>
    MARKS[Number(frame[2 * dot]! > 0) + 2 * Number(frame[2 * dot + 1]! > 0)]
  return Array.from({ length: frame.length / LEDS.length / SIDE }, (_, row) =>
    Array.from({ length: SIDE }, (_, x) => letterOf(row * SIDE + x)).join(' '),
  )
}

export const drawTime = (design: MatrixDesign, { utcMs }: Moment): string =>
  drawDots(frameOf(design, digitsAt(design, utcMs), 1)).join('\n')
