import { stat } from 'node:fs/promises'
import { dirname } from 'node:path'
import { z } from 'zod'
import type { Environment } from '../environment'
import { defaultFolder } from './listing'
import { storedSetting } from './stored-setting'

const MAX_RECENT = 10

const recentSchema = z.object({ designs: z.array(z.string()), folder: z.string().optional() })

export interface RecentFiles {
  /** Paths, newest first. */
  designs(): Promise<string[]>
  /** Where a file dialog starts. */
  folder(): Promise<string>
  addDesign(path: string): Promise<void>
  rememberFolderOf(path: string): Promise<void>
  clear(): Promise<void>
}

export function recentFiles(environment: Environment): RecentFiles {
  const setting = storedSetting(environment, 'recent', recentSchema, { designs: [] })
  // Failing to store the list must not make a successful save fail.
  const tryUpdate: typeof setting.update = (change) => setting.update(change).catch(() => undefined)

  return {
    designs: async () => (await setting.read()).designs,
    async folder() {
      const { folder } = await setting.read()
      const found = folder && (await stat(folder).catch(() => undefined))
      return found && found.isDirectory() ? folder : defaultFolder()
    },
    addDesign: (path) =>
      tryUpdate(({ designs }) => ({
        designs: [...new Set([path, ...designs])].slice(0, MAX_RECENT),
        folder: dirname(path),
      })),
    rememberFolderOf: (path) => tryUpdate((recent) => ({ ...recent, folder: dirname(path) })),
    clear: () => setting.update((recent) => ({ ...recent, designs: [] })),
  }
}
