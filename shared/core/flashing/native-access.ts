/** `ChipAccess` over the protocols that Clockwright implements itself. */
import { toFailure, UserError } from '../../base/errors'
import { ERASED, flatten, hexAddress, isBlank, type Image } from '../../base/hex/image'
import {
  possibleBootloaderAddress,
  checkBootloaderKept,
  planJob,
  maxProgramBytes,
  type JobPlan,
} from './checks'
import { differingSettings, isReadLocked, isWriteLocked } from './chips/chip'
import type { ProgrammableChip, ChipSettings } from './chips/chip'
import { fieldNamed, withField } from './chips/fuses'
import { contentsImage, withSegments } from './contents'
import type { ChipAccess, FlashJob, JobResult, StageReporter } from './job'
import { BLOCK_BYTES, sameBytes, type Programmer } from './protocols/programmer'
import { isIsp, type Route } from './route'
import { ProgrammerSession, unreliableLineError } from './session'
import { syncEeprom } from './write-eeprom'
import { FlashWriter } from './write-flash'

const MAX_ROUNDS = 3

export type ChipFinder = (signature: string) => Promise<ProgrammableChip>

/** One flipped bit turns a read into a write, and Optiboot erases the page before it notices. */
function checkNoErasedPage(flash: Uint8Array, { pageBytes }: ProgrammableChip): void {
  const end = flash.findLastIndex((byte) => byte !== ERASED)
  for (let address = 0; address < end; address += BLOCK_BYTES) {
    if (!isBlank(flash.subarray(address, address + pageBytes))) continue
    const page = `may have erased the program's page at ${hexAddress(address)}`
    throw new UserError(`A command was damaged on its way, and ${page}.`, {
      fix: 'Use another USB cable. If the program no longer runs, flash it again.',
      code: 'bad-line',
    })
  }
}

class NativeAccess implements ChipAccess {
  readonly route: Route
  /** The fuses to restore if the job ends early. */
  safeSettings?: ChipSettings

  constructor(
    private readonly session: ProgrammerSession,
    readonly chip: ProgrammableChip,
    readonly settings?: ChipSettings,
  ) {
    this.route = session.programmer.route
    if (isIsp(this.route)) this.safeSettings = settings
  }

  async read(memories: ('flash' | 'eeprom')[], report: StageReporter): Promise<Image> {
    const { session, chip } = this
    const onProgress = (fraction: number) => report('read', fraction)
    const size = maxProgramBytes(this, chip.flashBytes)
    const faults = session.faults
    const flash = memories.includes('flash')
      ? await session.readMemory('flash', size, { onProgress })
      : undefined
    if (flash && session.faults > faults && !this.route.reachesEeprom)
      checkNoErasedPage(flash, chip)
    const eeprom = memories.includes('eeprom') ? await this.readEeprom() : undefined
    return contentsImage(chip, this.settings, { flash, eeprom })
  }

  async apply(job: FlashJob, report: StageReporter): Promise<JobResult> {
    const plan = planJob(job, this)
    await (plan.settings
      ? this.applyOverIsp(job, plan, report)
      : this.applyByBootloader(job, plan, report))
    return { settings: plan.settings ?? this.settings, notes: plan.notes }
  }

  private readEeprom(): Promise<Uint8Array> {
    return this.session.readMemory('eeprom', this.chip.eepromBytes)
  }

  private async applyByBootloader(
    job: FlashJob,
    plan: JobPlan,
    report: StageReporter,
  ): Promise<void> {
    const { session, chip } = this
    let { flash } = job
    // EEPROM comes first: one damaged byte makes an EEPROM write a flash write.
    if (plan.eeprom.length > 0) {
      const isAtRisk = !job.flash && session.programmer.eraseMode === 'page'
      const flashAtRisk = isAtRisk && (await session.readMemory('flash', chip.eepromBytes))
      const faults = session.faults
      const current = await this.readEeprom()
      const onProgress = (fraction: number) => report('eeprom', fraction)
      await syncEeprom(session, withSegments(current, plan.eeprom), current, onProgress)
      if (flashAtRisk && session.faults > faults) flash = [{ address: 0, bytes: flashAtRisk }]
    }
    if (flash) await new FlashWriter(session, chip, flash, report).write(async () => {})
  }

