import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { BOARDS } from '@shared/core/hardware/boards'
import { firmwareRecipe } from '@shared/design/firmware'
import { buildDesign, buildEnvironment, starterOn } from '../../../tests/support/build'
import { scratchFolder, writeFiles } from '../../../tests/support/scratch'
import { buildFirmware } from './build'

const FLAGS = ['-mmcu=attiny85', '-Os', '-Wall', '-flto', '-I.']
const MAIN = `#include <avr/io.h>
#include "design.h"
#include "../b/part.h"
int main(void) { PORTB = FIRST + part(); }
`
const PARTS = {
  'a/part.c': MAIN,
  'b/part.h': 'char part(void);\n',
  'b/part.c': '#include "design.h"\nchar part(void) { return SECOND; }\n',
}
const header = (first: number, second: number) =>
  `#define FIRST ${first}\n#define SECOND ${second}\n`

/** Sets up the given templates, and an avr-gcc wrapper that logs its arguments. */
function buildFixture(templates: Record<string, string>) {
  const folder = scratchFolder({
    ...templates,
    gcc: '#!/bin/sh\necho "$@" >> "$0.calls"\nexec avr-gcc "$@"\n',
  })
  const environment = { dataFolder: join(folder, 'data'), templatesFolder: folder }
  const compiler = { path: join(folder, 'gcc'), version: '1', origin: 'PATH' }
  const sources = Object.keys(templates).filter((path) => path.endsWith('.c'))
  return {
    folder,
    build(text = '', changes = {}, signal?: AbortSignal) {
      writeFileSync(`${compiler.path}.calls`, '')
      const recipe = { sources, flags: FLAGS, header: text, ...changes }
      return buildFirmware(environment, compiler, recipe, BOARDS.attiny85, signal)
    },
    calls: () => readFileSync(`${compiler.path}.calls`, 'utf8'),
  }
}

it('gives the bytes and sizes that avr-gcc, avr-objcopy and avr-size give', async () => {
  const design = await starterOn('word-de', 'attiny85')
  const { flags, sources, header } = firmwareRecipe(design)
  const folder = scratchFolder({ 'design.h': header })
  const [elf, bin] = [join(folder, 'a.elf'), join(folder, 'a.bin')]
  const cwd = buildEnvironment.templatesFolder
  execFileSync('avr-gcc', [...flags, ...sources, `-I${folder}`, '-o', elf], { cwd })
  execFileSync('avr-objcopy', ['-O', 'binary', '-j', '.text', '-j', '.data', elf, bin])
  const [text, data, bss] = `${execFileSync('avr-size', [elf])}`.match(/\d+/g)!.map(Number)

  const built = await buildDesign(design)
  expect(Buffer.from(built.flash)).toEqual(readFileSync(bin))
  expect(built).toMatchObject({ flashBytes: text + data, ramBytes: data + bss })
})

it('keeps two private variables of one name apart', async () => {
  const twin = 'static volatile char count;\n'
  const { build } = buildFixture({
    'a/main.c': `${twin}void other(void);\nint main(void) { count++; other(); }`,
    'b/b.c': `${twin}void other(void) { count++; }`,
  })
  const { flags } = firmwareRecipe(await starterOn('word-de'))
  expect(await build('', { flags })).toMatchObject({ ramBytes: 2 })
})

