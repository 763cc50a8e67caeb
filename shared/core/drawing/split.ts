/**
 * Splits a length at some of the ascending `marks` into the fewest and most even pieces of at most
 * `limit`. Returns the marks at which they start and end, or undefined if two neighbouring marks
 * are further apart than `limit`.
 */
export function splitAtMarks(marks: number[], limit: number): number[] | undefined {
  function greedy(maxLength: number): number[] | undefined {
    const cuts = [marks[0]!]
    while (cuts.at(-1) !== marks.at(-1)) {
      const next = marks.findLast((mark) => mark - cuts.at(-1)! <= maxLength + 1e-6)
      if (next === undefined || next <= cuts.at(-1)!) return undefined
      cuts.push(next)
    }
    return cuts
  }
  const fewest = greedy(limit)?.length
  if (fewest === undefined) return undefined
  const spans = marks.flatMap((from, at) => marks.slice(at + 1).map((to) => to - from))
  return greedy(spans.sort((a, b) => a - b).find((span) => greedy(span)?.length === fewest)!)
}

/** `[a, b, c]` gives `[a, b]` and `[b, c]`. */
export function consecutivePairs(cuts: number[]): [from: number, to: number][] {
  return cuts.slice(1).map((to, at) => [cuts[at]!, to])
}
