import { planJob, programLimit } from '@shared/core/flashing/checks'
import type { Chip } from '@shared/core/flashing/chips/chip'
import { contentsImage } from '@shared/core/flashing/contents'
import type { Access, Found } from '@shared/core/flashing/job'
import type { Route } from '@shared/core/flashing/route'
import type { Runner } from './runner'

/** Leaves time to plug a Digispark in. */
const LIMIT_MS = 120_000

/**
 * A bootloader that avrdude drives. Each piece of work is one run, since most leave when it ends.
 * avrdude checks the signature before it writes. `enter` gives the flags for a run.
 */
export function avrdudeBootloader(
  chip: Chip,
  route: Route,
  runner: Runner,
  enter: () => Promise<string[]>,
): Access {
  const found: Found = { chip, route }
  const flags = async () => [...(await enter()), '-p', chip.id]
  return {
    ...found,
    async read(memories) {
      const operations = memories.map((memory) => ({ memory }))
      const { flash, eeprom } = await runner('read', await flags(), operations, LIMIT_MS)
      const program = flash?.subarray(0, programLimit(found, chip.flashBytes))
      return contentsImage(chip, undefined, { flash: program, eeprom })
    },
    async apply(job) {
      const { eeprom, notes } = planJob(job, found)
      const operations = [
        { memory: 'flash', data: job.flash ?? [] },
        { memory: 'eeprom', data: eeprom },
      ].filter(({ data }) => data.length > 0)
      await runner('write', await flags(), operations, LIMIT_MS)
      const unverified = `${route.title} cannot read flash back, so the program was not verified.`
      return { notes: route.cannotRead ? [...notes, unverified] : notes }
    },
  }
}
