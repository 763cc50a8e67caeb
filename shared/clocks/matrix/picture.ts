/** What a matrix clock shows. An emitter is a dot, row by row from the top left. */
import type { Emitters, Frame, Moment } from '../../base/frame'
import { localMinute, wallClock } from '../../base/time/zones'
import { evenSteps, shareAtLevel } from '../../core/dimming/nearest-step'
import { steadyLevel } from '../../core/dimming/table'
import { deepRed, yellowGreen } from '../../core/photometry/emitter-colours'
import { hourDigits, placeDigits, twoDigits } from './digits'
import { COLOUR_BITS, MATRIX_SIDE, type DigitPair } from './layouts'
import { placementsOf } from './placement'
import { layoutOf, type MatrixDesign } from './schema'

export const BRIGHTNESS_STEPS = evenSteps(16)
/** Estimates, for an LED that the HT16K33 lights for 10.8 % of the time at about 25 mA. */
export const [LED_MA, BACKPACK_MA] = [2.7, 1]
const LED_CANDELA = 0.004
const SCAN_HZ = 105

/** A screen's green outshines its red, so this one is held back for the two to give orange. */
export const LED_COLOURS = {
  green: { ...yellowGreen(LED_CANDELA), rgb: [0.025, 0.12, 0] as const },
  red: deepRed(LED_CANDELA),
}
const LED_BITS = [COLOUR_BITS.green, COLOUR_BITS.red]

export const lightAtLevel = (level: number): number => shareAtLevel(BRIGHTNESS_STEPS, level)

export function matrixEmitters({ display }: MatrixDesign): Emitters {
  const { backpacks } = layoutOf(display)
  return {
    count: backpacks * MATRIX_SIDE * MATRIX_SIDE,
    primaries: Object.values(LED_COLOURS).map(
      ({ rgb, candela, melanopicRatio, scotopicRatio }) => ({
        rgb,
        candela,
        melanopicRatio,
        scotopicRatio,
        currentMa: LED_MA,
      }),
    ),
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
interface DotGroup {
  colour: DigitPair['colour']
  dots: number[]
}

/** `rows` has a byte for each row from the pair's top, with bit 0 at its left. */
const dotGroupOf = ({ top, left, colour }: DigitPair, rows: number[]): DotGroup => ({
  colour,
  dots: rows.flatMap((bits, row) =>
    [...Array(MATRIX_SIDE).keys()].flatMap((x) =>
      (bits >> x) & 1 ? (top + row) * MATRIX_SIDE + left + x : [],
    ),
  ),
})

/** Each digit that shows, with the dots that it lights. */
export function digitsAt(design: MatrixDesign, utcMs: number) {
  const { display, timezone } = design
  const shifts = placementsOf(display)?.[localMinute(timezone, utcMs)]!.shifts ?? 0
  return pairsAt(design, utcMs).flatMap((digits, index) =>
    placeDigits(display.font, digits, shifts >> (2 * index)).map((rows, at) => ({
      digit: digits[at]!,
      ...dotGroupOf(layoutOf(display).pairs[index]!, rows),
    })),
  )
}

function frameOf(design: MatrixDesign, groups: DotGroup[], share: number): Frame {
  const frame = new Float32Array(matrixEmitters(design).count * LED_BITS.length)
  for (const { colour, dots } of groups) {
    LED_BITS.forEach((bit, led) => {
      for (const dot of COLOUR_BITS[colour] & bit ? dots : [])
        frame[dot * LED_BITS.length + led] = share
    })
  }
  return frame
}

/** "Set me": two dashes in the middle row of each pair. */
export function dashesFrame(design: MatrixDesign, level: number): Frame {
  const groups = layoutOf(design.display).pairs.map((pair) => dotGroupOf(pair, [0, 0, 0b0111_0111]))
  return frameOf(design, groups, lightAtLevel(level))
}

/**
 * One, two or three marker dots in the top row for year, month or day, and the value in the
 * minutes' place.
 */
export function dateFrame(
  design: MatrixDesign,
  markerCount: number,
  value: number,
  level: number,
): Frame {
  const { display } = design
  const digits = placeDigits(display.font, twoDigits(value), 0)
  const groups: DotGroup[] = [
    { colour: 'orange', dots: [0, 2, 4].slice(0, markerCount) },
    ...digits.map((rows) => dotGroupOf(layoutOf(display).pairs[1]!, rows)),
  ]
  return frameOf(design, groups, lightAtLevel(level))
}

export function matrixFrame(design: MatrixDesign, { utcMs, roomLux }: Moment): Frame {
  const level = steadyLevel(design.dimming, localMinute(design.timezone, utcMs), roomLux)
  return frameOf(design, digitsAt(design, utcMs), lightAtLevel(level))
}

/** Dark, green, red and orange. */
const COLOUR_LETTERS = '·GRO'

export function drawDots(frame: Frame): string[] {
  const letterOf = (dot: number) =>
    COLOUR_LETTERS[Number(frame[2 * dot]! > 0) + 2 * Number(frame[2 * dot + 1]! > 0)]
  return Array.from({ length: frame.length / LED_BITS.length / MATRIX_SIDE }, (_, row) =>
    Array.from({ length: MATRIX_SIDE }, (_, x) => letterOf(row * MATRIX_SIDE + x)).join(' '),
  )
}

export const drawTime = (design: MatrixDesign, { utcMs }: Moment): string =>
  drawDots(frameOf(design, digitsAt(design, utcMs), 1)).join('\n')
