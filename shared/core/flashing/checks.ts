/** All that can be refused before a chip is changed. */
import { UserError } from '../../base/errors'
import { endOf, ERASED, hexAddress, type Segment } from '../../base/hex/image'
import { differingSettings, isReadLocked, isWriteLocked } from './chips/chip'
import { SETTING_NAMES, withUnusedBits, type Chip, type Settings } from './chips/chip'
import { bootloaderAddress, isProgrammed } from './chips/fuses'
import { runsCodeFor } from './chips/list'
import { findHazards } from './chips/safety'
import type { Found, Job } from './job'
import { ARDUINO_ISP_SLOWEST_HZ } from './protocols/arduino-isp'
import { isInCircuit } from './route'

/** Where a tiny's bootloader, such as micronucleus, lies: it has no boot section. */
const TINY_BOOT_BYTES = 1024

const FIXED_CLOCK =
  "A stock ArduinoISP clocks the chip at a fixed 125 kHz, and ISP must stay under a quarter of the chip's own clock. " +
  'Use a programmer that can slow down, such as a Pololu or a USBasp, or upload the sketch with SPI_CLOCK at 4000. '

export function checkChip(found: Chip, wanted: Chip): void {
  if (runsCodeFor(found, wanted)) return
  const is = `an ${found.title} (signature ${found.signature})`
  throw new UserError(`The chip is ${is}, but this is meant for an ${wanted.title}.`, {
    fix: 'Nothing was changed. Connect the right chip, or choose the board that you have.',
    code: 'wrong-chip',
  })
}

const firstFrom = (segments: Segment[], limit: number): string =>
  hexAddress(Math.max(limit, segments.find((segment) => endOf([segment]) > limit)!.address))

/** `limitBytes` is where a bootloader begins. */
export function checkFit(job: Job, chip: Chip, limitBytes = chip.flashBytes): void {
  const { flash = [], eeprom = [] } = job
  if (endOf(flash) > chip.flashBytes) {
    const at = `it has data at ${firstFrom(flash, chip.flashBytes)}`
    const has = `the ${chip.title} has ${chip.flashBytes} bytes of flash`
    throw new UserError(`The program is too big: ${at}, and ${has}.`, {
      fix: 'It may have been built for a larger chip.',
      code: 'too-big',
    })
  }
  if (endOf(flash) > limitBytes) {
    const at = `it has data at ${firstFrom(flash, limitBytes)}`
    const begins = `the bootloader's area begins at ${hexAddress(limitBytes)}`
    throw new UserError(`The program reaches into the bootloader: ${at}, and ${begins}.`, {
      fix: 'Use the HEX file without the bootloader, check the board (an Uno has more room than a Nano), or use an ISP programmer.',
      code: 'reaches-bootloader',
    })
  }
  if (endOf(eeprom) > chip.eepromBytes) {
    const at = firstFrom(eeprom, chip.eepromBytes)
    const has = `the ${chip.title} has ${chip.eepromBytes} bytes of it`
    throw new UserError(`There is EEPROM data at ${at}, but ${has}.`, { code: 'too-big' })
  }
}

/** The flash that a program may take, by way of this route. */
export function programLimit({ chip, route }: Found, limitBytes?: number): number {
  if (!route.bootBytes) return chip.flashBytes
  // A Nano sets 2 KB aside even for Optiboot. Only knowing the board allows more.
  const isSmall = route.bootBytes < 2048
  const assumed = chip.flashBytes - Math.max(route.bootBytes, 2048)
  return isSmall ? Math.min(limitBytes ?? assumed, chip.flashBytes - route.bootBytes) : assumed
}

export function noEeprom({ route }: Found): UserError {
  return new UserError(`The EEPROM cannot be reached through ${route.title}.`, {
    fix: 'Use an ISP programmer, or let the program store those bytes itself.',
    code: 'no-eeprom',
  })
}

export interface Plan {
  eeprom: Segment[]
  /** What the fuses and the lock are to be in the end. Only over ISP. */
  settings?: Settings
  notes: string[]
}

function planSettings(job: Job, { chip, route, settings }: Found, notes: string[]): Settings {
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
    const other = isSlow && route.slowestClockHz === ARDUINO_ISP_SLOWEST_HZ ? FIXED_CLOCK : ''
    throw new UserError(dangers.map(({ message }) => message).join(' '), {
      fix: `Nothing was changed. ${other}To go ahead all the same, override this check (--unsafe).`,
      code: 'unsafe-fuses',
    })
  }
  notes.push(...hazards.map(({ message }) => message))
  return wanted
}

export function planJob(job: Job, found: Found): Plan {
  const { chip, route, settings } = found
  const plan: Plan = { eeprom: job.eeprom ?? [], notes: [] }
  checkFit(job, chip, programLimit(found, job.limitBytes))
  if (job.stamp && !isInCircuit(route)) {
    throw new UserError(`The board answers with ${route.title}, and no clock runs on it.`, {
      fix: 'Flash a design to it first.',
      code: 'no-clock',
    })
  }
  if (job.stamp && !route.reachesEeprom) throw noEeprom(found)
  if (plan.eeprom.length > 0 && !route.reachesEeprom) {
    if (!job.flash) throw noEeprom(found)
    plan.eeprom = []
    plan.notes.push(`The file's EEPROM data was not written. ${noEeprom(found).message}`)
  }
  if (isInCircuit(route)) {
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

/** Where a bootloader would be, by the fuses. Undefined if they rule one out. */
export function bootloaderArea(chip: Chip, settings: Settings): number | undefined {
  const selfProgramming = isProgrammed(chip, settings, 'SELFPRGEN')
  return selfProgramming ? chip.flashBytes - TINY_BOOT_BYTES : bootloaderAddress(chip, settings)
}

/** `area` is what the chip holds from `address` on, or undefined if that cannot be read. */
export function checkBootloaderKept(job: Job, address: number, area?: Uint8Array): void {
  const isReplaced = job.mayHoldBootloader && endOf(job.flash!) > address
  if (job.eraseBootloader || isReplaced || area?.every((byte) => byte === ERASED)) return
  throw new UserError('This chip has a bootloader, and flashing over ISP erases it.', {
    fix: 'Nothing was changed. Flash through the bootloader, or confirm this (--erase-bootloader).',
    code: 'erases-bootloader',
  })
}
