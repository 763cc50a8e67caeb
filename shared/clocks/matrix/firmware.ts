import { stepLevels } from '../../core/dimming/nearest-step'
import type { FirmwarePart } from '../../core/firmware/recipe'
import { DIGITS } from '../../core/fonts/characters'
import { rtcClockFirmware } from '../timekeeping/firmware'
import { digitRows } from './digits'
import { COLOURS } from './layouts'
import { STEPS } from './picture'
import { placementsOf, type Placement } from './placement'
import { layoutOf, quarterTurnsOf, type MatrixDesign } from './schema'

export const TEMPLATE = 'matrix-clock'
const OWN_SOURCES = ['main', 'digits', 'matrix'].map((name) => `${TEMPLATE}/${name}.c`)

/** Often enough for the seconds to look even. */
export const POLL_MS = 48

function packShifts(placements: Placement[]): number[] {
  return Array.from(
    { length: placements.length / 2 },
    (_, at) => placements[2 * at]!.shifts | (placements[2 * at + 1]!.shifts << 4),
  )
}

export function matrixFirmware(design: MatrixDesign): FirmwarePart {
  const { display } = design
  const clock = rtcClockFirmware(design, { template: TEMPLATE, pollMs: POLL_MS })
  const placements = placementsOf(display)
  const digits = {
    IS_12_HOUR: display.hours === 12,
    DIGIT_ROWS: DIGITS.map((digit) => digitRows(display.font, digit)),
    PAIRS: layoutOf(display).pairs.map(({ top, left, colour }) => [top, left, COLOURS[colour]]),
    SHIFTS: placements && packShifts(placements),
  }
  const backpacks = { QUARTER_TURNS: quarterTurnsOf(display), STEP_LEVELS: stepLevels(STEPS) }
  // No button chooses anything that would have to be kept.
  const shared = clock.sources.filter((source) => source !== 'lib/settings.c')
  return {
    sources: [...OWN_SOURCES, 'lib/ht16k33.c', ...shared],
    sections: () => [
      ...clock.sections(),
      { comment: 'Backpacks', defines: backpacks },
      { comment: `Digits: ${display.font.name}`, defines: digits },
    ],
    problems: clock.problems,
  }
}
