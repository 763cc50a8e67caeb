import { expect, test } from 'vitest'
import { sandboxForTest } from '../support/scratch'

test('works out a trim with no board', async () => {
  const { json, run } = sandboxForTest()
  expect(await json('trim', '--gains', '10')).toEqual({
    trim: 1157,
    bytes: '85 04',
    written: false,
  })
  expect((await run('trim', '--loses', '400')).stderr).toContain('only 283 s a day')
  expect((await run('trim', '--gains', '1', '--loses', '1')).status).toBe(2)
})

test('flashes a movement slowly, and trims it twice over without touching the seed', async () => {
  const { json, run } = sandboxForTest()
  const port = ['--port', 'simulated']
  await json('new', 'sidereal', 'stars.clock.json')
  expect((await run('trim', '--gains', '1', ...port)).stderr).toContain("not a movement's")

  const refused = await run('flash', 'stars.clock.json', ...port, '--via', 'arduino-isp')
  expect(refused.status).toBe(1)
  expect(refused.stderr).toMatch(/stock ArduinoISP is fixed at 125 kHz[^]*Nothing was changed/)

  const { settings, route } = await json('flash', 'stars.clock.json', ...port)
  expect(route.via).toBe('stk500v2')
  expect(settings).toMatchObject({ low: 0xe6, high: 0xd7, extended: 0xff })

  await json('chip', 'eeprom', ...port, '--write', '0=DEADBEEF')
  expect(await json('trim', '--gains', '10', ...port)).toMatchObject({ before: -1, trim: 1156 })
  await json('flash', 'stars.clock.json', ...port)
  await json('trim', '--gains', '0.7', '--days', '6.75', ...port)
  expect((await json('chip', 'eeprom', ...port)).eeprom).toMatch(/^DEADBEEF9004(FF)+$/i)
})
