/** Where the digits of a Mixi clock stand in each minute, so that the fewest dots overlap. */
import { countBits } from '../../base/bits'
import { counted } from '../../base/text/prose'
import { formatTimeOfDay } from '../../base/time/time-of-day'
import type { DotFont } from '../../core/fonts/schema'
import { hourDigits, placeDigits, twoDigits } from './digits'
import { layoutOf, type MatrixClock } from './schema'

/** More orange dots than this, and the digits are hard to tell apart. */
export const MAX_OVERLAP = 2

export interface DigitPlacement {
  /** Bit n moves digit n one column right: two bits for the hours, then two for the minutes. */
  shifts: number
  overlap: number
}

/** Shifts in order of preference: a pair at its usual pitch, then spread, then closed up. */
const HOUR_SHIFTS = [0b00, 0b11, 0b10, 0b01]
const MINUTE_SHIFTS = [0b11, 0b00, 0b10, 0b01]

const columnsOf = (rows: number[]): number => rows.reduce((all, dots) => all | dots, 0)

/** The ways in which a pair can stand with a dark column between its digits. */
function arrangementsOf(font: DotFont, digits: string, choices: number[]) {
  return choices.flatMap((shifts) => {
    const [left, right] = placeDigits(font, digits, shifts) as [number[], number[]]
    const touches = (columnsOf(left) << 1) & columnsOf(right)
    return touches ? [] : { shifts, rows: left.map((dots, row) => dots | right[row]!) }
  })
}

function placeDay(clock: MatrixClock): DigitPlacement[] {
  const [hourPair, minutePair] = layoutOf(clock).pairs
  const rowOffset = minutePair!.top - hourPair!.top
  const minutes = Array.from({ length: 60 }, (_, minute) =>
    arrangementsOf(clock.font, twoDigits(minute), MINUTE_SHIFTS),
  )
  return Array.from({ length: 24 }, (_, hour) => {
    const uppers = arrangementsOf(clock.font, hourDigits(clock, hour), HOUR_SHIFTS)
    return minutes.map((lowers) => {
      let best = { shifts: 0, overlap: Infinity }
      for (const upper of uppers) {
        for (const lower of lowers) {
          const overlap = upper.rows
            .slice(rowOffset)
            .reduce((sum, dots, row) => sum + countBits(dots & lower.rows[row]!), 0)
          if (overlap < best.overlap) best = { shifts: upper.shifts | (lower.shifts << 2), overlap }
        }
      }
      return best
    })
  }).flat()
}

let cached: { key: string; placements: DigitPlacement[] } | undefined

/** The placement for each minute of the day. Undefined for a layout whose digits never move. */
export function placementsOf(clock: MatrixClock): DigitPlacement[] | undefined {
  if (!layoutOf(clock).isShifted) return undefined
  const key = JSON.stringify([clock.layout, clock.hours, clock.font.glyphs])
  if (cached?.key !== key) cached = { key, placements: placeDay(clock) }
  return cached.placements
}

export function worstOverlap(placements: DigitPlacement[]): { dots: number; times: string[] } {
  const dots = Math.max(...placements.map(({ overlap }) => overlap))
  const times = placements.flatMap(({ overlap }, minute) =>
    overlap === dots ? formatTimeOfDay(minute) : [],
  )
  return { dots, times }
}

export function describeOverlap(placements: DigitPlacement[]): string {
  const { dots, times } = worstOverlap(placements)
  if (dots === 0) return 'Hours and minutes never overlap.'
  const when = times.length > 1 ? 'first at' : 'only at'
  return `Worst overlap: ${counted(dots, 'dot')}, ${when} ${times[0]}.`
}
