import { readFileSync, writeFileSync } from 'node:fs'
import { afterAll, beforeEach, expect, it } from 'vitest'
import { createSandbox } from '../support/cli'

const sandbox = createSandbox()
const DESIGN = 'a.clock.json'
const read = (name: string): string => readFileSync(sandbox.path(name), 'utf8')

function importing(kind: string, content: string | Buffer) {
  writeFileSync(sandbox.path('in.txt'), content)
  return sandbox.run('import', DESIGN, 'in.txt', '--as', kind)
}

beforeEach(() => sandbox.json('new', 'word-de', DESIGN, '--force'))
afterAll(() => sandbox.remove())

it('imports a face from files as Windows saves them, and exports it', async () => {
  const grid = await importing('grid', Buffer.from('fünf\r\nvor.\r\n....\r\n.elf\r\n', 'latin1'))
  expect(grid.status).toBe(0)
  expect(grid.stdout).toContain('ZWÖLF is not on the face, at 00:00')
  const table = Buffer.from('\ufeffZeit;Text\r\n0:00;elf\r\n10:55:00;fünf vor elf', 'utf16le')
  expect((await importing('phrases', table)).stdout).toBe('Imported 2 phrases.\nNo problems.\n')

  const { times } = await sandbox.json('show', DESIGN, '--day')
  expect(times['22:57']).toEqual([
    { word: 'FÜNF', cells: [0, 1, 2, 3] },
    { word: 'VOR', cells: [4, 5, 6] },
    { word: 'ELF', cells: [13, 14, 15] },
  ])
  await sandbox.json('export', DESIGN, '--as', 'grid', '-o', 'out.txt')
  await sandbox.json('export', DESIGN, '--as', 'phrases', '--bom', '-o', 'out.csv')
  expect(read('out.txt')).toBe('FÜNF\nVOR.\n....\n.ELF\n')
  expect(read('out.csv')).toBe('\ufefftime,phrase\n00:00,ELF\n10:55,FÜNF VOR ELF\n')
})

it('names the file and the row of a mistake, and leaves the design as it was', async () => {
  const before = read(DESIGN)
  const outcomes = [
    await importing('grid', 'ABCD\nEFG\nIJKL\nMNOP'),
    await importing('phrases', '0:00,A\nnoon,B'),
    await sandbox.run('export', DESIGN, '--as', 'grid', '-o', DESIGN),
  ]
  expect(outcomes).toMatchObject([
    { status: 1, stderr: expect.stringContaining('in.txt: Row 2, "EFG", has 3 cells') },
    { status: 1, stderr: expect.stringContaining('in.txt: Line 2: "noon" is not a time') },
    { status: 1, stderr: expect.stringContaining('is the design itself') },
  ])
  expect(read(DESIGN)).toBe(before)
})

it("takes an unknown kind, or another kind's option, as a wrong call", async () => {
  expect((await importing('photo', '')).status).toBe(2)
  expect((await sandbox.run('export', DESIGN, '--as', 'grid', '--bom', '-o', 'x')).status).toBe(2)
})
