import { flatten } from '../../base/hex/image'
import { readHex } from '../../base/hex/read'
import type { Program } from './program'

/** A HEX file does not say how much RAM its variables take. */
export function programOfHex(text: string): Program {
  const { flash, eeprom } = readHex(text)
  return { flash: flatten(flash), eeprom: flatten(eeprom) }
}
