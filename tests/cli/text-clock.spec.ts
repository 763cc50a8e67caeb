import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { sandboxForTest } from '../support/scratch'

test('gives the time to a clock that cannot reply, and says that it is unchecked', async () => {
  const sandbox = sandboxForTest()
  const flash = () => sandbox.json('flash', 'a.clock.json', '--port', 'simulated')
  await sandbox.json('new', 'hdsp2534', 'a.clock.json')
  const path = sandbox.path('a.clock.json')
  const wifichron = readFileSync(path, 'utf8')

  writeFileSync(path, wifichron.replace('"wifichron"', '"hdsp-clock"'))
  const { time, notes } = await flash()
  expect(time).toBe('serial')
  expect(notes.join()).toContain('cannot reply')

  // A bootloader keeps the RTC as it is, and a HEX file sets no time.
  writeFileSync(path, wifichron)
  await sandbox.json('build', 'a.clock.json', '-o', 'a.hex')
  await sandbox.json('flash', 'a.hex', '--port', 'simulated', '--board', 'atmega328p-8mhz')
  const { drift } = await sandbox.json('time', '--port', 'simulated')
  expect(Math.abs(drift.offsetMs)).toBeLessThan(10_000)
})
