import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import type { RequestListener } from 'node:http'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import type { Progress } from '@shared/tasks/api/firmware'
import { serve, serveProxy } from '../../../../tests/support/http'
import { asciiScratchFolder, scratchFolder } from '../../../../tests/support/scratch'
import { holdFiles } from '../../../../tests/support/virus-scanner'
import { arduinoArchive } from './archive'
import { installCompiler } from './install'
import { compilerCandidates } from './locations'

const WORKING = '#!/bin/sh\necho "note: #pragma message: version 7.3.0"\n'
const sha256 = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex')

function installation(env: NodeJS.ProcessEnv) {
  const data = scratchFolder()
  const computer = { platform: 'linux' as const, arch: 'x64', env, home: data, root: data }
  const steps: Progress[] = []
  const cancelling = new AbortController()
  const context = { signal: cancelling.signal, report: (step: Progress) => steps.push(step) }
  return { data, computer, steps, cancelling, context }
}

describe("Arduino's archive", () => {
  function archiveOf(gcc: string): Buffer {
    const cwd = scratchFolder({ 'avr/bin/avr-gcc': gcc })
    return execFileSync('tar', ['-cjf', '-', 'avr'], { cwd })
  }

  async function install(
    bytes: Buffer,
    answer: RequestListener = (_, out) => out.end(bytes),
    env = {},
  ) {
    const made = installation(env)
    const archive = { url: await serve(answer), sizeBytes: bytes.length, sha256: sha256(bytes) }
    return { ...made, done: installCompiler(made.data, made.computer, made.context, archive) }
  }

  it('is fetched with progress, checked and unpacked', async () => {
    const { data, steps, done } = await install(archiveOf(WORKING))
    expect(await done).toMatchObject({ version: '7.3.0', path: join(data, 'compiler/bin/avr-gcc') })
    expect(readdirSync(data)).toEqual(['compiler'])
    expect(steps.flatMap(({ fraction }) => fraction ?? [])).toEqual([0, 1])
  })

  it.each<[string, RequestListener, RegExp]>([
    ['another file', (_, out) => out.end('<h1>Log in</h1>'), /SHA-256 checksum is wrong/],
    ['too much', (_, out) => out.write(Buffer.alloc(1e6)), /SHA-256 checksum is wrong/],
    ['an error', (_, out) => out.writeHead(404).end(), /answered 404/],
    ['half', (_, out) => out.write('BZh', () => out.destroy()), /could not be downloaded/],
  ])('leaves nothing when the server sends %s', async (_, answer, message) => {
    const { data, done } = await install(archiveOf(WORKING), answer)
    await expect(done).rejects.toThrow(message)
    expect(readdirSync(data)).toEqual([])
  })

  it('leaves nothing when the compiler does not run here', async () => {
    const { data, done } = await install(archiveOf('#!/bin/sh\nexit 1\n'))
    await expect(done).rejects.toThrow('does not work')
    expect(readdirSync(data)).toEqual([])
  })

  it('leaves nothing when cancelled', async () => {
    const { data, done, cancelling } = await install(archiveOf(WORKING), (_, out) =>
      out.write('BZh', () => cancelling.abort()),
    )
    await expect(done).rejects.toMatchObject({ name: 'AbortError' })
    expect(readdirSync(data)).toEqual([])
  })

  it('comes through the proxy that the environment names', async () => {
    const proxy = await serveProxy()
    const { done } = await install(archiveOf(WORKING), undefined, { HTTP_PROXY: proxy.url })
    expect((await done).version).toBe('7.3.0')
    expect(proxy.tunnels).toHaveLength(1)
  })

  it.each([3, Infinity])(
    'is installed though a virus scanner refuses %d renames',
    async (times) => {
      holdFiles({ rename: times })
      const { data, done } = await install(archiveOf(WORKING))
      expect(readFileSync((await done).path, 'utf8')).toBe(WORKING)
      expect(readdirSync(data)).toEqual(['compiler'])
    },
  )

  describe('under a user name that is not ASCII', () => {
    const NEEDS_ASCII = WORKING.replace('\n', '\ncase "$0" in *ü*) exit 1;; esac\n')

    it('moves to an ASCII folder if it fails there, and is found again', async () => {
      const ProgramData = asciiScratchFolder()
      const { data, computer, done } = await install(archiveOf(NEEDS_ASCII), undefined, {
        ProgramData,
      })
      const { path } = await done
      expect(path).toContain(ProgramData)
      expect(compilerCandidates(data, computer)).toContainEqual({ path, origin: 'Clockwright' })
    })

    it.each([
      ['works where it is', WORKING],
      ['works nowhere', '#!/bin/sh\nexit 1\n'],
    ])('leaves nothing in the ASCII folder if it %s', async (_, gcc) => {
      const ProgramData = asciiScratchFolder()
      await Promise.allSettled([(await install(archiveOf(gcc), undefined, { ProgramData })).done])
      expect(readdirSync(ProgramData)).toEqual([])
    })
  })

  it('holds a mirror to the published checksum', async () => {
    const asked: unknown[] = []
    const mirror = await serve(({ url }, out) => (asked.push(url), out.end(archiveOf(WORKING))))
    const { data, computer, context } = installation({ CLOCKWRIGHT_COMPILER_MIRROR: mirror })
    await expect(installCompiler(data, computer, context)).rejects.toThrow('SHA-256')
    expect(asked).toEqual(['/avr-gcc-7.3.0-atmel3.6.1-arduino7-x86_64-pc-linux-gnu.tar.bz2'])
    expect(arduinoArchive({ ...computer, platform: 'win32' })?.url).toMatch(/mingw32\.zip$/)
    expect(arduinoArchive({ ...computer, arch: 'riscv64' })).toBeUndefined()
  })
})

