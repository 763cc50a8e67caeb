import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { PRINTABLE_ASCII } from '@shared/core/fonts/characters'
import { withGlyphs } from '@shared/core/fonts/glyphs'
import { readOrder } from '@shared/core/fonts/orders'
import { bitsOf, SPARKFUN } from '@shared/core/fonts/wirings'
import { writeFontHeader } from '@shared/tasks/exchange/font-header'
import { createSandbox } from '../support/cli'
import { AWKWARD_NAMES, FIVE, FOURTEEN, SIXTEEN, unifontOf } from '../support/fonts'

const sandbox = createSandbox()
const read = (name: string): string => readFileSync(sandbox.path(name), 'utf8')
const write = (name: string, text: string): void => writeFileSync(sandbox.path(name), text)
const fontIn = (design: string) => JSON.parse(read(design)).display.font
const run = (program: string, ...args: string[]): string =>
  execFileSync(program, args, { cwd: sandbox.folder, encoding: 'utf8' })

const [DOTS, SEGMENTS] = ['dots.clock.json', 'segments.clock.json']
const STRICT = ['-Wall', '-Wextra', '-Werror', '-pedantic', '-trigraphs']

beforeAll(() =>
  Promise.all([
    sandbox.json('new', 'scd5583', DOTS),
    sandbox.json('new', 'alnum-ht16k33', SEGMENTS),
  ]),
)
afterAll(() => sandbox.remove())

it.each([
  [DOTS, ['font-c']],
  [SEGMENTS, ['font-c', '--order', 'sparkfun', '--binary']],
  [SEGMENTS, ['font-bdf']],
])('takes back the font of %s from %s', async (design, format) => {
  const before = read(design)
  await sandbox.json('export', design, '-o', 'exported', '--as', ...format)
  const emptied = JSON.parse(before)
  Object.assign(emptied.display.font, { name: '', glyphs: {} })
  write(design, JSON.stringify(emptied))
  await sandbox.json('import', design, 'exported', '--as', 'font')
  expect(JSON.parse(read(design))).toEqual(JSON.parse(before))
})

it('reports what it detected, obeys an overruling, and changes nothing for a mistyped file', async () => {
  const lines = PRINTABLE_ASCII.map((key) => `${bitsOf(FOURTEEN.glyphs[key]!, SPARKFUN)},\n`)
  write('table.h', `int letters[] = {\n${lines.join('')}};`)
  const found = await sandbox.json('import', SEGMENTS, 'table.h', '--as', 'font')
  expect(found).toMatchObject({ array: 'letters', order: 'sparkfun', first: 0x20, glyphs: 95 })
  await sandbox.json('import', SEGMENTS, 'table.h', '--as', 'font', '--order', 'adafruit')
  expect(fontIn(SEGMENTS).glyphs.K).toBe('e f g1 k l')

  const before = read(SEGMENTS)
  write('table.h', `int letters[] = {\n${lines.with(4, 'B000100L0,\n').join('')}};`)
  const { status, stderr } = await sandbox.run('import', SEGMENTS, 'table.h', '--as', 'font')
  expect([status, read(SEGMENTS)]).toEqual([1, before])
  expect(stderr).toContain('table.h: Line 6: "B000100L0" is no number.')
})

it('offers to crop Unifont, adds picked glyphs, or keeps them whole as the spare font', async () => {
  write('unifont.hex', unifontOf(2000))
  const importing = ['import', DOTS, 'unifont.hex', '--as', 'font']
  const { status, stderr } = await sandbox.run(...importing)
  expect([status, stderr]).toEqual([1, expect.stringMatching(/too large for 5×5[^]*--fit crop/)])

  const before = fontIn(DOTS).glyphs
  await sandbox.json(...importing, '--fit', 'crop', '--characters', 'F Ж', '--merge')
  const F = ['#####', '#####', '#....', '#....', '####.']
  expect(fontIn(DOTS).glyphs).toEqual({ ...before, F, Ж: expect.any(Array) })

  await sandbox.json(...importing, '--spare')
  expect(JSON.parse(read(DOTS)).spareFont).toMatchObject({ width: 16, height: 16 })
})

it('writes headers that compile with no warning, and keep every name as text', () => {
  const cases = AWKWARD_NAMES.map((name, index) => {
    const [font, order, K] = (
      [
        [FOURTEEN, 'adafruit', 0x2470],
        [FIVE, 'scd', 0x11],
        [SIXTEEN, 'clockwise', 0x94c0],
      ] as const
    )[index % 3]!
    const named = {
      ...withGlyphs(font, { '🕰': font.glyphs.K!, '\u202e': font.glyphs.A! }),
      name: `${index} ${name}`,
    }
    const header = writeFontHeader(named, readOrder(order))
    write(`${index}.h`, header)
    const table = /(\w+)_index/.exec(header)![1]!
    const first = (code: number) =>
      `(long)${table}[${table}_index(${code})]${font.kind === 'dots' ? '[0]' : ''}`
    return {
      include: `#include "${index}.h"\n`,
      call: `printf("%s %ld %ld %d|", ${table.toUpperCase()}_NAME, ${first(75)}, ${first(0x1f570)}, ${table}_index(1));`,
      expected: `${named.name} ${K} ${K} -1|`,
    }
  })
  const all = (key: keyof (typeof cases)[0]): string => cases.map((one) => one[key]).join('')
  write('unused.c', all('include'))
  write('main.c', `#include <stdio.h>\n${all('include')}int main(void) { ${all('call')} }\n`)
  run('avr-gcc', '-mmcu=atmega328p', '-std=c99', ...STRICT, '-c', 'unused.c')
  run('avr-gcc', '-mmcu=atmega328p', '-x', 'c++', ...STRICT, '-c', 'unused.c')
  run('cc', '-std=c99', ...STRICT, 'main.c', '-o', 'main')
  expect(run(sandbox.path('main'))).toBe(all('expected'))
})
