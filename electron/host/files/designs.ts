import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import { withFileName, UserError } from '@shared/base/errors'
import { decodeText } from '@shared/base/text/decode'
import { parseDesign, serializeDesign } from '@shared/design/file'
import type { Design } from '@shared/design/schema'
import type { DesignFile, SavedFile } from '@shared/tasks/api/files'
import { checkSize, MAX_DESIGN_BYTES, readBytes, writeBytes } from './disk'

const hashRevision = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex')

export async function openDesign(path: string): Promise<DesignFile> {
  const bytes = await readBytes(path, MAX_DESIGN_BYTES)
  const design = await withFileName(basename(path), () => parseDesign(decodeText(bytes)))
  return { path, revision: hashRevision(bytes), design }
}

/** A file that has been deleted is no conflict, so it is written again. */
async function checkUnchanged(path: string, revision: string): Promise<void> {
  if (!existsSync(path) || hashRevision(await readBytes(path)) === revision) return
  throw new UserError(`${path} was changed by another program or window.`, {
    fix: 'Open it again, or save under another name.',
    code: 'changed-on-disk',
  })
}

export async function saveDesign(
  path: string,
  design: Design,
  revision?: string,
): Promise<SavedFile> {
  const bytes = Buffer.from(serializeDesign(design))
  checkSize(path, bytes.length, MAX_DESIGN_BYTES)
  if (revision !== undefined) await checkUnchanged(path, revision)
  await writeBytes(path, bytes)
  return { path, revision: hashRevision(bytes) }
}
