/** Turns a design, or a HEX file, into a `FlashJob`. */
import { UserError } from '../../base/errors'
import type { Image } from '../../base/hex/image'
import type { ProgrammableChip, ChipSettings } from '../../core/flashing/chips/chip'
import {
  brownOutVolts,
  clockFuse,
  clockOf,
  fieldNamed,
  fieldValue,
  withField,
} from '../../core/flashing/chips/fuses'
import { settingsOfImage } from '../../core/flashing/contents'
import type { FlashJob } from '../../core/flashing/job'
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
function withBrownOut(
  { clockHz }: Board,
  settings: ChipSettings,
  chip: ProgrammableChip,
): ChipSettings {
  const field = fieldNamed(chip, 'BODLEVEL')!
  // The detector draws about 20 µA, which a movement's battery cannot spare.
  if (clockHz === WATCH_CRYSTAL_HZ) return withField(settings, field, BROWN_OUT.off)
  const isHighEnough = (brownOutVolts(chip, fieldValue(field, settings)) ?? 0) >= 2.7
  return isHighEnough ? settings : withField(settings, field, BROWN_OUT.at2V7)
}

/** The fuses that run a board's firmware straight from reset. Other fuse bits are unchanged. */
export function settingsForBoard(
  board: Board,
  current: ChipSettings,
  chip: ProgrammableChip,
): ChipSettings {
  const { clockSource, clockHz } = board
  const wanted = { ...current, low: clockFuse(chip, clockSource, clockHz) }
  const [now, next] = [clockOf(chip, current), clockOf(chip, wanted)]
  // Keep an existing crystal setting: its drive and start-up time were chosen for this board.
  const keepsClock = clockSource === 'crystal' && now?.kind === 'crystal' && now.hz === next?.hz
  const settings = withBrownOut(board, keepsClock ? current : wanted, chip)
  // A watch crystal's trim is in the EEPROM, and must outlast flashing by any other tool too.
  if (clockHz === WATCH_CRYSTAL_HZ) return withField(settings, fieldNamed(chip, 'EESAVE')!, 0)
  // If either fuse stayed programmed, the next flash would take the program's end for a bootloader.
  const bootFuse = fieldNamed(chip, 'BOOTRST') ?? fieldNamed(chip, 'SELFPRGEN')
  return bootFuse ? withField(settings, bootFuse, 1) : settings
}

export function designJob(design: Design, program: Uint8Array, overIsp: boolean): FlashJob {
  const flash = [{ address: 0, bytes: program }]
  if (!overIsp) return { flash, limitBytes: boardOf(design).flashBytes }
  return { flash, settings: (current, chip) => settingsForBoard(boardOf(design), current, chip) }
}

export function imageJob(
  image: Image,
  { applyFuses, restore }: { applyFuses: boolean; restore: boolean },
): { job: FlashJob; notes: string[] } {
  const fileSettings = settingsOfImage(image)
  const hasFuses = Object.keys(fileSettings).length > 0
  const job: FlashJob = { eeprom: image.eeprom, mayHoldBootloader: true }
  // A backup of a blank chip has no program, and restoring it erases the one that is there.
  if (image.flash.length > 0 || restore) job.flash = image.flash
  if (hasFuses && applyFuses) job.settings = (current) => ({ ...current, ...fileSettings })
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
