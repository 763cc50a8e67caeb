import { randomBytes } from 'node:crypto'
import { createReadStream, type Stats } from 'node:fs'
import { access, constants, mkdir, open, realpath, rename, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { UserError } from '@shared/base/errors'
import { withFileErrors } from './errors'
import { cleanUp, retryWhileLocked } from './retry-locked'

const MB = 1024 * 1024

export const MAX_DESIGN_BYTES = 8 * MB
/** The limit for imports and exports. The whole of Unifont as BDF takes 10 MB. */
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
  return withFileErrors('read', path, async () => {
    checkSize(path, (await stat(path)).size, limitBytes)
    const bytes = await buffer(createReadStream(path, { end: limitBytes }))
    checkSize(path, bytes.length, limitBytes)
    return bytes
  })
}

/** Does not use write-file-atomic, which ignores a short write and so truncates on a full disk. */
async function replaceFile(
  path: string,
  bytes: Uint8Array | string,
  existing?: Stats,
): Promise<void> {
  const temporary = join(dirname(path), `.clockwright-${randomBytes(6).toString('hex')}.tmp`)
  const file = await open(temporary, 'wx', existing?.mode)
  try {
    await file.writeFile(bytes)
    // Memory cards and network drives may have neither owners nor modes.
    if (existing)
      await Promise.allSettled([file.chown(existing.uid, existing.gid), file.chmod(existing.mode)])
    await file.sync()
    await file.close()
    await retryWhileLocked(() => rename(temporary, path))
  } catch (error) {
    await file.close().catch(() => undefined)
    await cleanUp(temporary)
    throw error
  }
}

/** Writes atomically: the file holds either all of the old contents or all of the new. */
export function writeBytes(path: string, bytes: Uint8Array | string): Promise<void> {
  return withFileErrors('write', path, async () => {
    const existing = await stat(path).catch(() => undefined)
    // Renaming would replace a pipe or a device, and would get around a file's write protection.
    if (existing && !existing.isFile()) return writeFile(path, bytes)
    if (existing) await access(path, constants.W_OK)
    await replaceFile(existing ? await realpath(path) : path, bytes, existing)
  })
}

/**
 * `files` holds base64 by relative path. Those in `keep` are written only where they are missing.
 * Gives the paths that it wrote.
 */
export async function writeFolder(
  folder: string,
  files: Record<string, string>,
  keep: string[] = [],
): Promise<string[]> {
  if ((await stat(folder).catch(() => undefined))?.isDirectory() === false) {
    throw new UserError(`${folder} is a file, and this export is a folder.`, {
      fix: 'Give it another name.',
    })
  }
  const paths: string[] = []
  for (const [name, base64] of Object.entries(files)) {
    const path = join(folder, name)
    if (keep.includes(name) && (await stat(path).catch(() => undefined))) continue
    await withFileErrors('write', path, () => mkdir(dirname(path), { recursive: true }))
    await writeBytes(path, Buffer.from(base64, 'base64'))
    paths.push(path)
  }
  return paths
}
