import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { createSandbox } from '../support/cli'
import { scratchFolder } from '../support/scratch'

const sandbox = createSandbox()
const temporary = sandbox.path('Zwischen äöü')
Object.assign(sandbox.env, { TMPDIR: temporary, CLOCKWRIGHT_HOME: sandbox.path('Daten für Uhren') })
const DESIGN = 'Küchen Uhr.clock.json'
const read = (name: string) => readFileSync(sandbox.path(name), 'utf8')

beforeAll(async () => {
  mkdirSync(temporary)
  await sandbox.json('new', 'word-de', DESIGN, '--board', 'attiny85')
})
afterAll(() => sandbox.remove())

it('writes a HEX file that binutils reads, among spaces and umlauts', async () => {
  const result = await sandbox.json('build', DESIGN, '-o', 'Küchen Uhr.hex')
  const args = ['-I', 'ihex', '-O', 'binary', 'Küchen Uhr.hex', 'a.bin']
  execFileSync('avr-objcopy', args, { cwd: sandbox.folder })
  expect(readFileSync(sandbox.path('a.bin'))).toHaveLength(result.flashBytes)
  expect(result).toMatchObject({ flashLimitBytes: 8192, ramLimitBytes: 512 })
  expect(readdirSync(temporary)).toEqual([])
})

it("keeps a design's text away from the compiler's command and the program", async () => {
  const plain = await sandbox.json('build', DESIGN, '-o', 'plain.hex')
  for (const name of ['-o ../x @y $(z) `z`', '*/ ??/\n#include "../x.h"\n#error \\']) {
    writeFileSync(sandbox.path('odd.json'), JSON.stringify({ ...JSON.parse(read(DESIGN)), name }))
    expect((await sandbox.json('build', 'odd.json', '-o', 'odd.hex')).log).toBe(plain.log)
    expect(read('odd.hex')).toBe(read('plain.hex'))
  }
  const design = { ...JSON.parse(read(DESIGN)), board: 'attiny85 -save-temps' }
  writeFileSync(sandbox.path('odd.json'), JSON.stringify(design))
  const { status, stderr } = await sandbox.run('build', 'odd.json', '-o', 'odd.hex')
  expect(status).toBe(1)
  expect(stderr).toContain('board')
})

it('writes nothing for a board that is too small', async () => {
  await sandbox.json('new', 'word-de', 'small.json', '--board', 'attiny45')
  const { status, stderr } = await sandbox.run('build', 'small.json', '-o', 'small.hex')
  expect(status).toBe(1)
  expect(stderr).toMatch(/bytes of flash, but the ATtiny45 has 4096[^]*Choose a board/)
  expect(stderr).not.toContain('-mmcu')
  const verbose = await sandbox.run('build', 'small.json', '-o', 'small.hex', '--verbose')
  expect(verbose.stderr).toContain('-mmcu')
  expect(existsSync(sandbox.path('small.hex'))).toBe(false)
})

it('does not write over the design', async () => {
  const before = read(DESIGN)
  expect((await sandbox.run('build', DESIGN, '-o', DESIGN)).status).toBe(2)
  expect((await sandbox.run('chip', 'backup', DESIGN, '--port', 'simulated')).status).toBe(2)
  expect(read(DESIGN)).toBe(before)
})

it('uses a chosen compiler until it is forgotten', async () => {
  const folder = scratchFolder({ 'avr-gcc': '#!/bin/sh\necho "message: version 9.5.0"\n' })
  await sandbox.json('compiler', '--use', folder)
  expect(await sandbox.json('compiler')).toMatchObject({ path: join(folder, 'avr-gcc') })
  expect(await sandbox.json('compiler', '--forget')).toMatchObject({ origin: 'PATH' })
})
