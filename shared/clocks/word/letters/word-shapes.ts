export type WordDirection = 'across' | 'down' | 'diagonal'

/** A diagonal runs down and to the right. Any other path, with a skip or a wrap, is broken. */
export type WordShape = WordDirection | 'broken'

/** The direction of one step between neighbours. */
export function stepDirection(from: number, to: number, width: number): WordDirection | undefined {
  const across = (to % width) - (from % width)
  const down = Math.floor(to / width) - Math.floor(from / width)
  if (across === 1 && down === 0) return 'across'
  if (across === 0 && down === 1) return 'down'
  return across === 1 && down === 1 ? 'diagonal' : undefined
}

/** A word's cells, split wherever they stop running straight on. */
export function straightRuns(cells: readonly number[], width: number): number[][] {
  const runs: number[][] = []
  for (const cell of cells) {
    const run = runs.at(-1) ?? []
    const step = run.length > 0 ? stepDirection(run.at(-1)!, cell, width) : undefined
    if (step && (run.length === 1 || step === stepDirection(run[0]!, run[1]!, width)))
      run.push(cell)
    else runs.push([cell])
  }
  return runs
}

export function shapeOf(cells: readonly number[], width: number): WordShape {
  if (cells.length < 2) return 'across'
  if (straightRuns(cells, width).length > 1) return 'broken'
  return stepDirection(cells[0]!, cells[1]!, width)!
}

/** The cells at which two words stand side by side in a row, and so would read as one. */
export function touchingCells(a: readonly number[], b: readonly number[], width: number): number[] {
  const touching: number[] = []
  for (const cell of a) {
    if (cell % width > 0 && b.includes(cell - 1)) touching.push(cell, cell - 1)
    if ((cell + 1) % width > 0 && b.includes(cell + 1)) touching.push(cell, cell + 1)
  }
  return touching
}

/** Whether every cell of `first` comes before the first cell of `next`. */
export function readsBefore(first: readonly number[], next: readonly number[]): boolean {
  return Math.max(...first) < Math.min(...next)
}
