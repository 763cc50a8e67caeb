import { existsSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { z } from 'zod'
import { UserError } from '@shared/base/errors'
import { CHOSEN_ORIGIN, type Compiler, type CompilerSearch } from '@shared/tasks/api/firmware'
import type { Computer } from '../../computer'
import type { Environment } from '../../environment'
import { storedSetting } from '../../files/stored-setting'
import { tryCompiler, type TrialResult } from './gcc'
import { compilerCandidates, gccPath } from './locations'

const chosenCompilerSetting = (environment: Environment) =>
  storedSetting(environment, 'compiler', z.string().nullable(), null)

const lastPassSchema = z.object({ file: z.string(), version: z.string() }).nullable()

/** A test compile would slow every command, so the last pass is cached until the file changes. */
async function cachedTrial(
  environment: Environment,
  path: string,
  skipsCache: boolean,
): Promise<TrialResult> {
  if (!existsSync(path)) return { reason: 'it is no longer there' }
  const { size, ctimeMs } = statSync(path)
  const file = `${path} ${size} ${ctimeMs}`
  const trialCache = storedSetting(environment, 'compiler-trial', lastPassSchema, null)
  const lastPass = await trialCache.read()
  if (lastPass?.file === file && !skipsCache) return { version: lastPass.version }
  const trial = await tryCompiler(path)
  if ('version' in trial || lastPass?.file === file) {
    await trialCache
      .update(() => ('version' in trial ? { file, ...trial } : null))
      .catch(() => undefined)
  }
  return trial
}

/** Finds the first compiler that works, and lists the unusable ones that came before it. */
export async function searchCompiler(
  environment: Environment,
  computer: Computer,
  skipsCache: boolean,
): Promise<CompilerSearch> {
  const chosen = await chosenCompilerSetting(environment).read()
  const present = compilerCandidates(environment.dataFolder, computer).filter(({ path }) =>
    existsSync(path),
  )
  if (chosen) present.unshift({ path: chosen, origin: CHOSEN_ORIGIN })
  const unusable: CompilerSearch['unusable'] = []
  for (const { path, origin } of present) {
    if (unusable.some((tried) => tried.path === path)) continue
    const trial = await cachedTrial(environment, path, skipsCache)
    if ('version' in trial) return { compiler: { path, origin, ...trial }, unusable }
    unusable.push({ path, origin, ...trial })
  }
  return { compiler: null, unusable }
}

/** `given` is avr-gcc itself, its folder, or the folder above that. Null clears the choice. */
export async function chooseCompiler(
  environment: Environment,
  computer: Computer,
  given: string | null,
): Promise<void> {
  if (given === null) return chosenCompilerSetting(environment).update(() => null)
  const inside = [given, join(given, 'bin')].map((folder) => gccPath(folder, computer))
  const path = resolve(inside.find(existsSync) ?? given)
  const trial = existsSync(path) ? await tryCompiler(path) : { reason: 'there is no such file' }
  if ('reason' in trial) {
    throw new UserError(`${path} cannot be the compiler: ${trial.reason}.`, {
      fix: 'Choose the program avr-gcc, or the folder that holds it.',
    })
  }
  await chosenCompilerSetting(environment).update(() => path)
}

export function requireCompiler({ compiler, unusable }: CompilerSearch): Compiler {
  if (compiler) return compiler
  throw new UserError('Building needs the compiler avr-gcc, and no working one was found.', {
    fix: 'Let Clockwright install it (clockwright doctor --fix).',
    code: 'no-compiler',
    detail: unusable.map(({ path, reason }) => `${path}: ${reason}`).join('\n') || undefined,
  })
}
