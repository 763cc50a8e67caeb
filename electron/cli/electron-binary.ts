import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { downloadArtifact } from '@electron/get'
import { UserError } from '@shared/base/errors'
import type { CallContext } from '@shared/tasks/api/call'
import type { Progress } from '@shared/tasks/api/firmware'
import { isAppleSilicon } from '../host/computer'
import { download } from '../host/download'
import { packageFolder } from '../host/environment'
import { run } from '../host/run'

const UNPACK_TIMEOUT_MS = 30 * 60_000

// The package is never imported: that alone would start a download.
const inElectronPackage = (...parts: string[]): string =>
  join(packageFolder(), 'node_modules', 'electron', ...parts)

export function hasScreen(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

export function electronBinary(): string | undefined {
  const pathFile = inElectronPackage('path.txt')
  if (!existsSync(pathFile)) return undefined
  const path = inElectronPackage('dist', readFileSync(pathFile, 'utf8').trim())
  return existsSync(path) ? path : undefined
}

/**
 * Puts the checked archive in Electron's cache, where its installer looks first. The installer's
 * own download ignores proxies, shows no progress for 30 s, and says only "fetch failed".
 */
async function cacheArchive(installer: string, arch: string, context: CallContext<Progress>) {
  const { env } = process
  const require = createRequire(installer)
  const get = require('@electron/get') as { downloadArtifact: typeof downloadArtifact }
  const trustsMirror =
    env.electron_use_remote_checksums || env.npm_config_electron_use_remote_checksums
  await get.downloadArtifact({
    artifactName: 'electron',
    version: require('./package.json').version,
    checksums: trustsMirror ? undefined : require('./checksums.json'),
    cacheRoot: env.electron_config_cache,
    platform: process.platform,
    arch,
    downloader: {
      download: (url, path) => download({ title: 'Electron', url }, path, env, context),
    },
  })
}

/**
 * Downloads and unpacks Electron, and returns its binary's path. An error's message is one
 * sentence.
 */
export async function fetchElectron(context: CallContext<Progress>): Promise<string> {
  const installer = inElectronPackage('install.js')
  if (!existsSync(installer)) throw new UserError("Electron's binary is not available.")
  const { ELECTRON_INSTALL_ARCH, npm_config_arch } = process.env
  const arch =
    ELECTRON_INSTALL_ARCH || npm_config_arch || (isAppleSilicon() ? 'arm64' : process.arch)
  await cacheArchive(installer, arch, context).catch((error: Error) => {
    if (error instanceof UserError) throw error
    throw new UserError(`Electron could not be downloaded: ${error.message.replace(/\.$/, '')}.`)
  })

  context.report({ message: 'Unpacking Electron' })
  const { output } = await run(process.execPath, [installer], {
    cwd: inElectronPackage(),
    // The installer still fetches a mirror's checksums itself, so it needs the proxy.
    env: { ...process.env, ELECTRON_INSTALL_ARCH: arch, ELECTRON_GET_USE_PROXY: 'true' },
    signal: context.signal,
    timeoutMs: UNPACK_TIMEOUT_MS,
  })
  // The installer can exit 0 and leave nothing, so only the file counts.
  const binary = electronBinary()
  if (binary) return binary
  const reason = /^\w*Error: (.*?)\.?$/m.exec(output)?.[1] ?? 'its installer left no program'
  throw new UserError(`Electron could not be unpacked: ${reason}.`)
}