  private async applyOverIsp(job: FlashJob, plan: JobPlan, report: StageReporter): Promise<void> {
    const { session, chip } = this
    const isReadable = !isReadLocked(this.settings!)
    const before = isReadable ? await this.readEeprom() : flatten([], chip.eepromBytes)
    if (job.flash) await this.checkAndBackUp(job, before, report)
    const writer = job.flash && new FlashWriter(session, chip, job.flash, report)
    const firstBlock = writer || !isReadable ? undefined : await session.readBlock('flash', 0, [])
    const unlocked = { ...plan.settings!, lock: writer ? 0xff : this.settings!.lock }

    // A damaged command can turn into any other, even an erase. So after any fault, check again.
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (writer && (round === 0 || !(await writer.isIntact()))) {
        await writer.write(() => this.erase(!isBlank(before)))
      }
      const faults = session.faults
      if (writer || isReadable) await this.finishEeprom(before, job, plan, report)
      if (differingSettings(chip, this.settings!, unlocked).length > 0) report('fuses')
      this.safeSettings = unlocked
      await session.writeSettings(chip, unlocked)
      if (firstBlock) await this.checkNotErased(firstBlock)
      if (session.faults > faults) continue
      this.safeSettings = plan.settings
      if (differingSettings(chip, unlocked, plan.settings!).length === 0) return
      return session.writeSettings(chip, plan.settings!)
    }
    throw unreliableLineError()
  }

  private async checkAndBackUp(
    job: FlashJob,
    eeprom: Uint8Array,
    report: StageReporter,
  ): Promise<void> {
    const { session, chip } = this
    const settings = this.settings!
    const bootAddress = possibleBootloaderAddress(chip, settings)
    if (bootAddress !== undefined) {
      checkBootloaderKept(job, bootAddress, await this.firstNonBlankBlock(bootAddress))
    }
    if (!job.backUp) return
    const likely = [flatten(job.flash!, chip.flashBytes)]
    if (job.lastFlashed) likely.push(job.lastFlashed)
    const onProgress = (fraction: number) => report('backup', fraction)
    const flash = await session.readMemory('flash', chip.flashBytes, { likely, onProgress })
    if (isBlank(flash) && isBlank(eeprom)) return
    await job.backUp(contentsImage(chip, settings, { flash, eeprom }))
  }

  /** The first block at or after `from` that is not blank, or else a blank block. */
  private async firstNonBlankBlock(from: number): Promise<Uint8Array | undefined> {
    if (isReadLocked(this.settings!)) return undefined
    for (let address = from; address < this.chip.flashBytes; address += BLOCK_BYTES) {
      // Each is read twice, since a damaged address could lead past the bootloader.
      const block = await this.session.readBlock('flash', address, [])
      if (!isBlank(block)) return block
    }
    return flatten([], BLOCK_BYTES)
  }

  /** EESAVE keeps the EEPROM even if the cable is pulled before it could be written back. */
  private async erase(keepsEeprom: boolean): Promise<void> {
    const { session, chip } = this
    const eesave = fieldNamed(chip, 'EESAVE')
    const current = (await session.readSettings(chip))!
    if (keepsEeprom && eesave && !isWriteLocked(current)) {
      await session.writeSettings(
        chip,
        withField({ ...this.settings!, lock: current.lock }, eesave, 0),
      )
    }
    this.safeSettings = { ...this.settings!, lock: 0xff }
    const blank = flatten([], chip.pageBytes)
    for (let round = 0; round < MAX_ROUNDS; round++) {
      await session.withRetries(() => session.programmer.erase())
      if (isBlank(await session.readBlock('flash', 0, [blank], blank.length))) return
    }
  }

  private async finishEeprom(
    before: Uint8Array,
    job: FlashJob,
    plan: JobPlan,
    report: StageReporter,
  ) {
    const onProgress = (fraction: number) => report('eeprom', fraction)
    const wanted = withSegments(before, plan.eeprom)
    await syncEeprom(this.session, wanted, undefined, onProgress)
    if (!job.stamp) return
    report('time')
    await syncEeprom(this.session, withSegments(wanted, [job.stamp()]), wanted)
  }

  private async checkNotErased(firstBlock: Uint8Array): Promise<void> {
    if (sameBytes(await this.session.readBlock('flash', 0, [firstBlock]), firstBlock)) return
    throw new UserError("A command was damaged on its way, and erased the chip's program.", {
      fix: 'Flash it again, with another USB cable.',
      code: 'bad-line',
    })
  }
}

/** Restores the safe fuses, even after a cancel, and then leaves programming mode. */
async function release(session: ProgrammerSession, access?: NativeAccess): Promise<void> {
  session.signal = undefined
  try {
    if (access?.safeSettings) await session.writeSettings(access.chip, access.safeSettings)
  } finally {
    await session.withRetries(() => session.programmer.leave())
  }
}

const CONNECTION_LOST_CODES = ['unplugged', 'stopped-answering']

/** Identifies the chip, runs `work`, and then releases the chip, also after a failure. */
export async function withNativeAccess<Result>(
  programmer: Programmer,
  { findChip, signal }: { findChip: ChipFinder; signal?: AbortSignal },
  work: (access: ChipAccess) => Promise<Result>,
): Promise<Result> {
  const session = new ProgrammerSession(programmer, signal)
  let access: NativeAccess | undefined
  let result: Result
  try {
    await session.withRetries(async () => programmer.enter?.())
    const chip = await findChip(await session.readSignature())
    await session.withRetries(() => programmer.setChip(chip))
    access = new NativeAccess(session, chip, await session.readSettings(chip))
    result = await work(access)
  } catch (error) {
    // The first failure is the one to report.
    const isGone = CONNECTION_LOST_CODES.includes(toFailure(error).code ?? '')
    if (!isGone) await release(session, access).catch(() => undefined)
    throw error
  }
  await release(session, access)
  return result
}
