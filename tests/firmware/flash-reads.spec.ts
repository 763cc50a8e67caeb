/** Every read of flash goes through `hal/flash.h`, so that none depends on the optimiser. */
import { spawnSync, type SpawnSyncReturns } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { firmwareRecipe } from '@shared/design/firmware'
import { designSchema, type Design } from '@shared/design/schema'
import { STARTERS } from '@shared/design/starters'
import { sourceFolder } from '../../electron/host/firmware/source-folder'
import { unitsOf } from '../../electron/host/firmware/units'
import { buildEnvironment, starterOn } from '../support/build'
import { SUPPORT } from '../support/compiled'
import { scratchFolder } from '../support/scratch'
import { wordDe } from './word-clock-board'

const ACCESSOR = 'hal/avr/flash-inline.h'
const { templatesFolder } = buildEnvironment
const templates = readdirSync(templatesFolder, { recursive: true, encoding: 'utf8' })
  .filter((path) => /\.[ch]$/.test(path) && path !== ACCESSOR)
  .map((path) => ({ path, text: readFileSync(join(templatesFolder, path), 'utf8') }))

/** Designs share most of their units. */
const compiledUnits = new Map<string, SpawnSyncReturns<string>>()

/** Compiles with no loop optimised, with `flash-check.h` as the accessor. `edit` changes each file. */
function inspect(design: Design, edit = (text: string) => text) {
  const sources = Object.entries(sourceFolder(buildEnvironment, design))
  // avr-gcc 5 takes NULL for a pointer to RAM, and a plain 0 for neither kind.
  const cwd = scratchFolder({
    ...Object.fromEntries(
      sources.map(([path, text]) => [path, edit(text).replace(/\bNULL\b/g, '0')]),
    ),
    [ACCESSOR]: readFileSync(join(SUPPORT, 'flash-check.h'), 'utf8'),
  })
  const options = ['-fno-lto', '-Og', '-fno-inline', '-Waddr-space-convert', '-S', '-o', '-']
  const recipe = firmwareRecipe(design)
  const units = unitsOf(cwd, recipe).map(({ source, files, designLines }) => {
    const args = [...recipe.flags, ...options, source]
    const key = JSON.stringify([args, [...files], designLines])
    const unit = compiledUnits.get(key) ?? spawnSync('avr-gcc', args, { cwd, encoding: 'utf8' })
    compiledUnits.set(key, unit)
    return unit
  })
  for (const { status, stderr } of units) expect(status, stderr).toBe(0)
  const stdout = units.map((unit) => unit.stdout).join('')
  const stderr = units.map((unit) => unit.stderr).join('')
  const functions = stdout.matchAll(/^(\w+):\n([^]*?)^\t\.size\t\1,/gm)
  return {
    assembly: stdout,
    directReaders: [...functions].filter(([body]) => /\blpm\b/.test(body)).map(([, name]) => name),
    mixedPointers: stderr.match(/^.*address space.*$/gm) ?? [],
  }
}

/** Between them, they use every table. */
async function designs(): Promise<Design[]> {
  const movement = await starterOn('movement')
  return [
    ...(await Promise.all(STARTERS.map(({ id }) => starterOn(id)))),
    await wordDe('uno', (design) => (design.display.words[0]!.colour = '#ff0000')),
    await wordDe('uno', (design) => (design.timezone = 'Africa/Casablanca')),
    designSchema.parse({ ...movement, display: { ...movement.display, style: 'wavy' } }),
  ]
}

it('keeps the compiler’s and avr-libc’s ways to flash inside the accessor', () => {
  const others = /__flash|__memx|progmem|pgmspace|pgm_read|PGM_P|PSTR|\w_P\(/i
  expect(templates.filter(({ text }) => others.test(text)).map(({ path }) => path)).toEqual([])
})

it('reads no table directly, and mixes no pointers to flash and to RAM', async () => {
  const results = (await designs()).map((design) => inspect(design))
  expect(results.flatMap(({ directReaders }) => directReaders)).toEqual([])
  expect(results.flatMap(({ mixedPointers }) => mixedPointers)).toEqual([])

  const tables = templates.flatMap(({ text }) =>
    Array.from(text.matchAll(/IN_FLASH [^=]*?(\w+)(?:\[[^=]*)? =/g), ([, name]) => name),
  )
  const isCompiled = (name?: string) =>
    results.some(({ assembly }) => new RegExp(`^${name}(\\.\\d+)?:`, 'm').test(assembly))
  expect(tables).toContain('runs')
  expect(tables.filter((name) => !isCompiled(name))).toEqual([])
})

it.each([
  ['through a pointer', 'FLASH_READ(run->length)', 'run->length', 'draw_words'],
  ['at a constant index', 'FLASH_READ(figures[digit])', 'figures[0]', 'draw_digit'],
])('would notice a direct read %s', async (_, right, wrong, reader) => {
  const { directReaders } = inspect(await wordDe('uno'), (text) => text.replace(right, wrong))
  expect(directReaders).toEqual([reader])
})

it.each([
  ['a pointer that is not marked', 'const TO_FLASH run_t *run', 'const run_t *run'],
  ['a text in RAM that is read as flash', 'FLASH_TEXT("UNSET")', '"UNSET"'],
])('would notice %s', async (_, right, wrong) => {
  const { mixedPointers } = inspect(await wordDe('uno'), (text) => text.replace(right, wrong))
  expect(mixedPointers).not.toEqual([])
})
