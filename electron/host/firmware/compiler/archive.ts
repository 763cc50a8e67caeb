import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UserError } from '@shared/base/errors'
import type { CallContext } from '@shared/tasks/api/call'
import type { Progress } from '@shared/tasks/api/firmware'
import type { Computer } from '../../computer'
import { download } from '../../download'
import { run } from '../../run'

export interface Archive {
  url: string
  sizeBytes: number
  sha256: string
}

const RELEASE = 'avr-gcc-7.3.0-atmel3.6.1-arduino7'
const DOWNLOAD_FIX =
  'Check the connection and try again, or install the Arduino IDE, whose compiler serves too.'

type Entry = [suffix: string, sizeBytes: number, sha256: string]

/** From Arduino's package index. A key without an architecture applies to all of them. */
const ARCHIVES: Record<string, Entry> = {
  'linux x64': [
    'x86_64-pc-linux-gnu.tar.bz2',
    37_630_618,
    'bd8c37f6952a2130ac9ee32c53f6a660feb79bee8353c8e289eb60fdcefed91e',
  ],
  'linux arm64': [
    'aarch64-pc-linux-gnu.tar.bz2',
    38_045_723,
    '03d322b9df6da17289e9e7c6233c34a8535d9c645c19efc772ba19e56914f339',
  ],
  'linux arm': [
    'arm-linux-gnueabihf.tar.bz2',
    34_683_056,
    '3903553d035da59e33cff9941b857c3cb379cb0638105dfdf69c97f0acc8e7b5',
  ],
  'linux ia32': [
    'i686-pc-linux-gnu.tar.bz2',
    37_176_991,
    '954bbffb33545bcdcd473af993da2980bf32e8461ff55a18e0eebc7b2ef69a4c',
  ],
  darwin: [
    'x86_64-apple-darwin14.tar.bz2',
    36_684_546,
    'f6ed2346953fcf88df223469088633eb86de997fa27ece117fd1ef170d69c1f8',
  ],
  win32: [
    'i686-w64-mingw32.zip',
    52_519_412,
    'a54f64755fff4cb792a1495e5defdd789902a2a3503982e81b898299cf39800e',
  ],
}

/** A mirror changes where the archive comes from, never its checksum. */
export function arduinoArchive({ platform, arch, env }: Computer): Archive | undefined {
  const entry = ARCHIVES[`${platform} ${arch}`] ?? ARCHIVES[platform]
  if (!entry) return undefined
  const [suffix, sizeBytes, sha256] = entry
  const server = env.CLOCKWRIGHT_COMPILER_MIRROR || 'https://downloads.arduino.cc/tools'
  return { url: `${server.replace(/\/$/, '')}/${RELEASE}-${suffix}`, sizeBytes, sha256 }
}

/** Downloads, verifies and unpacks the archive in `cwd`. Returns the folder that holds `bin`. */
export async function unpackArchive(
  archive: Archive,
  { platform, env }: Computer,
  cwd: string,
  context: CallContext<Progress>,
): Promise<string> {
  const path = join(cwd, 'archive')
  await download({ ...archive, title: 'the compiler', fix: DOWNLOAD_FIX }, path, env, context)
  const sha256 = createHash('sha256')
    .update(await readFile(path))
    .digest('hex')
  if (sha256 !== archive.sha256) {
    throw new UserError('The download is not Arduino’s compiler: its SHA-256 checksum is wrong.', {
      fix: 'It was discarded. Try again, on another network if this one has a login page or a filter.',
      detail: `${archive.url}\nexpected ${archive.sha256}\nreceived ${sha256}`,
    })
  }
  context.report({ message: 'Unpacking the compiler' })
  // Windows' own tar reads zip files. Git's, which may come first on the PATH, does not.
  const tar =
    platform === 'win32' ? join(env.SystemRoot ?? 'C:/Windows', 'System32/tar.exe') : 'tar'
  const { succeeded, output } = await run(tar, ['-xf', 'archive'], { cwd, signal: context.signal })
  if (succeeded) return join(cwd, 'avr')
  throw new UserError('The compiler could not be unpacked.', {
    fix: 'That needs the programs tar and bzip2, and 300 MB of free space.',
    detail: output,
  })
}
