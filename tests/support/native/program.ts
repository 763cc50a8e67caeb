/** The firmware's portable C, built for this computer with the sanitizers. */
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect } from 'vitest'
import { PLATFORM_FOLDER, type Recipe } from '@shared/core/firmware/recipe'
import { buildEnvironment } from '../build'
import { SUPPORT } from '../compiled'
import { scratchFolder } from '../scratch'

export const NATIVE = join(SUPPORT, 'native')

const FLAGS = ['-std=gnu11', '-Wall', '-Wextra', '-Werror', '-I.', `-I${NATIVE}`]
const SANITIZERS = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all']

export const isPortable = (path: string): boolean => !path.startsWith(`${PLATFORM_FOLDER}/`)

/** Runs the compiler, with no folder of a chip on its include path. Gives the program's path. */
export function compileNatively(
  { sources, header }: Pick<Recipe, 'sources' | 'header'>,
  flags = SANITIZERS,
): string {
  const folder = scratchFolder({ 'design.h': header })
  const program = join(folder, 'program')
  const args = [...FLAGS, `-I${folder}`, ...flags, ...sources.filter(isPortable), '-o', program]
  const cwd = buildEnvironment.templatesFolder
  const { status, stderr } = spawnSync('gcc', args, { cwd, encoding: 'utf8' })
  expect(status, stderr).toBe(0)
  return program
}

/** Gives the lines that the program prints. Any finding of a sanitizer fails the test. */
export function runNatively(program: string, lines: (string | Uint8Array)[]): string[] {
  const input = Buffer.concat(lines.flatMap((line) => [Buffer.from(line), Buffer.from('\n')]))
  // The firmware allocates nothing, and the search for leaks needs rights that a container may lack.
  const env = { ASAN_OPTIONS: 'detect_leaks=0' }
  const options = { input, env, encoding: 'utf8', maxBuffer: 2 ** 26 } as const
  const { status, stdout, stderr } = spawnSync(program, options)
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  return stdout.split(/\r?\n/).slice(0, -1)
}
