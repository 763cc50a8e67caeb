import type { Problem } from '../../base/problems'
import { DIGITS } from '../../core/fonts/characters'
import { boardOf } from '../../core/hardware/boards'
import { digitRows } from './digits'
import { describeOverlap, MAX_OVERLAP, placementsOf, worstOverlap } from './placement'
import type { MatrixClock, MatrixDesign } from './schema'

const HT16K33_MIN_VOLTS = 4.5

function findDigitProblems({ font }: MatrixClock): Problem[] {
  const shapes = DIGITS.map((digit) => digitRows(font, digit))
  return DIGITS.flatMap((digit, at): Problem | [] => {
    if (!shapes[at]!.some(Boolean)) {
      const message = `The font has no dots for ${digit}, so its place stays dark.`
      return {
        severity: 'error',
        tab: 'font',
        code: 'glyph-missing',
        message,
        fix: 'Draw it in the Font tab.',
      }
    }
    const firstAlike = shapes.findIndex((rows) => rows.join() === shapes[at]!.join())
    if (firstAlike === at) return []
    const message = `${firstAlike} and ${digit} look the same.`
    return {
      severity: 'warning',
      tab: 'font',
      code: 'glyphs-alike',
      message,
      fix: 'Redraw one of them.',
    }
  })
}

function findOverlapProblems(clock: MatrixClock): Problem[] {
  const placements = placementsOf(clock)
  const worst = placements && worstOverlap(placements)
  if (!worst || worst.dots <= MAX_OVERLAP) return []
  return [
    {
      severity: 'warning',
      code: 'digits-overlap',
      message: `${describeOverlap(placements)} More than ${MAX_OVERLAP} are hard to read.`,
      fix: 'Take dots out of the top two or the bottom two rows of the digits that show then.',
      tab: 'font',
      times: worst.times,
    },
  ]
}

function findSupplyProblems(design: MatrixDesign): Problem[] {
  const { title, supplyVolts } = boardOf(design)
  if (supplyVolts >= HT16K33_MIN_VOLTS) return []
  return [
    {
      severity: 'warning',
      code: 'display-supply',
      message: `An HT16K33 needs ${HT16K33_MIN_VOLTS} V, and the ${title} runs on ${supplyVolts} V.`,
      fix: 'Give the backpack its own 5 V and a level shifter on SDA and SCL, or choose a 5 V board.',
      tab: 'hardware',
      field: 'board',
    },
  ]
}

export const findMatrixProblems = (design: MatrixDesign): Problem[] => [
  ...findDigitProblems(design.display),
  ...findOverlapProblems(design.display),
  ...findSupplyProblems(design),
]
