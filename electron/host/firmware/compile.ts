import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { dirname, join } from 'node:path'
import { UserError } from '@shared/base/errors'
import type { Recipe } from '@shared/core/firmware/recipe'
import type { Compiler } from '@shared/tasks/api/firmware'
import type { Environment } from '../environment'
import { withFileErrors } from '../files/errors'
import { inScratchFolder } from '../files/scratch'
import { digest, ProductCache, type Product } from './cache'
import { runGcc } from './compiler/gcc'
import { doesNotFitError } from './fit'
import { HEADER, readSources } from './sources'
import { unitsOf, type Unit } from './units'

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

/** Works on as many items at once as there are cores. It fails only when all work has ended. */
async function mapOnAllCores<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  const queue = items.entries()
  const workers = Array.from({ length: availableParallelism() }, async () => {
    for (const [index, item] of queue) results[index] = await work(item)
  })
  await Promise.allSettled(workers)
  await Promise.all(workers)
  return results
}

/** Compiles each unit that is not in the cache, and links, in a folder with copies of the files. */
export async function compile(
  { dataFolder, templatesFolder }: Environment,
  compiler: Compiler,
  recipe: Recipe,
  signal?: AbortSignal,
): Promise<Linked> {
  const { flags, sources, header } = recipe
  const cache = new ProductCache(join(dataFolder, 'build-cache'))
  const keyOf = (...inputs: unknown[]) => digest([compiler.path, compiler.version, flags, inputs])
  const files = readSources(templatesFolder, sources).set(HEADER, header)
  const programKey = keyOf(sources, [...files])
  const linked = ({ bytes, output }: Product, overflows = false): Linked => ({
    elf: bytes,
    log: `avr-gcc ${compiler.version} at ${compiler.path}\navr-gcc ${[...flags, ...sources].join(' ')}\n${output}`,
    overflows,
  })

  const known = await cache.read(programKey)
  if (known) return linked(known)

  return inScratchFolder(async (folder) => {
    const gcc = (...args: string[]) => runGcc(compiler.path, [...flags, ...args], folder, signal)
    const write = (path: string, content: string | Buffer) =>
      withFileErrors('write', folder, async () => {
        mkdirSync(dirname(join(folder, path)), { recursive: true })
        writeFileSync(join(folder, path), content)
      })

    /** Leaves the object file in the folder, and gives what the compiler said. */
    async function compileUnit({ source, object, files, designLines }: Unit): Promise<string> {
      const key = keyOf([...files], designLines)
      const known = await cache.read(key)
      if (known) return write(object, known.bytes).then(() => known.output)
      const { succeeded, output } = await gcc('-c', source, '-o', object)
      if (!succeeded) throw failure(output)
      await cache.write(key, { bytes: readFileSync(join(folder, object)), output })
      return output
    }

    for (const [path, text] of files) await write(path, text)
    const units = unitsOf(templatesFolder, recipe)
    const outputs = await mapOnAllCores(units, compileUnit)
    const link = (...more: string[]) =>
      gcc(...units.map(({ object }) => object), '-o', ELF, ...more)
    const { succeeded, output } = await link()
    const overflows =
      !succeeded && OVERFLOW.test(output) && (await link('-Wl,--noinhibit-exec')).succeeded
    if (!succeeded && !overflows) throw failure(output)
    const product = { bytes: readFileSync(join(folder, ELF)), output: outputs.join('') + output }
    if (succeeded) await cache.write(programKey, product)
    await cache.trim()
    return linked(product, overflows)
  })
}
