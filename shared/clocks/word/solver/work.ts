/**
 * A search that pauses every so often and yields the work that it did since the last pause. A unit
 * of work is about one place looked at. Searches take turns by work and never by the clock, so a
 * seed gives the same faces in the same order on every machine.
 */
export type PausableSearch<Result> = Generator<number, Result, void>

/** A few milliseconds. */
export const WORK_SLICE = 100_000

/** The work that counts as one second. It is low enough for a modest computer to keep up. */
export const WORK_PER_SECOND = 15_000_000

/** Goes on with a search for about that much work. Gives its result only if it came to an end. */
export function* advance<Result>(
  search: PausableSearch<Result>,
  work: number,
): PausableSearch<{ value: Result } | undefined> {
  while (work > 0) {
    const step = search.next()
    if (step.done) return step
    work -= step.value
    yield step.value
  }
  return undefined
}

/** Runs a search to its end, without pausing. */
export function runToEnd<Result>(search: Generator<unknown, Result, void>): Result {
  for (;;) {
    const step = search.next()
    if (step.done) return step.value
  }
}

/** Gives each search an equal share of work, until one comes to an end. */
export function* race<Result>(searches: PausableSearch<Result>[]): PausableSearch<Result> {
  for (;;) {
    for (const search of searches) {
      const ended = yield* advance(search, WORK_SLICE)
      if (ended) return ended.value
    }
  }
}
