/** The avr-gcc of another Debian release. It is fetched once, without root, into the user's cache. */
import { execFileSync } from 'node:child_process'
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, join, relative } from 'node:path'
import envPaths from 'env-paths'
import { UserError } from '@shared/base/errors'
import { thisComputer } from '../../electron/host/computer'
import { hasApt, unpackDebian } from '../../electron/host/firmware/compiler/debian'

const CACHE = envPaths('clockwright-tests', { suffix: '' }).cache
const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg'
/** This system's own may be too old for the other release's programs. */
const SYSTEM_LIBRARIES = ['libc6', 'libgcc-s1', 'libstdc++6', 'libzstd1', 'zlib1g']

/** Where apt gets this system's own release from, if the system is Debian. */
function debianMirror(): string | undefined {
  if (!hasApt(thisComputer()) || !existsSync(KEYRING)) return undefined
  const system = readFileSync('/etc/os-release', 'utf8')
  const release = /^ID=debian$/m.test(system) && /^VERSION_CODENAME=(\w+)$/m.exec(system)?.[1]
  if (!release) return undefined
  const args = ['indextargets', '--no-release-info', '--format', '$(RELEASE) $(REPO_URI)']
  const sources = execFileSync('apt-get', args, { encoding: 'utf8' })
  const mirrors = sources.matchAll(new RegExp(`^(?:${release}|(?:old)*stable) (\\S+)$`, 'gm'))
  // Other vendors name their repositories after Debian's releases too.
  return Array.from(mirrors, ([, uri]) => uri!).find((uri) => /\/debian(\.list)?\/?$/.test(uri))
}

/** Gives a configuration under which apt knows that release alone. */
function writeAptConfig(folder: string, mirror: string, release: string): string {
  const [sources, config] = [join(folder, 'sources.list'), join(folder, 'apt.conf')]
  writeFileSync(sources, `deb [signed-by=${KEYRING}] ${mirror} ${release} main\n`)
  const settings = {
    'Dir::Etc::sourcelist': sources,
    'Dir::Etc::sourceparts': '/dev/null',
    'Dir::State::lists': join(folder, 'lists'),
    'Dir::State::status': '/dev/null',
    'Dir::Cache': folder,
  }
  const lines = Object.entries(settings).map(([name, value]) => `${name} "${value}";\n`)
  writeFileSync(config, lines.join(''))
  return config
}

const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`

const isProgram = (path: string): boolean =>
  !/\.so\b/.test(basename(path)) &&
  lstatSync(path).isFile() &&
  (statSync(path).mode & 0o100) !== 0 &&
  readFileSync(path).toString('latin1', 0, 4) === '\x7fELF'

/**
 * Puts a script in the place of each program, which starts it through the release's own dynamic
 * loader and libraries. `root` is to be moved to `home`.
 */
function useOwnLoader(root: string, home: string): void {
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).map((path) =>
    join(root, path),
  )
  const atHome = (path: string): string => quoted(join(home, relative(root, path)))
  const loader = paths.find((path) => /-linux-\w+\/ld-linux[^/]*$/.test(path))!
  const libraries = new Set(paths.filter((path) => /lib\/\w+-linux-\w+$/.test(path)).map(atHome))
  for (const program of paths.filter(isProgram)) {
    renameSync(program, `${program}.elf`)
    const command = `${atHome(loader)} --library-path ${[...libraries].join(':')} --argv0 "$0"`
    const script = `#!/bin/sh\nexec ${command} ${atHome(`${program}.elf`)} "$@"\n`
    writeFileSync(program, script, { mode: 0o755 })
  }
}

/** Gives its path, or throws a `UserError` that says why it cannot be had. */
export async function debianCompiler(release: string): Promise<string> {
  const home = join(CACHE, `avr-gcc-${release}`)
  const gcc = join(home, 'usr/bin/avr-gcc')
  if (existsSync(gcc)) return gcc
  const mirror = debianMirror()
  if (!mirror) throw new UserError('This system’s apt has no Debian mirror.')

  mkdirSync(CACHE, { recursive: true })
  const folder = mkdtempSync(join(CACHE, 'fetching-'))
  try {
    const env = { ...process.env, APT_CONFIG: writeAptConfig(folder, mirror, release) }
    const context = { signal: new AbortController().signal, report() {} }
    const usr = await unpackDebian({ ...thisComputer(), env }, folder, context, SYSTEM_LIBRARIES)
    const root = join(usr, '..')
    useOwnLoader(root, home)
    // Another run of the tests may have been quicker.
    if (!existsSync(gcc)) renameSync(root, home)
    return gcc
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
