/** The checks that run before anything on a chip is changed. */
import { UserError } from '../../base/errors'
import { endAddress, ERASED, hexAddress, type Segment } from '../../base/hex/image'
import { differingSettings, isReadLocked, isWriteLocked } from './chips/chip'
import {
  SETTING_NAMES,
  withUnusedBits,
  type ProgrammableChip,
  type ChipSettings,
} from './chips/chip'
import { bootloaderAddress, isProgrammed } from './chips/fuses'
import { runsCodeFor } from './chips/list'
import { findHazards } from './chips/safety'
import type { DetectedChip, FlashJob } from './job'
import { ARDUINO_ISP_SLOWEST_HZ } from './protocols/arduino-isp'
import { isIsp } from './route'

/** An ATtiny has no boot section, so its bootloader (micronucleus) is sought in the last 1 KB. */
const TINY_BOOT_BYTES = 1024

const FIXED_CLOCK_ADVICE =
  "A stock ArduinoISP clocks the chip at a fixed 125 kHz, and ISP must stay under a quarter of the chip's own clock. " +
  'Use a programmer that can slow down, such as a Pololu or a USBasp, or upload the sketch with SPI_CLOCK at 4000. '

export function checkChip(found: ProgrammableChip, wanted: ProgrammableChip): void {
  if (runsCodeFor(found, wanted)) return
  const is = `an ${found.title} (signature ${found.signature})`
  throw new UserError(`The chip is ${is}, but this is meant for an ${wanted.title}.`, {
    fix: 'Nothing was changed. Connect the right chip, or choose the board that you have.',
    code: 'wrong-chip',
  })
}

const firstAddressFrom = (segments: Segment[], limit: number): string =>
  hexAddress(Math.max(limit, segments.find((segment) => endAddress([segment]) > limit)!.address))

/** `limitBytes` is where a bootloader begins. */
export function checkFit(
  job: FlashJob,
  chip: ProgrammableChip,
  limitBytes = chip.flashBytes,
): void {
  const { flash = [], eeprom = [] } = job
  if (endAddress(flash) > chip.flashBytes) {
    const at = `it has data at ${firstAddressFrom(flash, chip.flashBytes)}`
    const has = `the ${chip.title} has ${chip.flashBytes} bytes of flash`
    throw new UserError(`The program is too big: ${at}, and ${has}.`, {
      fix: 'It may have been built for a larger chip.',
      code: 'too-big',
    })
  }
  if (endAddress(flash) > limitBytes) {
    const at = `it has data at ${firstAddressFrom(flash, limitBytes)}`
    const begins = `the bootloader's area begins at ${hexAddress(limitBytes)}`
    throw new UserError(`The program reaches into the bootloader: ${at}, and ${begins}.`, {
      fix: 'Use the HEX file without the bootloader, check the board (an Uno has more room than a Nano), or use an ISP programmer.',
      code: 'reaches-bootloader',
    })
  }
  if (endAddress(eeprom) > chip.eepromBytes) {
    const at = firstAddressFrom(eeprom, chip.eepromBytes)
    const has = `the ${chip.title} has ${chip.eepromBytes} bytes of it`
    throw new UserError(`There is EEPROM data at ${at}, but ${has}.`, { code: 'too-big' })
  }
}

/** The size of the largest program that this route can write without harming its bootloader. */
export function maxProgramBytes({ chip, route }: DetectedChip, limitBytes?: number): number {
  if (!route.bootBytes) return chip.flashBytes
  // A Nano sets 2 KB aside even for Optiboot. Only knowing the board allows more.
  const isSmall = route.bootBytes < 2048
  const assumed = chip.flashBytes - Math.max(route.bootBytes, 2048)
  return isSmall ? Math.min(limitBytes ?? assumed, chip.flashBytes - route.bootBytes) : assumed
}

export function noEepromError({ route }: DetectedChip): UserError {
  return new UserError(`The EEPROM cannot be reached through ${route.title}.`, {
    fix: 'Use an ISP programmer, or let the program store those bytes itself.',
    code: 'no-eeprom',
  })
}

export interface JobPlan {
  eeprom: Segment[]
  /** The final fuses and lock bits. Set only for ISP. */
  settings?: ChipSettings
  notes: string[]
}

