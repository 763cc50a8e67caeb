/** `ChipAccess` over avrdude's ISP programmers, with the same checks as the native protocols. */
import { UserError } from '@shared/base/errors'
import { flatten, segmentsAtZero, isBlank, type Image } from '@shared/base/hex/image'
import {
  possibleBootloaderAddress,
  checkBootloaderKept,
  planJob,
} from '@shared/core/flashing/checks'
import {
  differingSettings,
  isReadLocked,
  isWriteLocked,
  settingNamesOf,
  signatureText,
  withUnusedBits,
  WRITE_ORDER,
  type ProgrammableChip,
  type SettingName,
  type ChipSettings,
} from '@shared/core/flashing/chips/chip'
import { fieldNamed, withField } from '@shared/core/flashing/chips/fuses'
import { contentsImage, withSegments } from '@shared/core/flashing/contents'
import type { ChipAccess, FlashJob, JobResult, FlashStage } from '@shared/core/flashing/job'
import { noTargetError } from '@shared/core/flashing/protocols/failures'
import { isAvrSignature } from '@shared/core/flashing/protocols/isp'
import { sameBytes, type Memory } from '@shared/core/flashing/protocols/programmer'
import type { Route } from '@shared/core/flashing/route'
import { requireChip } from './find-chip'
import type { MemoryOperation, AvrdudeRunner } from './runner'

const AVRDUDE_MEMORIES = { low: 'lfuse', high: 'hfuse', extended: 'efuse', lock: 'lock' }
const BASE_TIMEOUT_MS = 15_000
/** The time to write a byte and read it back, at the slowest ISP clock. */
const TIMEOUT_MS_PER_BYTE = 20

type Memories = Partial<Record<Memory, Uint8Array>>

class AvrdudeIspAccess implements ChipAccess {
  settings!: ChipSettings

  constructor(
    readonly chip: ProgrammableChip,
    readonly route: Route,
    private readonly runner: AvrdudeRunner,
    private readonly flags: string[],
  ) {}

  async readSettings(): Promise<ChipSettings> {
    const names = settingNamesOf(this.chip)
    const read = await this.run(
      'check',
      names.map((name) => ({ memory: AVRDUDE_MEMORIES[name] })),
    )
    const settings = { low: 0xff, high: 0xff, extended: 0xff, lock: 0xff }
    for (const name of names)
      settings[name] = withUnusedBits(this.chip, name, read[AVRDUDE_MEMORIES[name]]![0]!)
    return settings
  }

  async read(memories: Memory[]): Promise<Image> {
    return contentsImage(this.chip, this.settings, await this.readMemories('read', memories))
  }

  async apply(job: FlashJob): Promise<JobResult> {
    const { chip, route, settings } = this
    const plan = planJob(job, this)
    const bootAddress = job.flash && possibleBootloaderAddress(chip, settings)
    const needsFlash = job.flash && (job.backUp || bootAddress !== undefined)
    const memories: Memory[] = needsFlash ? ['flash'] : []
    if (route.reachesEeprom) memories.push('eeprom')
    const old = isReadLocked(settings) ? {} : await this.readMemories('backup', memories)
    const { flash, eeprom = flatten([], chip.eepromBytes) } = old
    if (bootAddress !== undefined)
      checkBootloaderKept(job, bootAddress, flash?.subarray(bootAddress))
    if (flash && !(isBlank(flash) && isBlank(eeprom)))
      await job.backUp?.(contentsImage(chip, settings, old))

    let current = settings
    let isEepromKept = true
    if (job.flash) {
      const eesave = fieldNamed(chip, 'EESAVE')
      isEepromKept = eesave !== undefined && !isWriteLocked(settings)
      if (isEepromKept) current = await this.writeSettings(current, withField(current, eesave!, 0))
      await this.run('write', [{ memory: 'flash', data: job.flash }], ['-e'])
      current = { ...current, lock: 0xff }
    }
    const wanted = withSegments(eeprom, [...plan.eeprom, ...(job.stamp ? [job.stamp()] : [])])
    if (isEepromKept ? !sameBytes(wanted, eeprom) : !isBlank(wanted)) {
      await this.run('eeprom', [{ memory: 'eeprom', data: segmentsAtZero(wanted) }])
    }
    return { settings: await this.writeSettings(current, plan.settings!), notes: plan.notes }
  }

  private run(stage: FlashStage, operations: MemoryOperation[], extraFlags: string[] = []) {
    const isLong = operations.some(({ memory }) => memory === 'flash' || memory === 'eeprom')
    const timeoutMs = BASE_TIMEOUT_MS + (isLong ? this.chip.flashBytes * TIMEOUT_MS_PER_BYTE : 0)
    return this.runner(
      stage,
      [...this.flags, '-p', this.chip.id, ...extraFlags],
      operations,
      timeoutMs,
    )
  }

  private async readMemories(stage: FlashStage, memories: Memory[]): Promise<Memories> {
    if (memories.length === 0) return {}
    const operations = memories.map((memory) => ({ memory }))
    const { flash, eeprom } = await this.run(stage, operations)
    // avrdude leaves out the blank end of flash.
    return {
      flash: flash && flatten(segmentsAtZero(flash), this.chip.flashBytes),
      eeprom: eeprom && flatten(segmentsAtZero(eeprom), this.chip.eepromBytes),
    }
  }

  /**
   * Uses a single run, so that a new clock takes effect only after avrdude has verified all bytes.
   */
  private async writeSettings(from: ChipSettings, to: ChipSettings): Promise<ChipSettings> {
    const differing = differingSettings(this.chip, from, to)
    const write = (name: SettingName): MemoryOperation => ({
      memory: AVRDUDE_MEMORIES[name],
      data: segmentsAtZero(Uint8Array.of(withUnusedBits(this.chip, name, to[name]))),
    })
    const names = WRITE_ORDER.filter((name) => differing.includes(name))
    if (names.length > 0) await this.run('fuses', names.map(write))
    return to
  }
}

/** Tries each ISP clock in turn. -F makes avrdude read a signature that it does not expect. */
export async function connectOverIsp(
  route: Route,
  runner: AvrdudeRunner,
  flagSets: string[][],
): Promise<ChipAccess> {
  for (const flags of flagSets) {
    const probeFlags = [...flags, '-p', 'atmega328p', '-F']
    const { signature } = await runner(
      'connect',
      probeFlags,
      [{ memory: 'signature' }],
      BASE_TIMEOUT_MS,
    ).catch((error: unknown) => {
      if (error instanceof UserError && error.code === 'no-target') return { signature: undefined }
      throw error
    })
    if (!signature || !isAvrSignature(signature)) continue
    const access = new AvrdudeIspAccess(
      await requireChip(signatureText(signature)),
      route,
      runner,
      flags,
    )
    access.settings = await access.readSettings()
    return access
  }
  throw noTargetError('A chip that is fused for a crystal is silent too, until one is fitted.')
}
