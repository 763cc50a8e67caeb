import { fromBase64 } from '../../base/base64'
import { UserError } from '../../base/errors'
import { TRIM_ADDRESS, trimBytes, trimIn } from '../../clocks/movement/trim'
import { BOARDS } from '../../core/hardware/boards'
import type { ChipReport } from '../api/boards'

/** The trim of a chip whose EEPROM has been read. */
export function trimOfChip({ chip, eeprom, notes }: ChipReport): number {
  if (!Object.values(BOARDS).some((board) => board.chip === chip.id && board.watchCrystalPins)) {
    throw new UserError(`This is an ${chip.title}, and not a movement's ATtiny45 or ATtiny85.`, {
      fix: "Nothing was changed. Connect a programmer to the movement's chip.",
      code: 'wrong-chip',
    })
  }
  if (eeprom !== undefined) return trimIn(fromBase64(eeprom))
  throw new UserError(`The trim cannot be read. ${notes.join(' ')}`, {
    fix: 'Flash the design again, which unlocks the chip, or use another programmer.',
  })
}

/** The `chip.write` input that gives the reported chip a new trim, and changes nothing else. */
export function trimChange({ chip, route }: ChipReport, trim: number) {
  return {
    via: route.via,
    chip: chip.signature,
    eeprom: [{ address: TRIM_ADDRESS, bytes: trimBytes(trim) }],
  }
}
