import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import envPaths from 'env-paths'

/** Where the host keeps and finds things. */
export interface Environment {
  /** Settings, drafts, backups and an installed compiler. */
  dataFolder: string
  templatesFolder: string
}

/** The folder that holds `package.json`, whether this code runs from source or from `dist/`. */
export function packageFolder(from = dirname(fileURLToPath(import.meta.url))): string {
  const isPackage = existsSync(join(from, 'package.json')) || dirname(from) === from
  return isPackage ? from : packageFolder(dirname(from))
}

export function defaultEnvironment(): Environment {
  return {
    dataFolder: process.env.CLOCKWRIGHT_HOME || envPaths('clockwright', { suffix: '' }).data,
    templatesFolder: join(packageFolder(), 'firmware-templates'),
  }
}

export const rendererFolder = (): string => join(packageFolder(), 'dist', 'renderer')
