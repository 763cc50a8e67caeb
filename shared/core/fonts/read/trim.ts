import { LIT_DOT } from '../schema'
import type { Bitmap } from './source'

/** The bitmap without its dark margins. Undefined if nothing is lit. */
export function trimBitmap({ rows, left, top }: Bitmap): Bitmap | undefined {
  const hasLitDot = (row: string): boolean => row.includes(LIT_DOT)
  const litRows = rows.filter(hasLitDot)
  if (litRows.length === 0) return undefined
  const first = rows.findIndex(hasLitDot)
  const start = Math.min(...litRows.map((row) => row.indexOf(LIT_DOT)))
  const end = Math.max(...litRows.map((row) => row.lastIndexOf(LIT_DOT))) + 1
  return {
    rows: rows.slice(first, rows.findLastIndex(hasLitDot) + 1).map((row) => row.slice(start, end)),
    left: left + start,
    top: top + first,
  }
}