describe('the cache', () => {
  it('compiles only after an edit, and gives what a fresh build gives', async () => {
    const { build, calls, folder } = buildFixture(PARTS)
    const first = await build(header(1, 2))
    expect(await build(header(1, 2))).toEqual(first)
    expect(calls()).toBe('')

    const edited = await build(header(1, 7))
    expect(edited.hex).not.toBe(first.hex)
    expect(edited.hex).toBe((await buildFixture(PARTS).build(header(1, 7))).hex)

    writeFiles(folder, { 'b/part.h': '#define part() 2\n' })
    expect((await build(header(1, 7))).hex).toBe(first.hex)
  })

  it('compiles again only the units that can see an edited macro', async () => {
    const { build, calls } = buildFixture(PARTS)
    await build(header(1, 2))
    await build(header(1, 7))
    expect(calls().match(/-c \S+/g)).toEqual(['-c b/part.c'])
  })

  it.each([
    ['is only tested', '#ifdef EXTRA\n#define SECOND 7\n#else\n#define SECOND 2\n#endif\n', ''],
    ['another macro names', '', '#define SECOND EXTRA\n'],
    ['is pasted together', '#define SECOND EX##TRA\n', ''],
  ])('sees a change to a macro that %s', async (name, code, defines) => {
    const part = PARTS['b/part.c'].replace('char part', `${code}char part`)
    const { build } = buildFixture({ ...PARTS, 'b/part.c': part })
    const start = `#define FIRST 1\n${defines}`
    await build(name === 'is only tested' ? start : `${start}#define EXTRA 2\n`)
    const { hex } = await build(`${start}#define EXTRA 7\n`)
    expect(hex).toBe((await buildFixture(PARTS).build(header(1, 7))).hex)
  })

  it('ignores a damaged entry', async () => {
    const { build, folder } = buildFixture(PARTS)
    const { hex } = await build(header(1, 2))
    const cache = join(folder, 'data/build-cache')
    for (const path of readdirSync(cache).map((name) => join(cache, name))) {
      writeFileSync(path, readFileSync(path, 'utf8').replace('AAAA', 'AAAB'))
    }
    expect((await build(header(1, 2))).hex).toBe(hex)
  })

  it('keeps a warning in the log', async () => {
    const { build } = buildFixture({ ...PARTS, 'b/odd.c': '#warning odd\n' })
    await build(header(1, 2))
    expect((await build(header(3, 2))).log).toContain('#warning odd')
  })

  it('is done without where it cannot be written', async () => {
    const blocked = buildFixture({ ...PARTS, data: 'a file where the folder should be' })
    expect((await blocked.build(header(1, 2))).flashBytes).toBeGreaterThan(0)
  })
})

describe('refusals', () => {
  const program = (globals: string, body: string) =>
    buildFixture({
      'a/main.c': `#include <avr/pgmspace.h>\n${globals}\nint main(void) { ${body} }\n`,
    }).build()
  const TABLE = 'return pgm_read_byte(table + PINB);'

  it.each([
    ['flash', 'const char table[9000] PROGMEM = {1};', TABLE, /needs 9\d{3} bytes of flash/],
    ['any flash', 'const char table[40000] PROGMEM = {1};', TABLE, /over 32 KB/],
    ['RAM', 'volatile char all[600];', 'all[0] = 1;', /600 for variables/],
    [
      'RAM once the stack is counted',
      'volatile char all[400];',
      'volatile char local[120]; all[0] = local[PINB];',
      /400 for variables, 12\d for the stack/,
    ],
  ])('refuses what exceeds %s', async (_, globals, body, message) => {
    await expect(program(globals, body)).rejects.toMatchObject({
      code: 'does-not-fit',
      message: expect.stringMatching(message),
    })
  })

  it('passes on what the compiler said', async () => {
    await expect(program('', 'nonsense')).rejects.toMatchObject({
      code: 'compile-failed',
      detail: expect.stringContaining('nonsense'),
    })
  })

  it.each(['../a/part.c', 'a/../../part.c', '/a/part.c', '-a/part.c', '@a/part.c'])(
    'takes no source called %s',
    async (source) => {
      const { build, calls } = buildFixture(PARTS)
      await expect(build('', { sources: [source] })).rejects.toThrow('not among the firmware')
      expect(calls()).toBe('')
    },
  )

  it('stops when cancelled, and builds afterwards', async () => {
    const { build } = buildFixture(PARTS)
    const cancelling = new AbortController()
    const building = build(header(1, 2), {}, cancelling.signal)
    cancelling.abort()
    await expect(building).rejects.toMatchObject({ name: 'AbortError' })
    expect((await build(header(1, 2))).flashBytes).toBeGreaterThan(0)
  })
})
