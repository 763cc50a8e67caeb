/** A chip on one of avrdude's ISP programmers, under the same rules as on Clockwright's own. */
import { UserError } from '@shared/base/errors'
import { flatten, fromStart, isBlank, type Image } from '@shared/base/hex/image'
import { bootloaderArea, checkBootloaderKept, planJob } from '@shared/core/flashing/checks'
import {
  differingSettings,
  isReadLocked,
  isWriteLocked,
  settingsOf,
  signatureText,
  withUnusedBits,
  WRITE_ORDER,
  type Chip,
  type SettingName,
  type Settings,
} from '@shared/core/flashing/chips/chip'
import { fieldNamed, withField } from '@shared/core/flashing/chips/fuses'
import { contentsImage, withSegments } from '@shared/core/flashing/contents'
import type { Access, Job, Outcome, Stage } from '@shared/core/flashing/job'
import { noTarget } from '@shared/core/flashing/protocols/failures'
import { isContact } from '@shared/core/flashing/protocols/isp'
import { sameBytes, type Memory } from '@shared/core/flashing/protocols/programmer'
import type { Route } from '@shared/core/flashing/route'
import { requireChip } from './find-chip'
import type { Operation, Runner } from './runner'

const MEMORIES = { low: 'lfuse', high: 'hfuse', extended: 'efuse', lock: 'lock' }
const QUICK_LIMIT_MS = 15_000
/** Reading and writing a byte each, on the slowest ISP clock. */
const LIMIT_MS_PER_BYTE = 20

type Memories = Partial<Record<Memory, Uint8Array>>

class InCircuit implements Access {
  settings!: Settings

  constructor(
    readonly chip: Chip,
    readonly route: Route,
    private readonly runner: Runner,
    private readonly flags: string[],
  ) {}

  async readSettings(): Promise<Settings> {
    const names = settingsOf(this.chip)
    const read = await this.run(
      'check',
      names.map((name) => ({ memory: MEMORIES[name] })),
    )
    const settings = { low: 0xff, high: 0xff, extended: 0xff, lock: 0xff }
    for (const name of names)
      settings[name] = withUnusedBits(this.chip, name, read[MEMORIES[name]]![0]!)
    return settings
  }

  async read(memories: Memory[]): Promise<Image> {
    return contentsImage(this.chip, this.settings, await this.readMemories('read', memories))
  }

  async apply(job: Job): Promise<Outcome> {
    const { chip, route, settings } = this
    const plan = planJob(job, this)
    const bootAddress = job.flash && bootloaderArea(chip, settings)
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
      await this.run('eeprom', [{ memory: 'eeprom', data: fromStart(wanted) }])
    }
    return { settings: await this.writeSettings(current, plan.settings!), notes: plan.notes }
  }

  private run(stage: Stage, operations: Operation[], more: string[] = []) {
    const isLong = operations.some(({ memory }) => memory === 'flash' || memory === 'eeprom')
    const limitMs = QUICK_LIMIT_MS + (isLong ? this.chip.flashBytes * LIMIT_MS_PER_BYTE : 0)
    return this.runner(stage, [...this.flags, '-p', this.chip.id, ...more], operations, limitMs)
  }

  private async readMemories(stage: Stage, memories: Memory[]): Promise<Memories> {
    if (memories.length === 0) return {}
    const operations = memories.map((memory) => ({ memory }))
    const { flash, eeprom } = await this.run(stage, operations)
    // avrdude leaves out the blank end of flash.
    return {
      flash: flash && flatten(fromStart(flash), this.chip.flashBytes),
      eeprom: eeprom && flatten(fromStart(eeprom), this.chip.eepromBytes),
    }
  }

  /** In one run, so that a new clock takes effect only after avrdude has read it all back. */
  private async writeSettings(from: Settings, to: Settings): Promise<Settings> {
    const differing = differingSettings(this.chip, from, to)
    const write = (name: SettingName): Operation => ({
      memory: MEMORIES[name],
      data: fromStart(Uint8Array.of(withUnusedBits(this.chip, name, to[name]))),
    })
    const names = WRITE_ORDER.filter((name) => differing.includes(name))
    if (names.length > 0) await this.run('fuses', names.map(write))
    return to
  }
}

/** Tries each ISP clock in turn. -F lets avrdude tell a signature other than the one it expects. */
export async function findInCircuit(
  route: Route,
  runner: Runner,
  tries: string[][],
): Promise<Access> {
  for (const flags of tries) {
    const asking = [...flags, '-p', 'atmega328p', '-F']
    const { signature } = await runner(
      'connect',
      asking,
      [{ memory: 'signature' }],
      QUICK_LIMIT_MS,
    ).catch((error: unknown) => {
      if (error instanceof UserError && error.code === 'no-target') return { signature: undefined }
      throw error
    })
    if (!signature || !isContact(signature)) continue
    const access = new InCircuit(await requireChip(signatureText(signature)), route, runner, flags)
    access.settings = await access.readSettings()
    return access
  }
  throw noTarget('A chip that is fused for a crystal is silent too, until one is fitted.')
}
