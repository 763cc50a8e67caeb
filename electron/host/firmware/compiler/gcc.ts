import { existsSync, readdirSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { delimiter, dirname, join } from 'node:path'
import { inScratchFolder } from '../../files/scratch'
import { run, type RunResult } from '../../run'

/** The file that marks a compiler as one that Clockwright installed. */
export const INSTALLED_MARKER = 'installed-by-clockwright'

/** Variables that would point the compiler at another toolchain's headers and programs. */
const BLOCKED_VARIABLES =
  /^(CPATH|C_INCLUDE_PATH|LIBRARY_PATH|COMPILER_PATH|GCC_\w+|DEPENDENCIES_OUTPUT|PATH|TMPDIR|TMP|TEMP)$/i

/** The shared libraries that were unpacked with Debian's packages, in `lib/PROCESSOR-linux-gnu`. */
function bundledLibraryEnv(path: string): NodeJS.ProcessEnv {
  const lib = join(path, '../../lib')
  if (!existsSync(join(lib, '..', INSTALLED_MARKER)) || !existsSync(lib)) return {}
  const name = readdirSync(lib).find((folder) => folder.includes('-linux-'))
  return name ? { LD_LIBRARY_PATH: join(lib, name) } : {}
}

/** Every path that gcc sees is relative, so unusual characters in the parent folders do no harm. */
export function runGcc(
  path: string,
  args: string[],
  cwd: string,
  signal?: AbortSignal,
): Promise<RunResult> {
  const kept = Object.entries(process.env).filter(([name]) => !BLOCKED_VARIABLES.test(name))
  const PATH = [dirname(path), process.env.PATH].filter(Boolean).join(delimiter)
  const env = { ...Object.fromEntries(kept), PATH, TMPDIR: '.', TMP: '.', TEMP: '.' }
  return run(path, args, { cwd, signal, env: { ...env, ...bundledLibraryEnv(path) } })
}

const TRIAL_SOURCE = `#include <avr/io.h>
#pragma message "version " __VERSION__
#if __GNUC__ < 5
#error This avr-gcc is older than version 5.
#endif
int main(void) { return PINB; }
`

export type TrialResult = { version: string } | { reason: string }

/** Tests a compiler by linking a program, since one without avr-libc or LTO still starts. */
export function tryCompiler(path: string, signal?: AbortSignal): Promise<TrialResult> {
  return inScratchFolder(async (folder) => {
    await writeFile(join(folder, 'trial.c'), TRIAL_SOURCE)
    const args = [
      '-mmcu=attiny85',
      '-Os',
      '-flto',
      '-fuse-linker-plugin',
      'trial.c',
      '-o',
      'trial.elf',
    ]
    const { succeeded, output } = await runGcc(path, args, folder, signal)
    const version = /message: .?version (\d[\d.]*)/.exec(output)?.[1]
    if (succeeded && version) return { version }
    if (/avr\/io\.h: No such/.test(output)) return { reason: 'its library, avr-libc, is missing' }
    if (/\blto1?\b|liblto_plugin|linker-plugin/i.test(output)) {
      return { reason: 'it lacks link-time optimisation (-flto), or the linker plugin for that' }
    }
    if (output.startsWith('spawn ')) return { reason: 'it is no program that runs here' }
    const firstError = /error:? (?:#error )?(.*?)\.?$/m.exec(output)?.[1]
    return { reason: `it cannot build for an AVR${firstError ? ` (${firstError})` : ''}` }
  })
}
