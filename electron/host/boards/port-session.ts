/** One turn on a port, with the chip behind it found and checked. */
import type { Expectation } from './expectation'
import { checkChip } from '@shared/core/flashing/checks'
import { STAGES, type Access, type Found, type Report } from '@shared/core/flashing/job'
import type { Link } from '@shared/core/flashing/link/link'
import { reachChip } from '@shared/core/flashing/open-chip'
import type { Via } from '@shared/core/flashing/route'
import { boardsFor } from '@shared/core/flashing/targets'
import {
  SIMULATED_PORT,
  type BoardProgress,
  type Identity,
  type PortInfo,
} from '@shared/tasks/api/boards'
import type { CallContext } from '@shared/tasks/api/call'
import { requireChip } from './avrdude/find-chip'
import type { Bench } from './port-registry'

export type Context = CallContext<BoardProgress>

export interface Visit {
  link: Link
  report: Report
  /** `via` is what to try first, if more is known by now. */
  withChip<Result>(work: (access: Access) => Promise<Result>, via?: Via): Promise<Result>
}

export function identify({ chip, route }: Found, port: PortInfo): Identity {
  const boards = boardsFor(chip, route)
  const likely = boards.filter((id) => port.path !== SIMULATED_PORT && port.boards.includes(id))
  likely.sort((a, b) => port.boards.indexOf(a) - port.boards.indexOf(b))
  const { title, signature } = chip
  return { chip: title, signature, route, boards: likely.length > 0 ? likely : boards }
}

/** Passes on each stage once, and then only steps that a bar can show. */
export function stageReporter({ report }: Context): Report {
  let last = ''
  return (stage, fraction, log) => {
    const key = `${stage} ${fraction === undefined ? '' : Math.floor(fraction * 100)}`
    if (key !== last || log) report({ stage, message: STAGES[stage], fraction, log })
    last = key
  }
}

export async function visit<Result>(
  bench: Bench,
  expected: Expectation,
  context: Context,
  work: (visit: Visit) => Promise<Result>,
): Promise<Result> {
  const { connection, port, target, chip } = expected
  const { signal } = context
  const report = stageReporter(context)
  const simulated = port.path === SIMULATED_PORT ? await bench.simulated() : undefined
  const remembered = (await bench.history(port)).route

  async function withChip<Value>(link: Link, use: (access: Access) => Promise<Value>, way?: Via) {
    const via = simulated?.via ?? way ?? expected.via
    let remembering: Promise<void> | undefined
    function onFound(found: Found): void {
      context.report({ stage: 'check', message: STAGES.check, found: identify(found, port) })
      const { via, baud } = found.route
      if (via !== remembered?.via || baud !== remembered.baud) {
        remembering = bench.remember(port, { route: { via, baud } })
      }
    }
    function checked(access: Access): Promise<Value> {
      if (chip) checkChip(access.chip, chip)
      return use(access)
    }
    report('connect')
    try {
      if (via?.startsWith('avrdude:')) {
        const { reachByAvrdude } = await import('./avrdude/open-chip')
        const access = await reachByAvrdude(link, { ...expected, via }, signal, report)
        onFound(access)
        return await checked(access)
      }
      const { waitForReset } = connection
      const chosenVia = simulated?.via ?? connection.via
      const wish = { via, chosenVia, target, remembered, waitForReset, signal }
      return await reachChip(link, { ...wish, findChip: requireChip }, onFound, checked)
    } finally {
      await remembering
    }
  }

  return (await bench.owner(port.path)).use({ signal }, async (link) => {
    if (simulated) await link.close()
    await simulated?.become(expected)
    try {
      return await work({ link, report, withChip: (use, way) => withChip(link, use, way) })
    } finally {
      await simulated?.finishVisit()
    }
  })
}
