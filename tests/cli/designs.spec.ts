import { readFileSync, writeFileSync } from 'node:fs'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { loadStarter, STARTERS } from '@shared/design/starters'
import { createSandbox } from '../support/cli'

const sandbox = createSandbox({ TZ: 'Australia/Perth' })
const read = (name) => JSON.parse(readFileSync(sandbox.path(name), 'utf8'))
const DESIGN = 'Küche 1.clock.json'

beforeAll(() => sandbox.json('new', 'word-de', DESIGN))
afterAll(() => sandbox.remove())

describe('new', () => {
  it("takes the computer's zone, unless given one", async () => {
    await sandbox.json('new', 'word-de', 'uno.json', '--board', 'uno', '--timezone', 'Asia/Tokyo')
    expect(read(DESIGN)).toMatchObject({ board: 'attiny85', timezone: 'Australia/Perth' })
    expect(read('uno.json')).toMatchObject({
      board: 'uno',
      timezone: 'Asia/Tokyo',
      pins: { data: 'D6', sensor: 'A0' },
    })
  })

  it('leaves a file that exists as it is', async () => {
    const { status, stderr } = await sandbox.run('new', 'word-de', DESIGN, '--board', 'uno')
    expect([status, read(DESIGN).board]).toEqual([1, 'attiny85'])
    expect(stderr).toContain('already exists')
  })
})

describe('show', () => {
  it('draws the lit words', async () => {
    const { stdout } = await sandbox.run('show', DESIGN, '13:27')
    expect(stdout).toContain('13:27  FÜNF VOR HALB ZWEI')
  })

  it('gives the words and cells of all 1440 minutes', async () => {
    const { rows, times } = await sandbox.json('show', DESIGN, '--day')
    const hours = 'ZWÖLF EINS ZWEI DREI VIER FÜNF SECHS SIEBEN ACHT NEUN ZEHN ELF'.split(' ')
    const steps = [
      ...['', 'FÜNF NACH', 'ZEHN NACH', 'FÜNFZEHN NACH', 'ZEHN VOR HALB', 'FÜNF VOR HALB', 'HALB'],
      ...['FÜNF NACH HALB', 'ZEHN NACH HALB', 'FÜNFZEHN VOR', 'ZEHN VOR', 'FÜNF VOR'],
    ]
    expect(times['00:00']).toEqual([{ word: 'ZWÖLF', cells: [35, 36, 37, 38, 39] }])
    expect(Object.keys(times)).toHaveLength(1440)
    for (const [time, words] of Object.entries(times)) {
      const [hour, minute] = time.split(':').map(Number)
      const said = `${steps[Math.floor(minute / 5)]} ${hours[(hour + Number(minute >= 20)) % 12]}`
      const spelt = words.map(({ cells }) => cells.map((cell) => rows.flat()[cell]).join(''))
      expect(spelt.join(' '), time).toBe(said.trim())
    }
  })
})

describe('check', () => {
  it('passes a design with warnings, and fails one with an error', async () => {
    expect(await sandbox.run('check', DESIGN)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('HALB touches VIER'),
    })
    const misspelt = read(DESIGN)
    misspelt.display.rows[2][0] = 'K'
    writeFileSync(sandbox.path('misspelt.json'), JSON.stringify(misspelt))
    const { status, stdout } = await sandbox.run('check', 'misspelt.json', '--json')
    expect(status).toBe(1)
    expect(JSON.parse(stdout).problems[0]).toMatchObject({
      severity: 'error',
      message: expect.stringContaining('HALB'),
    })
  })

  it('reads a design that Notepad saved as UTF-16', async () => {
    const text = readFileSync(sandbox.path(DESIGN), 'utf8').normalize('NFD')
    writeFileSync(sandbox.path('wide.json'), `\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')
    expect(await sandbox.json('check', 'wide.json')).toEqual(await sandbox.json('check', DESIGN))
  })
})

it.each([
  [['new', 'sundial', 'x.json'], 2, 'sundial'],
  [['new', 'word-de', 'x.json', '--timezone', 'Berlin'], 2, 'IANA'],
  [['show', DESIGN, '25:00'], 2, '00:00 to 23:59'],
  [['show', DESIGN, '1:00', '--lux', '1,000'], 2, 'such as 1000'],
  [['--browser', '--port', '65536'], 2, 'from 0 to 65535'],
  [['show', DESIGN], 2, '--day'],
  [['check', 'nothing.json'], 1, 'nothing.json'],
])('%j exits with %i, and names the cause without a stack trace', async (args, exit, cause) => {
  const { status, stdout, stderr } = await sandbox.run(...args)
  expect([status, stdout]).toEqual([exit, ''])
  expect(stderr).toContain(cause)
  expect(stderr).not.toMatch(/^\s+at /m)
})

it('answers --version, --help and half a command with JSON too', async () => {
  expect((await sandbox.json('--version')).version).toMatch(/^\d+\.\d+/)
  expect((await sandbox.json('chip', 'fuses', '--help')).help).toContain('--unsafe')
  const { status, stdout } = await sandbox.run('chip', '--json')
  expect([status, JSON.parse(stdout).error.message]).toEqual([2, 'error: missing command'])
})

it('lists the starters, which another validator passes by the printed JSON Schema', async () => {
  const validate = new Ajv2020().compile(await sandbox.json('schema'))
  const { stdout } = await sandbox.run('starters')
  for (const { id } of STARTERS) {
    expect(stdout).toContain(id)
    expect(validate(await loadStarter(id)), id).toBe(true)
  }
  expect(validate({ ...read(DESIGN), board: 'abacus' })).toBe(false)
})
