import { existsSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { z } from 'zod'
import { UserError } from '@shared/base/errors'
import { CHOSEN_ORIGIN, type Compiler, type CompilerSearch } from '@shared/tasks/api/firmware'
import type { Computer } from '../../computer'
import type { Environment } from '../../environment'
import { remembered } from '../../files/stored-setting'
import { tryCompiler, type Trial } from './gcc'
import { candidates, gccIn } from './locations'

const setting = (environment: Environment) =>
  remembered(environment, 'compiler', z.string().nullable(), null)

const passSchema = z.object({ file: z.string(), version: z.string() }).nullable()

/** A trial would slow every command, so the last pass holds for as long as the file is the same. */
async function trialOf(environment: Environment, path: string, isFresh: boolean): Promise<Trial> {
  if (!existsSync(path)) return { reason: 'it is no longer there' }
  const { size, ctimeMs } = statSync(path)
  const file = `${path} ${size} ${ctimeMs}`
  const memory = remembered(environment, 'compiler-trial', passSchema, null)
  const pass = await memory.read()
  if (pass?.file === file && !isFresh) return { version: pass.version }
  const trial = await tryCompiler(path)
  if ('version' in trial || pass?.file === file) {
    await memory
      .update(() => ('version' in trial ? { file, ...trial } : null))
      .catch(() => undefined)
  }
  return trial
}

/** The first compiler that works, and those that were passed over on the way. */
export async function searchCompiler(
  environment: Environment,
  computer: Computer,
  isFresh: boolean,
): Promise<CompilerSearch> {
  const chosen = await setting(environment).read()
  const present = candidates(environment.dataFolder, computer).filter(({ path }) =>
    existsSync(path),
  )
  if (chosen) present.unshift({ path: chosen, origin: CHOSEN_ORIGIN })
  const unusable: CompilerSearch['unusable'] = []
  for (const { path, origin } of present) {
    if (unusable.some((tried) => tried.path === path)) continue
    const trial = await trialOf(environment, path, isFresh)
    if ('version' in trial) return { compiler: { path, origin, ...trial }, unusable }
    unusable.push({ path, origin, ...trial })
  }
  return { compiler: null, unusable }
}

/** Takes avr-gcc itself, its folder, or the folder above that. Null forgets the choice. */
export async function chooseCompiler(
  environment: Environment,
  computer: Computer,
  given: string | null,
): Promise<void> {
  if (given === null) return setting(environment).update(() => null)
  const inside = [given, join(given, 'bin')].map((folder) => gccIn(folder, computer))
  const path = resolve(inside.find(existsSync) ?? given)
  const trial = existsSync(path) ? await tryCompiler(path) : { reason: 'there is no such file' }
  if ('reason' in trial) {
    throw new UserError(`${path} cannot be the compiler: ${trial.reason}.`, {
      fix: 'Choose the program avr-gcc, or the folder that holds it.',
    })
  }
  await setting(environment).update(() => path)
}

export function requireCompiler({ compiler, unusable }: CompilerSearch): Compiler {
  if (compiler) return compiler
  throw new UserError('Building needs the compiler avr-gcc, and no working one was found.', {
    fix: 'Let Clockwright install it (clockwright doctor --fix).',
    code: 'no-compiler',
    detail: unusable.map(({ path, reason }) => `${path}: ${reason}`).join('\n') || undefined,
  })
}
