import { resolve } from 'node:path'
import { toBase64 } from '@shared/base/base64'
import { UserError } from '@shared/base/errors'
import { flatten } from '@shared/base/hex/image'
import { writeHex } from '@shared/base/hex/write'
import { noEeprom } from '@shared/core/flashing/checks'
import { isReadLocked } from '@shared/core/flashing/chips/chip'
import type { Access, Job, Report } from '@shared/core/flashing/job'
import type { ChipChange, ChipReport, Connection } from '@shared/tasks/api/boards'
import { writeBytes } from '../files/disk'
import { expectationOf } from './expectation'
import type { Bench } from './port-registry'
import { visit, type Context } from './port-session'

async function atChip(
  bench: Bench,
  connection: Connection,
  context: Context,
  work: (access: Access, report: Report) => Promise<Partial<ChipReport>>,
): Promise<ChipReport> {
  return visit(bench, await expectationOf(connection), context, ({ withChip, report }) =>
    withChip(async (access) => {
      const { chip, route, settings } = access
      return { chip, route, settings, notes: [], ...(await work(access, report)) }
    }),
  )
}

/** Why the EEPROM cannot be read, if it cannot. */
function eepromBar(access: Access): string | undefined {
  if (access.settings && isReadLocked(access.settings)) return 'The chip is locked against reading.'
  return access.route.reachesEeprom ? undefined : noEeprom(access).message
}

async function readEeprom(access: Access, report: Report): Promise<Partial<ChipReport>> {
  const bar = eepromBar(access)
  if (bar) return { notes: [bar] }
  return { eeprom: toBase64(flatten((await access.read(['eeprom'], report)).eeprom)) }
}

export function readChip(
  bench: Bench,
  request: Connection & { eeprom: boolean },
  context: Context,
) {
  return atChip(bench, request, context, async (access, report) =>
    request.eeprom ? readEeprom(access, report) : {},
  )
}

export function writeChip(bench: Bench, request: ChipChange, context: Context) {
  const { settings, eeprom = [], unsafe } = request
  const job: Job = {
    unsafe,
    eeprom: eeprom.map(({ address, bytes }) => ({ address, bytes: Uint8Array.from(bytes) })),
    settings: settings && ((current) => ({ ...current, ...settings })),
  }
  return atChip(bench, request, context, (access, report) => access.apply(job, report))
}

export function backUpChip(bench: Bench, request: Connection & { path: string }, context: Context) {
  return atChip(bench, request, context, async (access, report) => {
    if (access.settings && isReadLocked(access.settings)) {
      throw new UserError(`The ${access.chip.title} is locked, so it cannot be read.`, {
        fix: 'Only erasing it unlocks it, and that loses its contents.',
        code: 'locked',
      })
    }
    const bar = eepromBar(access)
    const contents = await access.read(bar ? ['flash'] : ['flash', 'eeprom'], report)
    await writeBytes(resolve(request.path), Buffer.from(writeHex(contents)))
    return { notes: bar ? [`${bar} It is not in the backup.`] : [] }
  })
}
