import { mkdir, mkdtemp } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { UserError } from '@shared/base/errors'
import { cleanUp } from './retry-locked'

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

const isAscii = (path: string): boolean => /^[ -~]*$/.test(path)

/**
 * On Windows, avr-gcc may fail on a path that is not ASCII, as all of a user's folders are if the
 * user's name is not. In place of such a `path`, this makes a new folder in `%ProgramData%`.
 */
export async function makeAsciiFolder(path: string, { ProgramData }: NodeJS.ProcessEnv) {
  if (isAscii(path) || !ProgramData || !isAscii(ProgramData)) return undefined
  return makeFolderIn(ProgramData).catch(() => undefined)
}

/** Runs `work` in a new temporary folder, and always removes the folder afterwards. */
export async function inScratchFolder<Result>(
  work: (folder: string) => Promise<Result>,
  parent?: string,
): Promise<Result> {
  const folder = parent
    ? await makeFolderIn(parent)
    : ((await makeAsciiFolder(tmpdir(), process.env)) ?? (await makeFolderIn(tmpdir())))
  try {
    return await work(folder)
  } finally {
    await cleanUp(folder)
  }
}
