import { readFileSync, writeFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { createSandbox } from '../support/cli'

const sandbox = createSandbox()
const DESIGN = 'a.clock.json'
const read = (name: string): string => readFileSync(sandbox.path(name), 'utf8')

function importing(content: string | Buffer) {
  writeFileSync(sandbox.path('in.csv'), content)
  return sandbox.run('import', DESIGN, 'in.csv', '--as', 'curve')
}

beforeAll(() => sandbox.json('new', 'dimmer', DESIGN, '--timezone', 'Asia/Tokyo'))
afterAll(() => sandbox.remove())

it('imports a curve as a German spreadsheet saves it, follows it, and exports it', async () => {
  const { stdout } = await importing(
    Buffer.from('\ufeffLux;Prozent\r\n100;50\r\n0,5;2,5\r\n', 'utf16le'),
  )
  expect(stdout).toBe(
    'Imported a curve of 2 points.\nThe points were put in order.\nNo problems.\n',
  )
  const shown = await sandbox.json('show', DESIGN, '22:48', '--lux', '5000,5')
  expect(shown).toMatchObject({ reading: '10:48 PM', percent: 50 })
  await sandbox.json('export', DESIGN, '--as', 'curve', '-o', 'out.csv')
  expect(read('out.csv')).toBe('lux,percent\n0.5,2.5\n100,50\n')
})

it('refuses a wrong row by its line, and leaves the design alone', async () => {
  const before = read(DESIGN)
  const { status, stderr } = await importing('lux,percent\n1,5\n10,120\n')
  expect([status, read(DESIGN)]).toEqual([1, before])
  expect(stderr).toContain('Line 3: 120 % is over 100 %.')
})
