/** A curve as a table with the columns lux and percent. */
import { UserError } from '../../base/errors'
import { writeCsv } from '../../base/text/csv'
import { quote } from '../../base/text/lines'
import { counted } from '../../base/text/prose'
import { parseDecimal, readTable, type Column } from '../../base/text/table'
import { MAX_CURVE_POINTS, MAX_LUX, type Curve } from './schema'

/** Thousands parted by a space or an apostrophe, or by a mark that cannot be the decimal one. */
const GROUPED = /^[1-9]\d{0,2}(?:([\s'’])\d{3}(?:\1\d{3})*(?:[.,]\d+)?|,\d{3}\.\d+|\.\d{3},\d+)$/
/** As a Japanese or Chinese keyboard types ASCII. */
const FULL_WIDTH = /[！-～]/g
/** A thousand in one country, and one in the next. */
const DOUBTFUL = /^[1-9]\d{0,2}([.,])\d{3}$/

/** The cell as `parseDecimal` takes it. */
function numberText(cell: string): string | undefined {
  const narrow = cell.replace(FULL_WIDTH, (sign) => sign.normalize('NFKC'))
  const bare = narrow
    .replace(/(?:lx|lux)$/i, '')
    .trimEnd()
    .replace('−', '-')
  const text = GROUPED.test(bare) ? bare.replace(/[\s'’]|[.,](?=.*[.,])/g, '') : bare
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
  const mark = DOUBTFUL.exec(text)?.[1]
  const asDecimal = parseDecimal(text)!
  if (!mark || decimalMarks.has(mark)) return asDecimal
  const asThousands = Number(text.replace(mark, ''))
  if (asThousands > MAX_LUX) return asDecimal
  if (decimalMarks.has(mark === '.' ? ',' : '.')) return asThousands
  throw new UserError(`Line ${line}: ${quote(text)} could be ${asDecimal} or ${asThousands} lux.`, {
    fix: 'Write it with no thousands mark, or with more or fewer than three decimals.',
  })
}

function refuseOutside(value: number, most: number, unit: string, line: number): void {
  if (value >= 0 && value <= most) return
  const fault = value < 0 ? 'is negative' : `is over ${most} ${unit}`
  throw new UserError(`Line ${line}: ${value} ${unit} ${fault}.`, {
    fix: `Give a value from 0 to ${most}.`,
  })
}

/** Points come out in order, and an exact repeat once. Anything else wrong is refused by its line. */
export function readCurve(text: string): { curve: Curve; notes: string[] } {
  const { rows, notes } = readTable(text, [LUX, PERCENT])
  const telling = rows.flatMap(({ values }) => values.slice(DOUBTFUL.test(values[0]) ? 1 : 0))
  const decimalMarks = new Set(telling.map((cell) => /[.,]/.exec(cell)?.[0]))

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
  const luxText = (lux: number): string => (DOUBTFUL.test(String(lux)) ? `${lux}0` : String(lux))
  const byLux = new Map(curve.map(({ lux, percent }) => [lux, percent]))
  const rows = [...byLux].sort(([a], [b]) => a - b).map(([lux, percent]) => [luxText(lux), percent])
  return writeCsv([['lux', 'percent'], ...rows])
}
