import { UserError } from '../../base/errors'
import { hexAddress } from '../../base/hex/image'
import { sameBytes } from './protocols/programmer'
import type { ProgrammerSession } from './session'

const MAX_ROUNDS = 4

/**
 * Writes what differs between `current` and `wanted`, both whole EEPROMs. It reads all of it back
 * each time, since a damaged address can put a byte anywhere.
 */
export async function syncEeprom(
  session: ProgrammerSession,
  wanted: Uint8Array,
  current: Uint8Array | undefined,
  onProgress?: (fraction: number) => void,
): Promise<void> {
  const { programmer } = session
  const unitBytes = programmer.eepromUnitBytes
  const read = () => session.readMemory('eeprom', wanted.length, { likely: [wanted] })
  let found = current ?? (await read())
  for (let round = 0; !sameBytes(found, wanted); round++) {
    const units = Array.from({ length: wanted.length / unitBytes }, (_, index) => index * unitBytes)
      .map((address) => ({ address, bytes: wanted.subarray(address, address + unitBytes) }))
      .filter(
        ({ address, bytes }) => !sameBytes(bytes, found.subarray(address, address + unitBytes)),
      )
    if (round === MAX_ROUNDS)
      throw wornCellError(found.findIndex((byte, at) => byte !== wanted[at]))
    if (round > 0) session.faults++
    for (const [index, unit] of units.entries()) {
      onProgress?.(index / units.length)
      await session.withRetries(() => programmer.writeEeprom(unit))
    }
    found = await read()
  }
}

function wornCellError(address: number): UserError {
  const cell = `the EEPROM cell at ${hexAddress(address)} does not take its value`
  return new UserError(`Verification failed: ${cell}.`, {
    fix: 'The cell is worn, or the supply is too weak. Try another chip.',
    code: 'verify-failed',
  })
}
