import { DIGITS } from '../../core/fonts/characters'
import { LIT_DOT, type DotFont } from '../../core/fonts/schema'
import { DIGIT_HEIGHT, DIGIT_PITCH } from './layouts'
import type { MatrixClock } from './schema'

/** A byte for each row, with bit 0 on the left, as the backpack has it. */
export const rowBytes = (rows: readonly string[]): number[] =>
  rows.map((row) => [...row].reduce((byte, dot, x) => byte | (Number(dot === LIT_DOT) << x), 0))

/** A space, or a digit that the font lacks, is dark. */
export function digitRows({ glyphs }: DotFont, digit: string): number[] {
  const rows = DIGITS.includes(digit) ? glyphs[digit] : undefined
  return rows ? rowBytes(rows) : Array<number>(DIGIT_HEIGHT).fill(0)
}

export const twoDigits = (value: number): string => String(value).padStart(2, '0')

export const hourDigits = ({ hours }: MatrixClock, hour: number): string =>
  hours === 24 ? twoDigits(hour) : String(hour % 12 || 12).padStart(2)

/** The rows of each of a pair's digits. Bit n of `shifts` moves digit n one column right. */
export const placeDigits = (font: DotFont, digits: string, shifts: number): number[][] =>
  [...digits].map((digit, at) =>
    digitRows(font, digit).map((dots) => dots << (at * DIGIT_PITCH + ((shifts >> at) & 1))),
  )
