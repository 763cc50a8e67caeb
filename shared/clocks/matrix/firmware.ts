import { formatTimeOfDay } from '../../base/time/time-of-day'
import { stepLevels } from '../../core/dimming/nearest-step'
import { tableOf, type Table } from '../../core/firmware/header'
import type { FirmwarePart } from '../../core/firmware/recipe'
import { DIGITS } from '../../core/fonts/characters'
import { rtcClockFirmware } from '../timekeeping/firmware'
import { digitRows } from './digits'
import { COLOUR_BITS } from './layouts'
import { BRIGHTNESS_STEPS } from './picture'
import { placementsOf, type DigitPlacement } from './placement'
import { layoutOf, quarterTurnsOf, type MatrixDesign } from './schema'

export const TEMPLATE = 'matrix-clock'
const OWN_SOURCES = ['app', 'digits', 'matrix'].map((name) => `${TEMPLATE}/${name}.c`)

/** The RTC is polled often enough for the seconds to look even. */
export const POLL_MS = 48

const PAIR_NAMES = ['hours', 'minutes', 'seconds']
const MINUTES_PER_ROW = 20

/** Packs the shifts of two minutes into each byte, the earlier in the low nibble. */
function packShifts(placements: DigitPlacement[]): Table {
  const rows = Array.from({ length: placements.length / MINUTES_PER_ROW }, (_, row) => {
    const first = row * MINUTES_PER_ROW
    const shiftsAt = (minute: number): number => placements[first + minute]!.shifts
    const items = Array.from(
      { length: MINUTES_PER_ROW / 2 },
      (_, at) => shiftsAt(2 * at) | (shiftsAt(2 * at + 1) << 4),
    )
    return { items, comment: `from ${formatTimeOfDay(first)}` }
  })
  return { rows }
}

export function matrixFirmware(design: MatrixDesign): FirmwarePart {
  const { display } = design
  const clock = rtcClockFirmware(design, { template: TEMPLATE, pollMs: POLL_MS })
  const placements = placementsOf(display)
  const digits = {
    IS_12_HOUR: display.hours === 12,
    DIGIT_ROWS: tableOf(DIGITS, (digit) => [digitRows(display.font, digit), digit]),
    PAIRS: tableOf(layoutOf(display).pairs, ({ top, left, colour }, index) => [
      [top, left, COLOUR_BITS[colour]],
      `${PAIR_NAMES[index]}, ${colour}`,
    ]),
    SHIFTS: placements && packShifts(placements),
  }
  const backpacks = {
    QUARTER_TURNS: quarterTurnsOf(display),
    STEP_LEVELS: stepLevels(BRIGHTNESS_STEPS),
  }
  return {
    sources: [...OWN_SOURCES, 'parts/ht16k33.c', ...clock.sources],
    sections: () => [
      ...clock.sections(),
      { comment: 'Backpacks', defines: backpacks },
      { comment: `Digits: ${display.font.name}`, defines: digits },
    ],
    problems: clock.problems,
  }
}
