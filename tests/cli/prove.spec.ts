import { writeFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { hexOfFlash } from '@shared/base/hex/write'
import { buildDesign, starterOn } from '../support/build'
import { createSandbox } from '../support/cli'
import { withLongZeroPulse } from '../support/corrupt'

const sandbox = createSandbox()
afterAll(sandbox.remove)
await sandbox.json('new', 'word-de', 'a.clock.json', '--timezone', 'Europe/Berlin')

test('proves the starter', async () => {
  const { status, stdout } = await sandbox.run('prove', 'a.clock.json')
  expect(stdout).toMatch(
    /^1440 of 1440 minutes proven\n2 of 2 daylight-saving changes proven\n((\d+) of \2 .+ proven\n){7}Deepest stack: \d+ bytes\n$/,
  )
  expect(status).toBe(0)
})

test('names each case when asked to', async () => {
  const { stdout } = await sandbox.run('prove', 'a.clock.json', '--cases')
  expect(stdout).toContain('4 of 4 power cuts proven\n  proven: a power cut\n')
})

test('a damaged HEX file, even in UTF-16, fails with its cause', async () => {
  const { flash } = await buildDesign(await starterOn('word-de'))
  writeFileSync(sandbox.path('bad.hex'), `\ufeff${hexOfFlash(withLongZeroPulse(flash))}`, 'utf16le')
  const { status, stdout } = await sandbox.run(
    'prove',
    'a.clock.json',
    '--hex',
    'bad.hex',
    '--json',
  )
  expect(JSON.parse(stdout)).toMatchObject({
    ...{ ok: false, proven: 0, total: 1440 },
    failure: { kind: 'signal', cause: expect.stringContaining('WS2812B pulse') },
  })
  expect(status).toBe(1)
})

test('a file that is no HEX is refused without a stack trace', async () => {
  const { status, stdout, stderr } = await sandbox.run(
    'prove',
    'a.clock.json',
    '--hex',
    'a.clock.json',
  )
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
  expect(stderr).toMatch(/^clockwright: /)
  expect(stderr).not.toMatch(/\n\s+at /)
})
