import { existsSync } from 'node:fs'
import { mkdir, readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { UserError } from '@shared/base/errors'
import type { CallContext } from '@shared/tasks/api/call'
import type { Progress } from '@shared/tasks/api/firmware'
import { pathFolders, type Computer } from '../../computer'
import { run } from '../../run'

const PACKAGES = ['gcc-avr', 'binutils-avr', 'avr-libc']
/** The compiler's own libraries, which a computer without any gcc lacks. */
const LIBRARIES = ['libmpc3', 'libmpfr6', 'libgmp10']
const DOWNLOAD_TIMEOUT_MS = 30 * 60_000

export const hasApt = (computer: Computer): boolean =>
  ['apt-get', 'dpkg-deb'].every((tool) =>
    pathFolders(computer).some((folder) => existsSync(join(folder, tool))),
  )

const packagesIn = async (folder: string): Promise<string[]> =>
  (await readdir(folder)).filter((name) => name.endsWith('.deb'))

async function downloadedBytes(folder: string): Promise<number> {
  const files = await Promise.all((await packagesIn(folder)).map((deb) => stat(join(folder, deb))))
  return files.reduce((sum, { size }) => sum + size, 0)
}

/** Unpacks Debian's packages in `cwd`, without root. Returns the folder that holds `bin`. */
export async function unpackDebian(
  { env }: Computer,
  cwd: string,
  { signal, report }: CallContext<Progress>,
  extraPackages: string[] = [],
): Promise<string> {
  async function runOrThrow(tool: string, ...args: string[]): Promise<string> {
    const { succeeded, output } = await run(tool, args, {
      cwd,
      signal,
      env,
      timeoutMs: DOWNLOAD_TIMEOUT_MS,
    })
    if (succeeded) return output
    throw new UserError('Debian’s compiler packages could not be fetched.', {
      fix: `Check the connection and try again, or run: sudo apt-get install ${PACKAGES.join(' ')}`,
      detail: output,
    })
  }

  async function download(...options: string[]): Promise<void> {
    const args = [...options, 'download', ...PACKAGES, ...LIBRARIES, ...extraPackages]
    const listing = await runOrThrow('apt-get', '--print-uris', ...args)
    const sizes = Array.from(listing.matchAll(/\.deb (\d+)/g), ([, size]) => Number(size))
    const totalBytes = sizes.reduce((sum, size) => sum + size, 1)
    const message = `Downloading the compiler (${Math.ceil(totalBytes / 1e6)} MB)`
    let isDone = false
    const reportBytes = (bytes: number) =>
      isDone || report({ message, fraction: bytes / totalBytes })
    const timer = setInterval(() => downloadedBytes(cwd).then(reportBytes, () => undefined), 200)
    try {
      reportBytes(0)
      await runOrThrow('apt-get', ...args)
      reportBytes(totalBytes)
    } finally {
      isDone = true
      clearInterval(timer)
    }
  }

  // apt's own lists may be missing or stale, and only root can renew them: fetch private ones.
  await download().catch(async () => {
    signal.throwIfAborted()
    report({ message: 'Reading the list of packages' })
    await mkdir(join(cwd, 'lists/partial'), { recursive: true })
    const options = ['-o', `Dir::State::lists=${join(cwd, 'lists')}`, '-o', `Dir::Cache=${cwd}`]
    await runOrThrow('apt-get', ...options, 'update')
    await download(...options)
  })

  const packages = await packagesIn(cwd)
  for (const [done, name] of packages.entries()) {
    report({ message: 'Unpacking the compiler', fraction: done / packages.length })
    await runOrThrow('dpkg-deb', '-x', name, 'root')
  }
  return join(cwd, 'root/usr')
}
