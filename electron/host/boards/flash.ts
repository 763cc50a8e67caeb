import { toFailure, UserError } from '@shared/base/errors'
import type { Segment } from '@shared/base/hex/image'
import { requireNewClock } from '@shared/clocks/timekeeping/set-time/console'
import {
  announceTime,
  setTime,
  UNANSWERED_NOTE,
} from '@shared/clocks/timekeeping/set-time/serial-time'
import { stampSegment, STAMP_NOTE } from '@shared/clocks/timekeeping/set-time/stamp'
import type { Access, Job, Stage } from '@shared/core/flashing/job'
import { isInCircuit } from '@shared/core/flashing/route'
import { boardOf } from '@shared/core/hardware/boards'
import type { Design } from '@shared/design/schema'
import { SIMULATED_PORT, type Flashed, type FlashRequest } from '@shared/tasks/api/boards'
import { timeInputs } from '@shared/tasks/flashing/create-job'
import { lastFlashed, noteFlashed, saveBackup } from './backups'
import type { Bench } from './port-registry'
import { identify, visit, type Context, type Visit } from './port-session'
import { prepare, type Prepared } from './prepare-flash'

/** From the first of these on, the chip no longer holds what it did. */
const CHANGING: Stage[] = ['write', 'verify', 'eeprom', 'fuses']

const sizeOf = (segments: Segment[] = []): number =>
  segments.reduce((sum, { bytes }) => sum + bytes.length, 0)

async function write(
  { environment }: Bench,
  request: FlashRequest,
  { job: jobFor, design, expected, checkedBy, notes }: Prepared,
  access: Access,
  { report }: Visit,
): Promise<Flashed> {
  const { chip, route } = access
  const inCircuit = isInCircuit(route)
  const { unsafe, eraseBootloader } = request
  const job: Job = { ...jobFor(inCircuit), unsafe, eraseBootloader }
  const isReal = request.port !== SIMULATED_PORT
  let backup: string | undefined
  if (inCircuit && request.backup && isReal) {
    job.lastFlashed = await lastFlashed(environment, chip)
    job.backUp = async (contents) => {
      backup = await saveBackup(environment, chip, contents)
      report('backup', 1, `The chip's old contents are in ${backup}`)
    }
  }
  const takesStamp = inCircuit && design !== undefined && timeInputs(design).stamp
  if (takesStamp && route.reachesEeprom) job.stamp = () => stampSegment(request.forceTime)
  const outcome = await access.apply(job, report)
  if (inCircuit && isReal && job.flash) await noteFlashed(environment, chip, job.flash)
  const timeNotes = job.stamp ? [STAMP_NOTE] : [`The time cannot be set through ${route.title}.`]
  return {
    ...identify(access, expected.port),
    bytes: sizeOf(job.flash) + (route.reachesEeprom ? sizeOf(job.eeprom) : 0),
    verified: !route.cannotRead,
    checkedBy,
    settings: outcome.settings,
    backup,
    time: job.stamp && 'stamp',
    notes: [...notes, ...outcome.notes, ...(takesStamp ? timeNotes : [])],
  }
}

async function giveTime({ link, report }: Visit, design: Design, signal: AbortSignal) {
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

function interrupted(error: unknown, hasChanged: boolean): unknown {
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

export async function flash(bench: Bench, request: FlashRequest, outer: Context): Promise<Flashed> {
  let hasChanged = false
  const context: Context = {
    signal: outer.signal,
    report(progress) {
      hasChanged ||= CHANGING.includes(progress.stage)
      outer.report(progress)
    },
  }
  const prepared = await prepare(bench, request, context)
  const { design, expected } = prepared
  return visit(bench, { ...expected, design }, context, async (turn) => {
    const flashed = await turn
      .withChip((access) => write(bench, request, prepared, access, turn))
      .catch((error) => Promise.reject(interrupted(error, hasChanged)))
    if (!design || isInCircuit(flashed.route) || !timeInputs(design).serial) return flashed
    await bench.remember(expected.port, { timeSetMs: await giveTime(turn, design, outer.signal) })
    const timeNotes = timeInputs(design).replies ? [] : [UNANSWERED_NOTE]
    return { ...flashed, time: 'serial', notes: [...flashed.notes, ...timeNotes] }
  })
}
