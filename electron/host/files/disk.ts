import { createReadStream } from 'node:fs'
import { access, constants, stat, writeFile } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import writeFileAtomic from 'write-file-atomic'
import { UserError } from '@shared/errors'
import { explained } from './errors'

const MB = 1024 * 1024

export const MAX_DESIGN_BYTES = 8 * MB
/** For what is imported or exported. The whole of Unifont as BDF takes 10 MB. */
export const MAX_FILE_BYTES = 32 * MB

export function checkSize(path: string, sizeBytes: number, limitBytes: number): void {
  if (sizeBytes <= limitBytes) return
  throw new UserError(`${path} is larger than the limit of ${limitBytes / MB} MB.`, {
    fix: 'Check that it is the file that you meant.',
    code: 'too-large',
  })
}

/** Stops at the limit, since a pipe or a device does not say how long it is. */
export function readBytes(path: string, limitBytes = MAX_FILE_BYTES): Promise<Buffer> {
  return explained('read', path, async () => {
    checkSize(path, (await stat(path)).size, limitBytes)
    const bytes = await buffer(createReadStream(path, { end: limitBytes }))
    checkSize(path, bytes.length, limitBytes)
    return bytes
  })
}

/** The file holds either all of the old contents or all of the new, whatever happens. */
export function writeBytes(path: string, bytes: Buffer): Promise<void> {
  return explained('write', path, async () => {
    const existing = await stat(path).catch(() => undefined)
    // Renaming would replace a pipe or a device, and would get around a file's write protection.
    if (existing && !existing.isFile()) return writeFile(path, bytes)
    if (existing) await access(path, constants.W_OK)
    await writeFileAtomic(path, bytes)
  })
}
