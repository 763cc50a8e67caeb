import { execFile } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { packageFolder } from '../host/environment'

const DOWNLOAD_TIMEOUT_MS = 5 * 60_000
/** Without a network the installer fails sooner than this, and there is nothing to announce. */
const ANNOUNCE_AFTER_MS = 3000

// The package is never imported: that alone would start a download.
const inElectronPackage = (...parts: string[]): string =>
  join(packageFolder(), 'node_modules', 'electron', ...parts)

export function hasScreen(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

export function electronBinary(): string | undefined {
  const pointer = inElectronPackage('path.txt')
  if (!existsSync(pointer)) return undefined
  const path = inElectronPackage('dist', readFileSync(pointer, 'utf8').trim())
  return existsSync(path) ? path : undefined
}

/** Runs Electron's own installer. It can exit 0 and leave nothing, so only the file counts. */
export async function fetchElectron(): Promise<string | undefined> {
  const installer = inElectronPackage('install.js')
  if (!existsSync(installer)) return undefined
  const notice = setTimeout(
    () => console.error('Downloading Electron, once. (--browser starts without it.)'),
    ANNOUNCE_AFTER_MS,
  )
  await promisify(execFile)(process.execPath, [installer], { timeout: DOWNLOAD_TIMEOUT_MS }).catch(
    () => undefined,
  )
  clearTimeout(notice)
  return electronBinary()
}
