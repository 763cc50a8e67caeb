import { mkdir, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { UserError } from '@shared/errors'

export const removeFolder = (path: string): Promise<void> =>
  rm(path, { recursive: true, force: true, maxRetries: 3 })

async function makeFolderIn(parent: string): Promise<string> {
  try {
    await mkdir(parent, { recursive: true })
    return await mkdtemp(join(parent, 'clockwright-'))
  } catch (error) {
    throw new UserError(`Cannot write in ${parent}.`, {
      fix: 'Check that it is a folder that you may write in, and that the disk is not full.',
      detail: String(error),
    })
  }
}

/** Does the work in a new, private folder, which is gone afterwards whatever happens. */
export async function inScratchFolder<Result>(
  work: (folder: string) => Promise<Result>,
  parent = tmpdir(),
): Promise<Result> {
  const folder = await makeFolderIn(parent)
  try {
    return await work(folder)
  } finally {
    await removeFolder(folder)
  }
}
