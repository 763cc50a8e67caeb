import { resolve } from 'node:path'
import { toBase64 } from '@shared/base/base64'
import { UserError } from '@shared/base/errors'
import { flatten } from '@shared/base/hex/image'
import { writeHex } from '@shared/base/hex/write'
import { noEepromError } from '@shared/core/flashing/checks'
import { isReadLocked } from '@shared/core/flashing/chips/chip'
import type { ChipAccess, FlashJob, StageReporter } from '@shared/core/flashing/job'
import type { ChipChange, ChipReport, Connection } from '@shared/tasks/api/boards'
import { writeBytes } from '../files/disk'
import { resolveConnection } from './resolve-connection'
import type { PortRegistry } from './port-registry'
import { withPortSession, type BoardContext } from './port-session'

async function withChipReport(
  registry: PortRegistry,
  connection: Connection,
  context: BoardContext,
  work: (access: ChipAccess, report: StageReporter) => Promise<Partial<ChipReport>>,
): Promise<ChipReport> {
  return withPortSession(
    registry,
    await resolveConnection(connection),
    context,
    ({ withChip, report }) =>
      withChip(async (access) => {
        const { chip, route, settings } = access
        return { chip, route, settings, notes: [], ...(await work(access, report)) }
      }),
  )
}

/** Undefined if the EEPROM can be read. */
function whyEepromUnreadable(access: ChipAccess): string | undefined {
  if (access.settings && isReadLocked(access.settings)) return 'The chip is locked against reading.'
  return access.route.reachesEeprom ? undefined : noEepromError(access).message
}

async function readEeprom(access: ChipAccess, report: StageReporter): Promise<Partial<ChipReport>> {
  const reason = whyEepromUnreadable(access)
  if (reason) return { notes: [reason] }
  return { eeprom: toBase64(flatten((await access.read(['eeprom'], report)).eeprom)) }
}

export function readChip(
  registry: PortRegistry,
  request: Connection & { eeprom: boolean },
  context: BoardContext,
) {
  return withChipReport(registry, request, context, async (access, report) =>
    request.eeprom ? readEeprom(access, report) : {},
  )
}

export function writeChip(registry: PortRegistry, request: ChipChange, context: BoardContext) {
  const { settings, eeprom = [], unsafe } = request
  const job: FlashJob = {
    unsafe,
    eeprom: eeprom.map(({ address, bytes }) => ({ address, bytes: Uint8Array.from(bytes) })),
    settings: settings && ((current) => ({ ...current, ...settings })),
  }
  return withChipReport(registry, request, context, (access, report) => access.apply(job, report))
}

export function backUpChip(
  registry: PortRegistry,
  request: Connection & { path: string },
  context: BoardContext,
) {
  return withChipReport(registry, request, context, async (access, report) => {
    if (access.settings && isReadLocked(access.settings)) {
      throw new UserError(`The ${access.chip.title} is locked, so it cannot be read.`, {
        fix: 'Only erasing it unlocks it, and that loses its contents.',
        code: 'locked',
      })
    }
    const reason = whyEepromUnreadable(access)
    const contents = await access.read(reason ? ['flash'] : ['flash', 'eeprom'], report)
    await writeBytes(resolve(request.path), Buffer.from(writeHex(contents)))
    return { notes: reason ? [`${reason} It is not in the backup.`] : [] }
  })
}
