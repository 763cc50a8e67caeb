import { mkdir, readFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { UserError } from '@shared/base/errors'
import { flatten, type Image, type Segment } from '@shared/base/hex/image'
import { writeHex } from '@shared/base/hex/write'
import type { ProgrammableChip } from '@shared/core/flashing/chips/chip'
import type { Environment } from '../environment'
import { writeBytes } from '../files/disk'
import { withFileErrors } from '../files/errors'

async function saveFile(path: string, bytes: Buffer): Promise<void> {
  await withFileErrors('write', path, () => mkdir(dirname(path), { recursive: true }))
  await writeBytes(path, bytes)
}

/** Saves a chip's contents in `backups/`, and returns the file's path. */
export async function saveBackup(
  { dataFolder }: Environment,
  chip: ProgrammableChip,
  contents: Image,
) {
  const time = new Date().toISOString().replace(/[:.]/g, '-')
  const path = join(dataFolder, 'backups', `${chip.id}-${time}.hex`)
  try {
    await saveFile(path, Buffer.from(writeHex(contents)))
  } catch (error) {
    throw new UserError(`The chip's old contents could not be saved. ${(error as Error).message}`, {
      fix: 'Nothing was changed. Make room there, or flash without a backup (--no-backup).',
      code: 'no-backup',
    })
  }
  return path
}

const lastFlashedPath = ({ dataFolder }: Environment, chip: ProgrammableChip): string =>
  join(dataFolder, 'last-flashed', `${chip.id}.bin`)

/** The last program flashed to this type of chip. A block that matches it is read only once. */
export function loadLastFlashed(
  environment: Environment,
  chip: ProgrammableChip,
): Promise<Uint8Array | undefined> {
  return readFile(lastFlashedPath(environment, chip)).catch(() => undefined)
}

export async function saveLastFlashed(
  environment: Environment,
  chip: ProgrammableChip,
  flash: Segment[],
) {
  const bytes = Buffer.from(flatten(flash, chip.flashBytes))
  await saveFile(lastFlashedPath(environment, chip), bytes).catch(() => undefined)
}
