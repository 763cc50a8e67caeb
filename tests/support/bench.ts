export interface Figure {
  name: string
  value: number
  unit: string
  goal: { atMost: number } | { atLeast: number }
  /** What another tool reaches at the same job: measured here, or else `source` says where from. */
  peer?: { name: string; value: number; source?: string }
}

const rounded = (value: number) => (value >= 100 ? Math.round(value) : Number(value.toPrecision(3)))

/** Prints a figure beside its goal and its peer. A missed goal makes `npm run bench` exit 1. */
export function report({ name, value, unit, goal, peer }: Figure) {
  const amount = (figure: number) => `${rounded(figure)} ${unit}`.trim()
  const isMet = 'atMost' in goal ? value <= goal.atMost : value >= goal.atLeast
  const bound = 'atMost' in goal ? `≤ ${amount(goal.atMost)}` : `≥ ${amount(goal.atLeast)}`
  const source = peer?.source ? ` (${peer.source})` : ''
  const columns = [
    isMet ? '  met   ' : '  MISSED',
    name.padEnd(48),
    amount(value).padStart(12),
    `goal ${bound}`.padEnd(20),
    peer ? `${peer.name}: ${amount(peer.value)}${source}` : '',
  ]
  console.log(columns.join('  ').trimEnd())
  if (!isMet) process.exitCode = 1
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!

/** The median wall-clock time of several runs. The work is told which run it is. */
export async function medianMs(work: (run: number) => unknown, runs = 5) {
  const times: number[] = []
  for (let run = 0; run < runs; run++) {
    const start = performance.now()
    await work(run)
    times.push(performance.now() - start)
  }
  return median(times)
}
