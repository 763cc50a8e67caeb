import { toFailure, UserError } from '@shared/base/errors'
import type { Segment } from '@shared/base/hex/image'
import { requireNewClock } from '@shared/clocks/timekeeping/set-time/console'
import {
  announceTime,
  setTime,
  UNANSWERED_NOTE,
} from '@shared/clocks/timekeeping/set-time/serial-time'
import { stampSegment, STAMP_NOTE } from '@shared/clocks/timekeeping/set-time/stamp'
import type { ChipAccess, FlashJob, FlashStage } from '@shared/core/flashing/job'
import { isIsp } from '@shared/core/flashing/route'
import { boardOf } from '@shared/core/hardware/boards'
import type { Design } from '@shared/design/schema'
import { SIMULATED_PORT, type FlashResult, type FlashRequest } from '@shared/tasks/api/boards'
import { timeInputs } from '@shared/tasks/flashing/create-job'
import { loadLastFlashed, saveLastFlashed, saveBackup } from './backups'
import type { PortRegistry } from './port-registry'
import { identifyBoard, withPortSession, type BoardContext, type PortSession } from './port-session'
import { prepareFlash, type PreparedFlash } from './prepare-flash'

/** Once one of these stages has begun, the chip's contents have changed. */
const MODIFYING_STAGES: FlashStage[] = ['write', 'verify', 'eeprom', 'fuses']

const totalBytes = (segments: Segment[] = []): number =>
  segments.reduce((sum, { bytes }) => sum + bytes.length, 0)

async function writeProgram(
  { environment }: PortRegistry,
  request: FlashRequest,
  { job: jobFor, design, resolved, checkedBy, notes }: PreparedFlash,
  access: ChipAccess,
  { report }: PortSession,
): Promise<FlashResult> {
  const { chip, route } = access
  const overIsp = isIsp(route)
  const { unsafe, eraseBootloader } = request
  const job: FlashJob = { ...jobFor(overIsp), unsafe, eraseBootloader }
  const isRealBoard = request.port !== SIMULATED_PORT
  let backup: string | undefined
  if (overIsp && request.backup && isRealBoard) {
    job.lastFlashed = await loadLastFlashed(environment, chip)
    job.backUp = async (contents) => {
      backup = await saveBackup(environment, chip, contents)
      report('backup', 1, `The chip's old contents are in ${backup}`)
    }
  }
  const takesStamp = overIsp && design !== undefined && timeInputs(design).stamp
  if (takesStamp && route.reachesEeprom) job.stamp = () => stampSegment(request.forceTime)
  const outcome = await access.apply(job, report)
  if (overIsp && isRealBoard && job.flash) await saveLastFlashed(environment, chip, job.flash)
  const timeNotes = job.stamp ? [STAMP_NOTE] : [`The time cannot be set through ${route.title}.`]
  return {
    ...identifyBoard(access, resolved.port),
    bytes: totalBytes(job.flash) + (route.reachesEeprom ? totalBytes(job.eeprom) : 0),
    verified: !route.cannotRead,
    checkedBy,
    settings: outcome.settings,
    backup,
    time: job.stamp && 'stamp',
    notes: [...notes, ...outcome.notes, ...(takesStamp ? timeNotes : [])],
  }
}

async function setTimeAfterFlash(
  { link, report }: PortSession,
  design: Design,
  signal: AbortSignal,
) {
  report('time')
  const restore = link.cancelOn(signal)
  try {
    if (!timeInputs(design).replies) return await announceTime(link)
    await requireNewClock(link, boardOf(design).clockHz)
    return await setTime(link)
  } catch (error) {
    const { message, fix, code } = toFailure(error)
    if (code === 'internal') throw error
    const state = 'The program is written and verified, but the time is not set.'
    throw new UserError(`${state} ${message}`, { fix, code })
  } finally {
    restore()
  }
}

function explainInterruption(error: unknown, hasChanged: boolean): unknown {
  const { message, fix, code, detail } = toFailure(error)
  if (code === 'cancelled' && !hasChanged) {
    return new UserError('Cancelled. The chip is as it was.', { code })
  }
  if (!hasChanged || !['cancelled', 'unplugged'].includes(code ?? '')) return error
  return new UserError(`${message} The program on the chip may be incomplete.`, {
    fix: fix ?? 'The chip has taken no harm. Flash it again.',
    code,
    detail,
  })
}

export async function flash(
  registry: PortRegistry,
  request: FlashRequest,
  outer: BoardContext,
): Promise<FlashResult> {
  let hasChanged = false
  const context: BoardContext = {
    signal: outer.signal,
    report(progress) {
      hasChanged ||= MODIFYING_STAGES.includes(progress.stage)
      outer.report(progress)
    },
  }
  const prepared = await prepareFlash(registry, request, context)
  const { design, resolved } = prepared
  return withPortSession(registry, { ...resolved, design }, context, async (session) => {
    const flashed = await session
      .withChip((access) => writeProgram(registry, request, prepared, access, session))
      .catch((error) => Promise.reject(explainInterruption(error, hasChanged)))
    if (!design || isIsp(flashed.route) || !timeInputs(design).serial) return flashed
    await registry.updateHistory(resolved.port, {
      timeSetMs: await setTimeAfterFlash(session, design, outer.signal),
    })
    const timeNotes = timeInputs(design).replies ? [] : [UNANSWERED_NOTE]
    return { ...flashed, time: 'serial', notes: [...flashed.notes, ...timeNotes] }
  })
}
