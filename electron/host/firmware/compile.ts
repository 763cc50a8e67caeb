import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { dirname, join } from 'node:path'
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

/** Lets all that has started finish before it throws, so that the folder can be removed. */
async function inParallel<Item>(items: Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const waiting = [...items]
  const workers = Array.from({ length: Math.min(8, availableParallelism()) }, async () => {
    while (waiting.length > 0) await work(waiting.shift()!)
  })
  for (const ended of await Promise.allSettled(workers)) {
    if (ended.status === 'rejected') throw ended.reason
  }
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

    const said = new Map<Unit, string>()
    await inParallel(units, async (unit) => {
      const cached = await cache.read(keys.get(unit)!)
      if (cached) {
        said.set(unit, cached.output)
        return put(objectOf(unit), cached.bytes)
      }
      const { succeeded, output } = await gcc('-I.', '-c', unit.source, '-o', objectOf(unit))
      if (!succeeded) throw failure(output)
      said.set(unit, output)
      await cache.write(keys.get(unit)!, { bytes: get(objectOf(unit)), output })
    })

    const linking = [...units.map(objectOf), '-o', ELF]
    const link = await gcc(...linking)
    const output = units.map((unit) => said.get(unit)).join('') + link.output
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