describe("Debian's packages", () => {
  const NAMES = ['gcc-avr', 'binutils-avr', 'avr-libc', 'libmpc3', 'libmpfr6', 'libgmp10']

  /** The real apt, with settings that know one repository on loopback and have no lists yet. */
  async function aptWith(names: string[]): Promise<NodeJS.ProcessEnv> {
    const files = new Map<string, Buffer>()
    const entries = names.map((name) => {
      const control = `Package: ${name}\nVersion: 1\nArchitecture: all\nMaintainer: none\nDescription: none\n`
      const cwd = scratchFolder({
        'tree/DEBIAN/control': control,
        [`tree/usr/bin/${name === 'gcc-avr' ? 'avr-gcc' : name}`]: WORKING,
      })
      execFileSync('dpkg-deb', ['-Zgzip', '-b', 'tree', 'a.deb'], { cwd })
      const deb = readFileSync(join(cwd, 'a.deb'))
      files.set(`${name}.deb`, deb)
      return `${control}Filename: ${name}.deb\nSize: ${deb.length}\nSHA256: ${sha256(deb)}\n`
    })
    files.set('Packages', Buffer.from(entries.join('\n')))
    const url = await serve(({ url = '' }, out) => {
      const file = files.get(url.split('/').at(-1)!)
      out.writeHead(file ? 200 : 404, { 'content-length': file?.length ?? 0 }).end(file)
    })
    const root = scratchFolder({
      'etc/apt/sources.list': `deb [trusted=yes] ${url} ./\n`,
      'var/lib/apt/lists/partial/.keep': '',
      'var/lib/dpkg/status': '',
    })
    const settings = scratchFolder({ 'apt.conf': `Dir "${root}/";\n` })
    return { PATH: process.env.PATH, APT_CONFIG: join(settings, 'apt.conf') }
  }

  it('are fetched and unpacked, though apt has no lists', async () => {
    const { data, computer, context, steps } = installation(await aptWith(NAMES))
    expect((await installCompiler(data, computer, context)).version).toBe('7.3.0')
    expect(readdirSync(data)).toEqual(['compiler'])
    expect(readdirSync(join(data, 'compiler/bin'))).toHaveLength(NAMES.length)
    expect(steps.some(({ fraction = 0 }) => fraction > 0.99)).toBe(true)
  })

  it('name the command to run when they cannot be had', async () => {
    const { data, computer, context } = installation(await aptWith(['gcc-avr']))
    await expect(installCompiler(data, computer, context)).rejects.toMatchObject({
      fix: expect.stringContaining('sudo apt-get install gcc-avr binutils-avr avr-libc'),
    })
    expect(readdirSync(data)).toEqual([])
  })
})
