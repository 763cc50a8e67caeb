/** A curve as a table with the columns lux and percent. */
import { UserError } from '../../base/errors'
import { writeCsv } from '../../base/text/csv'
import { quote } from '../../base/text/lines'
import { counted } from '../../base/text/prose'
import { parseDecimal, readTable, type Column } from '../../base/text/table'
import { MAX_CURVE_POINTS, MAX_LUX, type Curve } from './schema'

/** Thousands separated by a space or an apostrophe, or by a mark that cannot be the decimal one. */
const WITH_THOUSANDS_MARKS =
  /^[1-9]\d{0,2}(?:([\s'’])\d{3}(?:\1\d{3})*(?:[.,]\d+)?|,\d{3}\.\d+|\.\d{3},\d+)$/
/** The full-width forms of ASCII, which Japanese and Chinese keyboards type. */
const FULL_WIDTH = /[！-～]/g
/** A number such as `1.000`, which is a thousand in German and one in English. */
const AMBIGUOUS_NUMBER = /^[1-9]\d{0,2}([.,])\d{3}$/

/** The cell without its unit and thousands marks. Undefined if it is no number. */
function numberText(cell: string): string | undefined {
  const ascii = cell.replace(FULL_WIDTH, (sign) => sign.normalize('NFKC'))
  const bare = ascii
    .replace(/(?:lx|lux)$/i, '')
    .trimEnd()
    .replace('−', '-')
  const text = WITH_THOUSANDS_MARKS.test(bare) ? bare.replace(/[\s'’]|[.,](?=.*[.,])/g, '') : bare
  return parseDecimal(text) === undefined ? undefined : text
}

const LUX: Column<string> = {
  names: ['lux', 'lx', 'light', 'illuminance', 'licht', 'raumlicht'],
  read: numberText,
  expected: 'a room light',
  fix: 'Write it in lux, such as 0.5 or 300.',
}

const PERCENT: Column<string> = {
  names: ['percent', '%', 'duty', 'brightness', 'prozent', 'helligkeit', 'procent', 'pourcent'],
  read: numberText,
  expected: 'a percent',
  fix: 'Write a number from 0 to 100.',
}

/** `10.000` is read by the decimal mark that the rest of the table uses. */
function readLux(text: string, line: number, decimalMarks: Set<string | undefined>): number {
  const mark = AMBIGUOUS_NUMBER.exec(text)?.[1]
  const asDecimal = parseDecimal(text)!
  if (!mark || decimalMarks.has(mark)) return asDecimal
  const asThousands = Number(text.replace(mark, ''))
  if (asThousands > MAX_LUX) return asDecimal
  if (decimalMarks.has(mark === '.' ? ',' : '.')) return asThousands
  throw new UserError(`Line ${line}: ${quote(text)} could be ${asDecimal} or ${asThousands} lux.`, {
    fix: 'Write it with no thousands mark, or with more or fewer than three decimals.',
  })
}

function refuseOutside(value: number, max: number, unit: string, line: number): void {
  if (value >= 0 && value <= max) return
  const fault = value < 0 ? 'is negative' : `is over ${max} ${unit}`
  throw new UserError(`Line ${line}: ${value} ${unit} ${fault}.`, {
    fix: `Give a value from 0 to ${max}.`,
  })
}

/** Sorts the points and drops exact repeats. Any other fault is refused with its line number. */
export function readCurve(text: string): { curve: Curve; notes: string[] } {
  const { rows, notes } = readTable(text, [LUX, PERCENT])
  const unambiguous = rows.flatMap(({ values }) =>
    values.slice(AMBIGUOUS_NUMBER.test(values[0]) ? 1 : 0),
  )
  const decimalMarks = new Set(unambiguous.map((cell) => /[.,]/.exec(cell)?.[0]))

  const byLux = new Map<number, { line: number; percent: number }>()
  for (const { line, values } of rows) {
    const [lux, percent] = [readLux(values[0], line, decimalMarks), parseDecimal(values[1])!]
    refuseOutside(lux, MAX_LUX, 'lx', line)
    refuseOutside(percent, 100, '%', line)
    const earlier = byLux.get(lux)
    if (earlier && earlier.percent !== percent) {
      const both = `${earlier.percent} % and ${percent} %`
      throw new UserError(`Lines ${earlier.line} and ${line} are both for ${lux} lx: ${both}.`, {
        fix: 'Remove one of them.',
      })
    }
    byLux.set(lux, { line, percent })
    if (byLux.size <= MAX_CURVE_POINTS) continue
    throw new UserError(`Line ${line}: a curve has at most ${MAX_CURVE_POINTS} points.`, {
      fix: 'Leave some out: the curve runs smoothly between them.',
    })
  }

  const read = Array.from(byLux, ([lux, { percent }]) => ({ lux, percent }))
  const curve = read.toSorted((a, b) => a.lux - b.lux)
  if (read.length < rows.length) notes.push('Repeated points were taken once.')
  if (curve.some((point, at) => point !== read[at])) notes.push('The points were put in order.')
  if (curve.every(({ percent }) => percent <= 1))
    notes.push('No point is above 1 %. Full light is 100, not 1.')
  return { curve, notes }
}

export const describeCurve = ({ length }: Curve): string => `a curve of ${counted(length, 'point')}`

export function writeCurve(curve: Curve): string {
  // A fourth decimal keeps 1.125 from looking like a thousand.
  const luxText = (lux: number): string =>
    AMBIGUOUS_NUMBER.test(String(lux)) ? `${lux}0` : String(lux)
  const byLux = new Map(curve.map(({ lux, percent }) => [lux, percent]))
  const rows = [...byLux].sort(([a], [b]) => a - b).map(([lux, percent]) => [luxText(lux), percent])
  return writeCsv([['lux', 'percent'], ...rows])
}
