import { flatten } from '@shared/base/hex/image'
import { readHex } from './read'
import type { Program } from '@shared/core/emulator/program'

/** A HEX file does not say how much RAM its variables take. */
export function programOfHex(text: string): Program {
  const { flash, eeprom } = readHex(text)
  return { flash: flatten(flash), eeprom: flatten(eeprom) }
}
