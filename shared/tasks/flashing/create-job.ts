/** Turns a design, or a HEX file, into what is to be done to the chip. */
import { UserError } from '../../base/errors'
import type { Image } from '../../base/hex/image'
import type { Chip, Settings } from '../../core/flashing/chips/chip'
import {
  brownOutVolts,
  clockFuse,
  clockOf,
  fieldNamed,
  fieldValue,
  withField,
} from '../../core/flashing/chips/fuses'
import { settingsIn } from '../../core/flashing/contents'
import type { Job } from '../../core/flashing/job'
import { boardOf, WATCH_CRYSTAL_HZ, type Board } from '../../core/hardware/boards'
import { displayOf } from '../../design/displays'
import { firmwareRecipe } from '../../design/firmware'
import type { Design } from '../../design/schema'

/** How a design's firmware can be given the time. A dimmer or a movement keeps none. */
export function timeInputs(design: Design): Record<'serial' | 'replies' | 'stamp', boolean> {
  const { sources } = firmwareRecipe(design)
  return {
    serial: sources.includes('lib/commands.c'),
    replies: !displayOf(design).onlyListens?.(design),
    stamp: sources.includes('lib/stamp.c'),
  }
}

/** BODLEVEL's values on the ATtiny45, the ATtiny85 and the ATmega328. */
const BROWN_OUT = { off: 0b111, at2V7: 0b101 }

/** Without a brown-out reset, a chip runs on as its supply fails, and may corrupt its EEPROM. */
function withBrownOut({ clockHz }: Board, settings: Settings, chip: Chip): Settings {
  const field = fieldNamed(chip, 'BODLEVEL')!
  // The detector draws about 20 µA, which a movement's battery cannot spare.
  if (clockHz === WATCH_CRYSTAL_HZ) return withField(settings, field, BROWN_OUT.off)
  const isGuarded = (brownOutVolts(chip, fieldValue(field, settings)) ?? 0) >= 2.7
  return isGuarded ? settings : withField(settings, field, BROWN_OUT.at2V7)
}

/** The fuses with which a chip runs a board's firmware, straight from reset. The rest stay. */
export function settingsForBoard(board: Board, current: Settings, chip: Chip): Settings {
  const { clockSource, clockHz } = board
  const wanted = { ...current, low: clockFuse(chip, clockSource, clockHz) }
  const [now, then] = [clockOf(chip, current), clockOf(chip, wanted)]
  // Whoever chose a fast crystal's drive and start-up knew the board better.
  const keepsClock = clockSource === 'crystal' && now?.kind === 'crystal' && now.hz === then?.hz
  const settings = withBrownOut(board, keepsClock ? current : wanted, chip)
  // A watch crystal's trim is in the EEPROM, and must outlast flashing by any other tool too.
  if (clockHz === WATCH_CRYSTAL_HZ) return withField(settings, fieldNamed(chip, 'EESAVE')!, 0)
  // Left on, either would have the next flash take the program's own end for a bootloader.
  const bootFuse = fieldNamed(chip, 'BOOTRST') ?? fieldNamed(chip, 'SELFPRGEN')
  return bootFuse ? withField(settings, bootFuse, 1) : settings
}

export function designJob(design: Design, program: Uint8Array, inCircuit: boolean): Job {
  const flash = [{ address: 0, bytes: program }]
  if (!inCircuit) return { flash, limitBytes: boardOf(design).flashBytes }
  return { flash, settings: (current, chip) => settingsForBoard(boardOf(design), current, chip) }
}

export function imageJob(
  image: Image,
  { applyFuses, restore }: { applyFuses: boolean; restore: boolean },
): { job: Job; notes: string[] } {
  const named = settingsIn(image)
  const hasFuses = Object.keys(named).length > 0
  const job: Job = { eeprom: image.eeprom, mayHoldBootloader: true }
  // A backup of a blank chip has no program, and restoring it erases the one that is there.
  if (image.flash.length > 0 || restore) job.flash = image.flash
  if (hasFuses && applyFuses) job.settings = (current) => ({ ...current, ...named })
  if (image.flash.length === 0 && !job.settings && image.eeprom.length === 0) {
    throw new UserError('The file holds no program and no EEPROM data.', {
      fix: hasFuses
        ? 'It holds only fuses. To write them, ask for that (--apply-fuses).'
        : undefined,
      code: 'bad-hex',
    })
  }
  const unapplied = 'The file also holds fuses, which were not applied (--apply-fuses does that).'
  return { job, notes: hasFuses && !applyFuses ? [unapplied] : [] }
}
