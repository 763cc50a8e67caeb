import { readFileSync } from 'node:fs'
import { once } from 'node:events'
import { afterAll, expect, it } from 'vitest'
import { createSandbox } from '../support/cli'
import { faultsOf, type LitWord } from '../support/face-checker'

const sandbox = createSandbox()
afterAll(() => sandbox.remove())

async function newDesign(name: string): Promise<string> {
  await sandbox.json('new', 'word-de', `${name}.clock.json`)
  return sandbox.path(`${name}.clock.json`)
}

const showDay = (path: string): Promise<{ rows: string[][]; times: Record<string, LitWord[]> }> =>
  sandbox.json('show', path, '--day')
const said = (lit: LitWord[]): string => lit.map(({ word }) => word).join(' ')

it('makes a German 8×8 with no broken or touching word, the same for the same seed', async () => {
  const [path, twin] = [await newDesign('german'), await newDesign('twin')]
  const before = await showDay(path)
  for (const one of [path, twin]) await sandbox.json('solve', one, '--allow', 'down', '--seed', '7')
  const { rows, times } = await showDay(path)
  expect(Object.values(times).map(said)).toEqual(Object.values(before.times).map(said))
  expect(Object.values(times).flatMap((lit) => faultsOf(rows, lit, ['down']))).toEqual([])
  expect(readFileSync(twin, 'utf8')).toBe(readFileSync(path, 'utf8'))
})

it("takes a language's sentences, with pins and a name", async () => {
  const path = await newDesign('english')
  const call =
    '--language en --option quarter=fifteen --size 12x10 --allow none --pin 1,1=it.is --name Ada'
  const result = await sandbox.json('solve', path, ...call.split(' '))
  const { rows, times } = await showDay(path)
  expect(said(times['03:45']!)).toBe('IT IS FIFTEEN TO FOUR')
  expect(rows[0]!.join('')).toMatch(/^IT.IS.{7}$/)
  expect(result.nameCells.map((cell: number) => rows.flat()[cell]).join('')).toBe('ADA')
  expect(result).toMatchObject({ rows, problems: [], language: { id: 'en' } })
})

it('keeps a word where it stands', async () => {
  const path = await newDesign('kept')
  const { words } = await sandbox.json('solve', path, '--size', '8x12', '--keep', 'sieben')
  expect(words).toContainEqual({ id: 'SIEBEN', text: 'SIEBEN', cells: [32, 33, 34, 40, 41, 42] })
})

it('leaves the design as it was, and says why', async () => {
  const path = await newDesign('untouched')
  const before = readFileSync(path, 'utf8')
  for (const [call, status, code, message] of [
    ['--allow none', 1, 'impossible', /impossible/],
    ['--allow down --seconds 0.001', 1, 'not-found-in-time', /found in time/],
    ['--language klingon', 2, 'wrong-call', /no language "klingon"/],
    ['--keep MITTAG', 1, undefined, /no word "MITTAG"/],
    ['--pin 1,8=AB', 1, undefined, /B is pinned at row 1, column 9/],
    ['--size 3x30', 2, 'wrong-call', /from 4 to 24/],
    ['--allow none,down', 2, 'wrong-call', /Give none, or/],
    ['--seconds 0', 2, 'wrong-call', /above 0/],
    ['--wording full', 2, 'wrong-call', /need --language/],
  ] as const) {
    const outcome = await sandbox.run('solve', path, ...call.split(' '), '--json')
    expect([call, outcome.status, JSON.parse(outcome.stdout).error.code]).toEqual([
      call,
      status,
      code,
    ])
    expect(outcome.stderr).toMatch(message)
  }
  expect(readFileSync(path, 'utf8')).toBe(before)
})

it('keeps the best face so far on Ctrl-C', async () => {
  const path = await newDesign('interrupted')
  const { child, stop } = sandbox.start('solve', path, '--best', '--seconds', '1000')
  let progress = ''
  child.stderr.on('data', (chunk) => (progress += chunk))
  while (!progress.includes('Best so far')) await once(child.stderr, 'data')
  expect((await stop('SIGINT')).status).toBe(0)
  expect((await sandbox.json('check', path)).problems).toEqual([])
})
