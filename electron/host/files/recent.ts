import { stat } from 'node:fs/promises'
import { dirname } from 'node:path'
import { z } from 'zod'
import type { Environment } from '../environment'
import { defaultFolder } from './listing'
import { remembered } from './stored-setting'

const MAX_RECENT = 10

const recentSchema = z.object({ designs: z.array(z.string()), folder: z.string().optional() })

export interface Recent {
  /** Paths, newest first. */
  designs(): Promise<string[]>
  /** Where a file dialog starts. */
  folder(): Promise<string>
  noteDesign(path: string): Promise<void>
  noteFile(path: string): Promise<void>
  clear(): Promise<void>
}

export function recentFiles(environment: Environment): Recent {
  const setting = remembered(environment, 'recent', recentSchema, { designs: [] })
  // A list that cannot be kept is no reason to call a good save a failure.
  const note: typeof setting.update = (change) => setting.update(change).catch(() => undefined)

  return {
    designs: async () => (await setting.read()).designs,
    async folder() {
      const { folder } = await setting.read()
      const found = folder && (await stat(folder).catch(() => undefined))
      return found && found.isDirectory() ? folder : defaultFolder()
    },
    noteDesign: (path) =>
      note(({ designs }) => ({
        designs: [...new Set([path, ...designs])].slice(0, MAX_RECENT),
        folder: dirname(path),
      })),
    noteFile: (path) => note((recent) => ({ ...recent, folder: dirname(path) })),
    clear: () => setting.update((recent) => ({ ...recent, designs: [] })),
  }
}
