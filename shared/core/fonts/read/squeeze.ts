import { DARK_DOT, LIT_DOT } from '../schema'

/** Among cuts that blur equally little, the most even one wins. */
const UNEVENNESS_WEIGHT = 0.1

export const transpose = (rows: readonly string[]): string[] =>
  Array.from(rows[0] ?? '', (_, x) => rows.map((row) => row[x]).join(''))

const merge = (rows: readonly string[]): string =>
  transpose(rows)
    .map((column) => (column.includes(LIT_DOT) ? LIT_DOT : DARK_DOT))
    .join('')

const countLit = (row: string): number => row.split(LIT_DOT).length - 1

/** Reduces the rows to `count` by merging the neighbours that differ least, repeats first. */
export function squeeze(rows: readonly string[], count: number): string[] {
  if (rows.length <= count) return [...rows]
  const maxRun = Math.ceil(rows.length / count) + 2
  let bestByEnd = new Map([[0, { cost: 0, merged: [] as string[] }]])
  for (let made = 1; made <= count; made++) {
    const next: typeof bestByEnd = new Map()
    for (const [start, best] of bestByEnd) {
      let row = rows[start] ?? ''
      let litCount = 0
      for (let end = start + 1; end <= Math.min(rows.length, start + maxRun); end++) {
        row = merge([row, rows[end - 1]!])
        litCount += countLit(rows[end - 1]!)
        const blur = countLit(row) * (end - start) - litCount
        const cost =
          best.cost + blur + UNEVENNESS_WEIGHT * (end - (made * rows.length) / count) ** 2
        if (cost < (next.get(end)?.cost ?? Infinity))
          next.set(end, { cost, merged: [...best.merged, row] })
      }
    }
    bestByEnd = next
  }
  return bestByEnd.get(rows.length)!.merged
}
