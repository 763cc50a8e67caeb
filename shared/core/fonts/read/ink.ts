import { LIT_DOT } from '../schema'
import type { Bitmap } from './source'

/** Without its dark margins. Undefined if nothing is lit. */
export function inkOf({ rows, left, top }: Bitmap): Bitmap | undefined {
  const isInked = (row: string): boolean => row.includes(LIT_DOT)
  const inked = rows.filter(isInked)
  if (inked.length === 0) return undefined
  const first = rows.findIndex(isInked)
  const start = Math.min(...inked.map((row) => row.indexOf(LIT_DOT)))
  const end = Math.max(...inked.map((row) => row.lastIndexOf(LIT_DOT))) + 1
  return {
    rows: rows.slice(first, rows.findLastIndex(isInked) + 1).map((row) => row.slice(start, end)),
    left: left + start,
    top: top + first,
  }
}
