/** Exclusive use of a port, with the chip behind it detected and checked. */
import type { ResolvedConnection } from './resolve-connection'
import { checkChip } from '@shared/core/flashing/checks'
import {
  FLASH_STAGES,
  type ChipAccess,
  type DetectedChip,
  type StageReporter,
} from '@shared/core/flashing/job'
import type { Link } from '@shared/core/flashing/link/link'
import { openChip } from '@shared/core/flashing/open-chip'
import type { Via } from '@shared/core/flashing/route'
import { boardsFor } from '@shared/core/flashing/targets'
import {
  SIMULATED_PORT,
  type BoardProgress,
  type BoardIdentity,
  type PortInfo,
} from '@shared/tasks/api/boards'
import type { CallContext } from '@shared/tasks/api/call'
import { requireChip } from './avrdude/find-chip'
import type { PortRegistry } from './port-registry'

export type BoardContext = CallContext<BoardProgress>

export interface PortSession {
  link: Link
  report: StageReporter
  /** Connects to the chip and runs `work`. `via` overrides the protocol that is tried first. */
  withChip<Result>(work: (access: ChipAccess) => Promise<Result>, via?: Via): Promise<Result>
}

export function identifyBoard({ chip, route }: DetectedChip, port: PortInfo): BoardIdentity {
  const boards = boardsFor(chip, route)
  const likely = boards.filter((id) => port.path !== SIMULATED_PORT && port.boards.includes(id))
  likely.sort((a, b) => port.boards.indexOf(a) - port.boards.indexOf(b))
  const { title, signature } = chip
  return { chip: title, signature, route, boards: likely.length > 0 ? likely : boards }
}

/** Throttles progress to one report for each stage and whole percent, plus each log line. */
export function createStageReporter({ report }: BoardContext): StageReporter {
  let last = ''
  return (stage, fraction, log) => {
    const key = `${stage} ${fraction === undefined ? '' : Math.floor(fraction * 100)}`
    if (key !== last || log) report({ stage, message: FLASH_STAGES[stage], fraction, log })
    last = key
  }
}

export async function withPortSession<Result>(
  registry: PortRegistry,
  resolved: ResolvedConnection,
  context: BoardContext,
  work: (session: PortSession) => Promise<Result>,
): Promise<Result> {
  const { connection, port, target, chip } = resolved
  const { signal } = context
  const report = createStageReporter(context)
  const simulated = port.path === SIMULATED_PORT ? await registry.simulated() : undefined
  const remembered = (await registry.history(port)).route

  async function withChip<Value>(
    link: Link,
    use: (access: ChipAccess) => Promise<Value>,
    preferredVia?: Via,
  ) {
    const via = simulated?.via ?? preferredVia ?? resolved.via
    let saving: Promise<void> | undefined
    function onFound(found: DetectedChip): void {
      context.report({
        stage: 'check',
        message: FLASH_STAGES.check,
        found: identifyBoard(found, port),
      })
      const { via, baud } = found.route
      if (via !== remembered?.via || baud !== remembered.baud) {
        saving = registry.updateHistory(port, { route: { via, baud } })
      }
    }
    function checkAndUse(access: ChipAccess): Promise<Value> {
      if (chip) checkChip(access.chip, chip)
      return use(access)
    }
    report('connect')
    try {
      if (via?.startsWith('avrdude:')) {
        const { openChipWithAvrdude } = await import('./avrdude/open-chip')
        const access = await openChipWithAvrdude(link, { ...resolved, via }, signal, report)
        onFound(access)
        return await checkAndUse(access)
      }
      const { waitForReset } = connection
      const chosenVia = simulated?.via ?? connection.via
      const options = { via, chosenVia, target, remembered, waitForReset, signal }
      return await openChip(link, { ...options, findChip: requireChip }, onFound, checkAndUse)
    } finally {
      await saving
    }
  }

  return (await registry.owner(port.path)).use({ signal }, async (link) => {
    if (simulated) await link.close()
    await simulated?.configureFor(resolved)
    try {
      return await work({
        link,
        report,
        withChip: (use, preferredVia) => withChip(link, use, preferredVia),
      })
    } finally {
      await simulated?.finishSession()
    }
  })
}
