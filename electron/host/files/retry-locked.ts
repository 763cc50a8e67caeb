/** File work that waits for another program to let go, as a virus scanner does after a while. */
import { cp, rename, rm } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'

/** 10 s in all. */
const PAUSES_MS = [20, 40, 80, 160, 300, 400, ...Array<number>(9).fill(1000)]

/** Windows reports a file that is held as it reports a missing permission. */
function mayBeHeld({ code = '' }: NodeJS.ErrnoException): boolean {
  const windowsCodes = process.platform === 'win32' ? ['EPERM', 'EACCES', 'ENOTEMPTY'] : []
  return ['EBUSY', ...windowsCodes].includes(code)
}

export async function retryWhileHeld(work: () => Promise<void>): Promise<void> {
  for (const pauseMs of PAUSES_MS) {
    try {
      return await work()
    } catch (error) {
      if (!mayBeHeld(error as NodeJS.ErrnoException)) throw error
      await sleep(pauseMs)
    }
  }
  return work()
}

export const removeFolder = (path: string): Promise<void> =>
  retryWhileHeld(() => rm(path, { recursive: true, force: true }))

/** Removes a temporary file or folder. It never fails, since that would replace the work's result. */
export const cleanUp = (path: string): Promise<void> => removeFolder(path).catch(() => undefined)

/** Some scanners never allow a new folder to be renamed. It is copied then, and the original stays. */
export async function moveFolder(from: string, to: string): Promise<void> {
  try {
    await retryWhileHeld(() => rename(from, to))
  } catch {
    await cp(from, to, { recursive: true, verbatimSymlinks: true }).catch(async (error) => {
      await cleanUp(to)
      throw error
    })
  }
}
