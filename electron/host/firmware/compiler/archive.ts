import { createHash } from 'node:crypto'
import { createWriteStream } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import type { CallContext } from '@shared/api/call'
import type { Progress } from '@shared/api/firmware'
import { UserError } from '@shared/errors'
import type { Computer } from '../../computer'
import { run } from '../../run'

export interface Archive {
  url: string
  sizeBytes: number
  sha256: string
}

const RELEASE = 'avr-gcc-7.3.0-atmel3.6.1-arduino7'
const STALL_MS = 30_000

type Entry = [suffix: string, sizeBytes: number, sha256: string]

/** From Arduino's package index. A platform's name alone serves all its processors. */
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

/** Gives the SHA-256 of what arrived. */
async function download(
  { url, sizeBytes }: Archive,
  path: string,
  { signal, report }: CallContext<Progress>,
): Promise<string> {
  const message = `Downloading the compiler (${Math.ceil(sizeBytes / 1e6)} MB)`
  const hash = createHash('sha256')
  const stalled = new AbortController()
  const timer = setTimeout(() => stalled.abort(new Error('the server fell silent')), STALL_MS)

  async function* measured(body: AsyncIterable<Uint8Array>) {
    let [received, percent] = [0, 0]
    for await (const chunk of body) {
      timer.refresh()
      hash.update(chunk)
      received += chunk.length
      if (received > sizeBytes) return
      const now = Math.floor((100 * received) / sizeBytes)
      if (now > percent) report({ message, fraction: (percent = now) / 100 })
      yield chunk
    }
  }

  try {
    report({ message, fraction: 0 })
    const response = await fetch(url, { signal: AbortSignal.any([signal, stalled.signal]) })
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`)
    await pipeline(measured(response.body), createWriteStream(path), { signal })
    return hash.digest('hex')
  } catch (error) {
    signal.throwIfAborted()
    const { message, cause } = error as Error
    const reason = cause instanceof Error ? cause.message : message
    throw new UserError(`The compiler could not be downloaded from ${url}: ${reason}.`, {
      fix: 'Check the connection and try again, or install the Arduino IDE, whose compiler serves too.',
    })
  } finally {
    clearTimeout(timer)
  }
}

/** Unpacks a checked archive in the folder, and gives the folder that holds `bin`. */
export async function unpackArchive(
  archive: Archive,
  { platform, env }: Computer,
  cwd: string,
  context: CallContext<Progress>,
): Promise<string> {
  const sha256 = await download(archive, join(cwd, 'archive'), context)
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
