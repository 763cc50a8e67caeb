import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { dirname, join, posix } from 'node:path'
import type { Compiler } from '@shared/api/firmware'
import { UserError } from '@shared/errors'
import type { Recipe } from '@shared/firmware/recipe'
import type { Environment } from '../environment'
import { digest, ProductCache, type Product } from './cache'
import { runGcc } from './compiler/gcc'
import { inScratchFolder } from './scratch'
import { HEADER, readUnits, type Unit } from './sources'

const ELF = 'firmware.elf'
const OVERFLOW = /will not fit in region|is not within region|overflowed by|truncated to fit/
const HUGE_TABLE = /size of (variable|array) .* is too large/

export interface Linked {
  elf: Buffer
  log: string
  /** The linker found it too big for the chip: it serves to be measured, never to be run. */
  overflows: boolean
}

/** gcc leaves each object in its working folder, under the source's own name. */
const objectName = ({ source }: Unit): string => `${posix.parse(source).name}.o`

/** A batch for each core, as starting a program costs about as much as compiling a file. */
function inBatches(units: Unit[]): Unit[][] {
  const batches = Array.from({ length: Math.min(8, availableParallelism()) }, (): Unit[] => [])
  for (const unit of units) {
    const shortest = batches
      .filter((batch) => !batch.map(objectName).includes(objectName(unit)))
      .sort((a, b) => a.length - b.length)[0]
    if (shortest) shortest.push(unit)
    else batches.push([unit])
  }
  return batches.filter((batch) => batch.length > 0)
}

function failure(output: string): UserError {
  if (HUGE_TABLE.test(output)) {
    return new UserError('One of the design’s tables is over 32 KB, which no board holds.', {
      fix: 'Make the design smaller.',
      code: 'does-not-fit',
      detail: output,
    })
  }
  return new UserError('The compiler could not build the firmware.', {
    fix: 'Run "clockwright doctor" to check it. If it is sound, please report this with the log.',
    code: 'compile-failed',
    detail: output,
  })
}

const objectOf = ({ source }: Unit): string => `${source}.o`

/** Compiles what has changed and links it, in a folder that holds copies of all that it needs. */
export async function compile(
  { dataFolder, templatesFolder }: Environment,
  compiler: Compiler,
  recipe: Recipe,
  signal?: AbortSignal,
): Promise<Linked> {
  const { flags, sources, header } = recipe
  const cache = new ProductCache(join(dataFolder, 'build-cache'))
  const units = readUnits(templatesFolder, recipe)
  const keyOf = ({ files, settings }: Unit) =>
    digest([compiler.path, compiler.version, flags, [...files], settings])
  const keys = new Map(units.map((unit) => [unit, keyOf(unit)]))
  const programKey = digest([...keys.values()])
  const command = ['avr-gcc', ...flags, '-I.', ...sources, '-o', ELF].join(' ')
  const linked = ({ bytes, output }: Product, overflows = false): Linked => ({
    elf: bytes,
    log: `avr-gcc ${compiler.version} at ${compiler.path}\n${command}\n${output}`,
    overflows,
  })

  const known = await cache.read(programKey)
  if (known) return linked(known)

  return inScratchFolder(async (folder) => {
    const gcc = (...args: string[]) => runGcc(compiler.path, [...flags, ...args], folder, signal)
    const get = (path: string) => readFileSync(join(folder, path))
    function put(path: string, content: string | Buffer): void {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), content)
    }
    put(HEADER, header)
    for (const [path, text] of new Map(units.flatMap(({ files }) => [...files]))) put(path, text)

    const changed: Unit[] = []
    const cached = await Promise.all(units.map((unit) => cache.read(keys.get(unit)!)))
    for (const [index, unit] of units.entries()) {
      if (cached[index]) put(objectOf(unit), cached[index].bytes)
      else changed.push(unit)
    }

    async function compileBatch(batch: Unit[], index: number): Promise<string> {
      const cwd = join(folder, `batch.${index}`)
      mkdirSync(cwd)
      const args = [...flags, '-I..', '-pipe', '-c', ...batch.map(({ source }) => `../${source}`)]
      const { succeeded, output } = await runGcc(compiler.path, args, cwd, signal)
      if (!succeeded) throw failure(output)
      for (const unit of batch) {
        const bytes = readFileSync(join(cwd, objectName(unit)))
        put(objectOf(unit), bytes)
        // What drew a warning is compiled again next time, so that every log has the warning.
        if (!output) await cache.write(keys.get(unit)!, { bytes, output })
      }
      return output
    }
    // Every batch must end before a failure is thrown, or the folder could not be removed.
    const batches = inBatches(changed).map(compileBatch)
    await Promise.allSettled(batches)
    const said = await Promise.all(batches)

    const linking = [...units.map(objectOf), '-o', ELF]
    const link = await gcc(...linking)
    const output = said.join('') + link.output
    if (!link.succeeded) {
      const forced = OVERFLOW.test(link.output) && (await gcc(...linking, '-Wl,--noinhibit-exec'))
      if (!forced || !forced.succeeded) throw failure(output)
      return linked({ bytes: get(ELF), output }, true)
    }
    const product = { bytes: get(ELF), output }
    await cache.write(programKey, product)
    await cache.trim()
    return linked(product)
  })
}
