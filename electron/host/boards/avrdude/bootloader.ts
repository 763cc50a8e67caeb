import { planJob, maxProgramBytes } from '@shared/core/flashing/checks'
import type { ProgrammableChip } from '@shared/core/flashing/chips/chip'
import { contentsImage } from '@shared/core/flashing/contents'
import type { ChipAccess, DetectedChip } from '@shared/core/flashing/job'
import type { Route } from '@shared/core/flashing/route'
import type { AvrdudeRunner } from './runner'

/** Leaves time to plug a Digispark in. */
const TIMEOUT_MS = 120_000

/**
 * Access through a bootloader that avrdude drives. Each read or job is a single avrdude run, since
 * most bootloaders exit after one. avrdude checks the signature before it writes. `enter` starts
 * the bootloader if need be, and returns the flags for a run.
 */
export function avrdudeBootloader(
  chip: ProgrammableChip,
  route: Route,
  runner: AvrdudeRunner,
  enter: () => Promise<string[]>,
): ChipAccess {
  const found: DetectedChip = { chip, route }
  const flags = async () => [...(await enter()), '-p', chip.id]
  return {
    ...found,
    async read(memories) {
      const operations = memories.map((memory) => ({ memory }))
      const { flash, eeprom } = await runner('read', await flags(), operations, TIMEOUT_MS)
      const program = flash?.subarray(0, maxProgramBytes(found, chip.flashBytes))
      return contentsImage(chip, undefined, { flash: program, eeprom })
    },
    async apply(job) {
      const { eeprom, notes } = planJob(job, found)
      const operations = [
        { memory: 'flash', data: job.flash ?? [] },
        { memory: 'eeprom', data: eeprom },
      ].filter(({ data }) => data.length > 0)
      await runner('write', await flags(), operations, TIMEOUT_MS)
      const unverified = `${route.title} cannot read flash back, so the program was not verified.`
      return { notes: route.cannotRead ? [...notes, unverified] : notes }
    },
  }
}
