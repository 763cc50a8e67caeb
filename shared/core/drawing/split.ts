/**
 * Parts a length into the fewest and most even runs of at most `limit`, each from one of the
 * ascending `marks` to another. Gives the marks at which the runs start and end, or undefined if
 * two neighbours are further apart than that.
 */
export function splitAtMarks(marks: number[], limit: number): number[] | undefined {
  function greedy(longest: number): number[] | undefined {
    const cuts = [marks[0]!]
    while (cuts.at(-1) !== marks.at(-1)) {
      const next = marks.findLast((mark) => mark - cuts.at(-1)! <= longest + 1e-6)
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

/** Each value with the next. */
export function runsOf(cuts: number[]): [from: number, to: number][] {
  return cuts.slice(1).map((to, at) => [cuts[at]!, to])
}
