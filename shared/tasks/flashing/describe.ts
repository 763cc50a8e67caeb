/** Results in words, for the window and the command line alike. */
import { hexDigits } from '../../base/bits'
import { hexAddress, hexBytes } from '../../base/hex/image'
import {
  settingNamesOf,
  type ProgrammableChip,
  type ChipSettings,
} from '../../core/flashing/chips/chip'
import { describeSettings } from '../../core/flashing/chips/fuses'
import type { FlashResult, BoardIdentity } from '../api/boards'

export const describeIdentity = ({ chip, route }: Pick<BoardIdentity, 'chip' | 'route'>): string =>
  `${chip} through ${route.title}`

export function describeFlashed(flashed: FlashResult): string {
  const done = flashed.verified ? 'Wrote and verified' : 'Wrote'
  const time = flashed.time === 'serial' ? ' The time is set.' : ''
  return `${done} ${flashed.bytes} bytes on the ${describeIdentity(flashed)}.${time}`
}

export const describeSizes = ({ flashBytes, pageBytes, eepromBytes }: ProgrammableChip): string =>
  `${flashBytes} bytes of flash in pages of ${pageBytes}, ${eepromBytes} bytes of EEPROM`

/** Lists each fuse or lock byte, with its fields beneath it. */
export function settingsText(
  chip: ProgrammableChip,
  settings: ChipSettings,
  names = settingNamesOf(chip),
): string {
  const named = describeSettings(chip, settings)
  return names
    .flatMap((byte) => [
      `${byte.padEnd(9)} 0x${hexDigits(settings[byte])}`,
      ...named
        .filter((setting) => setting.byte === byte)
        .map(({ name, title, meaning }) => `  ${name.padEnd(10)}${title}: ${meaning}`),
    ])
    .join('\n')
}

export const ROW_BYTES = 16

export const printable = (bytes: Iterable<number>): string =>
  String.fromCharCode(...bytes).replace(/[^ -~]/g, '.')

export function memoryText(bytes: Uint8Array): string {
  return Array.from({ length: Math.ceil(bytes.length / ROW_BYTES) }, (_, index) => {
    const row = bytes.subarray(index * ROW_BYTES, (index + 1) * ROW_BYTES)
    return `${hexAddress(index * ROW_BYTES)}  ${hexBytes(row)}  ${printable(row)}`
  }).join('\n')
}