function planSettings(
  job: FlashJob,
  { chip, route, settings }: DetectedChip,
  notes: string[],
): ChipSettings {
  const erased = job.flash ? { ...settings!, lock: 0xff } : settings!
  const wanted = { ...(job.settings?.(erased, chip) ?? erased) }
  for (const name of SETTING_NAMES) wanted[name] = withUnusedBits(chip, name, wanted[name])
  const changes = differingSettings(chip, erased, wanted)
  const unlocks = (wanted.lock & ~erased.lock & chip.masks.lock) !== 0
  const writes = job.eeprom?.length || job.stamp || changes.some((name) => name !== 'lock')
  if (unlocks || (isWriteLocked(erased) && writes)) {
    throw new UserError(`The ${chip.title} is locked, and only erasing it clears lock bits.`, {
      fix: 'Flash a program to it, which erases and unlocks it.',
      code: 'locked',
    })
  }
  const hazards = findHazards(chip, erased, wanted, route.slowestClockHz!)
  const dangers = hazards.filter(({ severity }) => severity === 'danger')
  if (dangers.length > 0 && !job.unsafe) {
    const isSlow = dangers.some(({ message }) => message.includes('could not reach'))
    const other =
      isSlow && route.slowestClockHz === ARDUINO_ISP_SLOWEST_HZ ? FIXED_CLOCK_ADVICE : ''
    throw new UserError(dangers.map(({ message }) => message).join(' '), {
      fix: `Nothing was changed. ${other}To go ahead all the same, override this check (--unsafe).`,
      code: 'unsafe-fuses',
    })
  }
  notes.push(...hazards.map(({ message }) => message))
  return wanted
}

/** Checks a job against the chip and the route. Throws if it is unsafe or impossible. */
export function planJob(job: FlashJob, found: DetectedChip): JobPlan {
  const { chip, route, settings } = found
  const plan: JobPlan = { eeprom: job.eeprom ?? [], notes: [] }
  checkFit(job, chip, maxProgramBytes(found, job.limitBytes))
  if (job.stamp && !isIsp(route)) {
    throw new UserError(`The board answers with ${route.title}, and no clock runs on it.`, {
      fix: 'Flash a design to it first.',
      code: 'no-clock',
    })
  }
  if (job.stamp && !route.reachesEeprom) throw noEepromError(found)
  if (plan.eeprom.length > 0 && !route.reachesEeprom) {
    if (!job.flash) throw noEepromError(found)
    plan.eeprom = []
    plan.notes.push(`The file's EEPROM data was not written. ${noEepromError(found).message}`)
  }
  if (isIsp(route)) {
    if (job.flash && job.backUp && isReadLocked(settings!)) {
      throw new UserError(`The ${chip.title} is locked, so its contents cannot be saved first.`, {
        fix: 'To erase it all the same, flash without a backup (--no-backup).',
        code: 'locked',
      })
    }
    return { ...plan, settings: planSettings(job, found, plan.notes) }
  }
  if (job.settings) {
    const message = `Fuses and lock bits cannot be changed through ${route.title}.`
    if (!job.flash)
      throw new UserError(message, { fix: 'Use an ISP programmer.', code: 'no-fuses' })
    plan.notes.push(`${message} They are as they were.`)
  }
  return plan
}

/** Where a bootloader would start, going by the fuses. Undefined if they rule one out. */
export function possibleBootloaderAddress(
  chip: ProgrammableChip,
  settings: ChipSettings,
): number | undefined {
  const selfProgramming = isProgrammed(chip, settings, 'SELFPRGEN')
  return selfProgramming ? chip.flashBytes - TINY_BOOT_BYTES : bootloaderAddress(chip, settings)
}

/** `area` is what the chip holds from `address` on, or undefined if that cannot be read. */
export function checkBootloaderKept(job: FlashJob, address: number, area?: Uint8Array): void {
  const isReplaced = job.mayHoldBootloader && endAddress(job.flash!) > address
  if (job.eraseBootloader || isReplaced || area?.every((byte) => byte === ERASED)) return
  throw new UserError('This chip has a bootloader, and flashing over ISP erases it.', {
    fix: 'Nothing was changed. Flash through the bootloader, or confirm this (--erase-bootloader).',
    code: 'erases-bootloader',
  })
}
