/** File operations that retry while another program, such as a virus scanner, locks the file. */
import { cp, rename, rm } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'

/** 10 s in all. */
const RETRY_DELAYS_MS = [20, 40, 80, 160, 300, 400, ...Array<number>(9).fill(1000)]

/** Windows gives the same error codes for a locked file as for a missing permission. */
function mayBeLocked({ code = '' }: NodeJS.ErrnoException): boolean {
  const windowsCodes = process.platform === 'win32' ? ['EPERM', 'EACCES', 'ENOTEMPTY'] : []
  return ['EBUSY', ...windowsCodes].includes(code)
}

export async function retryWhileLocked(work: () => Promise<void>): Promise<void> {
  for (const delayMs of RETRY_DELAYS_MS) {
    try {
      return await work()
    } catch (error) {
      if (!mayBeLocked(error as NodeJS.ErrnoException)) throw error
      await sleep(delayMs)
    }
  }
  return work()
}

export const removeFolder = (path: string): Promise<void> =>
  retryWhileLocked(() => rm(path, { recursive: true, force: true }))

/**
 * Removes a temporary file or folder. It never throws, which would hide the caller's own result.
 */
export const cleanUp = (path: string): Promise<void> => removeFolder(path).catch(() => undefined)

/** Some scanners never allow a new folder to be renamed. It is copied then, and the original stays. */
export async function moveFolder(from: string, to: string): Promise<void> {
  try {
    await retryWhileLocked(() => rename(from, to))
  } catch {
    await cp(from, to, { recursive: true, verbatimSymlinks: true }).catch(async (error) => {
      await cleanUp(to)
      throw error
    })
  }
}
