import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { UserError } from '@shared/base/errors'
import { gccArguments, type Recipe } from '@shared/core/firmware/recipe'
import type { Compiler } from '@shared/tasks/api/firmware'
import type { Environment } from '../environment'
import { withFileErrors } from '../files/errors'
import { inScratchFolder } from '../files/scratch'
import { digest, ProductCache, type Product } from './cache'
import { runGcc } from './compiler/gcc'
import { doesNotFitError } from './fit'
import { HEADER, readSources } from './sources'

const ELF = 'firmware.elf'
const OVERFLOW = /will not fit in region|is not within region|overflowed by|truncated to fit/
const HUGE_TABLE = /size of (variable|array) .* is too large/

export interface Linked {
  elf: Buffer
  log: string
  /** The linker found it too big for the chip: it serves to be measured, never to be run. */
  overflows: boolean
}

function failure(output: string): UserError {
  if (HUGE_TABLE.test(output)) {
    const message = 'One of the design’s tables is over 32 KB, which no board holds.'
    return doesNotFitError(message, 'Make the design smaller.', output)
  }
  return new UserError('The compiler could not build the firmware.', {
    fix: 'Check the compiler (clockwright doctor). If it is sound, please report this with the log.',
    code: 'compile-failed',
    detail: output,
  })
}

/** Compiles and links, in a folder that holds copies of all that it needs. */
export async function compile(
  { dataFolder, templatesFolder }: Environment,
  compiler: Compiler,
  recipe: Recipe,
  signal?: AbortSignal,
): Promise<Linked> {
  const cache = new ProductCache(join(dataFolder, 'build-cache'))
  const files = readSources(templatesFolder, recipe.sources).set(HEADER, recipe.header)
  const args = [...gccArguments(recipe), '-I.', '-o', ELF]
  const key = digest([compiler.path, compiler.version, args, [...files]])
  const linked = ({ bytes, output }: Product, overflows = false): Linked => ({
    elf: bytes,
    log: `avr-gcc ${compiler.version} at ${compiler.path}\navr-gcc ${args.join(' ')}\n${output}`,
    overflows,
  })

  const known = await cache.read(key)
  if (known) return linked(known)

  return inScratchFolder(async (folder) => {
    const gcc = (...more: string[]) => runGcc(compiler.path, [...args, ...more], folder, signal)
    await withFileErrors('write', folder, async () => {
      for (const [path, text] of files) {
        mkdirSync(dirname(join(folder, path)), { recursive: true })
        writeFileSync(join(folder, path), text)
      }
    })
    const { succeeded, output } = await gcc()
    const overflows =
      !succeeded && OVERFLOW.test(output) && (await gcc('-Wl,--noinhibit-exec')).succeeded
    if (!succeeded && !overflows) throw failure(output)
    const product = { bytes: readFileSync(join(folder, ELF)), output }
    if (succeeded) await cache.write(key, product).then(() => cache.trim())
    return linked(product, overflows)
  })
}
