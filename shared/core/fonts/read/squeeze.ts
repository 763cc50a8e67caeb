import { DARK_DOT, LIT_DOT } from '../schema'

/** Among cuts that blur equally little, the most even one wins. */
const EVENNESS = 0.1

export const transpose = (rows: readonly string[]): string[] =>
  Array.from(rows[0] ?? '', (_, x) => rows.map((row) => row[x]).join(''))

const merge = (rows: readonly string[]): string =>
  transpose(rows)
    .map((column) => (column.includes(LIT_DOT) ? LIT_DOT : DARK_DOT))
    .join('')

const inkIn = (row: string): number => row.split(LIT_DOT).length - 1

/** Fewer rows, by merging the neighbours that differ least. Rows that repeat go first. */
export function squeeze(rows: readonly string[], count: number): string[] {
  if (rows.length <= count) return [...rows]
  const longest = Math.ceil(rows.length / count) + 2
  let ways = new Map([[0, { cost: 0, merged: [] as string[] }]])
  for (let made = 1; made <= count; made++) {
    const next: typeof ways = new Map()
    for (const [start, way] of ways) {
      let row = rows[start] ?? ''
      let ink = 0
      for (let end = start + 1; end <= Math.min(rows.length, start + longest); end++) {
        row = merge([row, rows[end - 1]!])
        ink += inkIn(rows[end - 1]!)
        const blur = inkIn(row) * (end - start) - ink
        const cost = way.cost + blur + EVENNESS * (end - (made * rows.length) / count) ** 2
        if (cost < (next.get(end)?.cost ?? Infinity))
          next.set(end, { cost, merged: [...way.merged, row] })
      }
    }
    ways = next
  }
  return ways.get(rows.length)!.merged
}
