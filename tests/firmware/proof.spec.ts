import { describe, expect, test } from 'vitest'
import { describeTally } from '@shared/core/proof/result'
import { emulateClock } from '@shared/tasks/emulate'
import { drawMismatch } from '@shared/tasks/proof/draw-mismatch'
import { prove } from '@shared/tasks/proof/prove'
import { buildDesign, starterOn } from '../support/build'
import {
  INSTRUCTIONS,
  withLateSummer,
  withLongZeroPulse,
  withShiftedWord,
  withSleepReplaced,
} from '../support/corrupt'

const nowMs = Date.UTC(2031, 0, 15, 12)
const design = await starterOn('word-de')
const built = await buildDesign(design)
const proveFlash = (flash: Uint8Array) => prove(design, { ...built, flash }, { nowMs })

test('proves a clock with a sensor, a DS1307, white LEDs and minute dots, south of the equator', async () => {
  const other = await starterOn('word-de', 'uno')
  Object.assign(other, { timezone: 'Australia/Lord_Howe', rtc: { ...other.rtc, chip: 'ds1307' } })
  Object.assign(other.dimming, { source: 'sensor' })
  if (other.display.kind !== 'word-clock') throw new Error('Expected a word clock.')
  Object.assign(other.display, { colour: 'random', fadeMs: 0 })
  Object.assign(other.display.panel, { channels: 'GRBW', minuteDots: 'before', zigzag: true })
  const firmware = await buildDesign(other)

  const { tallies, failure, deepestStackBytes } = await prove(other, firmware, { nowMs })
  expect(failure).toBeUndefined()
  expect(tallies.map(describeTally)).toEqual([
    '1440 of 1440 minutes proven',
    '2 of 2 daylight-saving changes proven',
    '11 of 11 light levels proven',
    '8 of 8 daylight-saving changes of later years proven',
    '3 of 3 changes of the light proven',
    '14 of 14 ends of months and leap days proven',
    '21 of 21 uses of the buttons proven',
    '15 of 15 ways to set the date proven',
    '18 of 18 uses of the serial commands proven',
    '4 of 4 power cuts proven',
    '9 of 9 faults of the RTC and its battery proven',
    '7 of 7 time stamps from flashing proven',
  ])
  expect(deepestStackBytes).toBeGreaterThan(firmware.stackBytes / 3)
  expect(deepestStackBytes).toBeLessThanOrEqual(firmware.stackBytes)
})

test.each([
  ['dithering', { dithering: true }, {}],
  ['a long chain', {}, { ledsPerCell: 4, sparesBetweenCells: 3 }],
])('a sample of the minutes holds with %s', async (_, display, panel) => {
  const other = await starterOn('word-de')
  if (other.display.kind !== 'word-clock') throw new Error('Expected a word clock.')
  Object.assign(Object.assign(other.display, display).panel, panel)
  const clock = await emulateClock(other, await buildDesign(other))
  const { prepare, groups } = clock.emulation.proof(clock, other, nowMs)
  prepare()
  for (const minute of [4, 5, 375, 400, 720, 1330]) {
    expect(groups[0]!.cases[minute]!.check()?.cause).toBeUndefined()
  }
  expect(clock.fault).toBeUndefined()
})

describe('a corrupted image fails, with its cause', () => {
  test("a word's table", async () => {
    const { tallies, failure } = await proveFlash(withShiftedWord(built.flash, design))
    expect(failure).toMatchObject({ kind: 'mismatch', label: '00:05' })
    expect(failure!.cause).toBe(
      'The firmware gets FÜNF wrong. Dark, but should be lit: F (row 1, column 1). Lit, but should be dark: Z (row 1, column 5).',
    )
    // The word is lit at :05, :25, :35 and :55, for five minutes each.
    expect(tallies[0]).toMatchObject({ proven: 1440 - 24 * 4 * 5, total: 1440 })
    expect(drawMismatch(design, failure!.faces!).split('\n').slice(0, 2)).toEqual([
      'Design               Firmware',
      'F Ü N F · · · ·      · Ü N F Z · · ·',
    ])
  })

  test('a WS2812 pulse', async () => {
    const { tallies, failure } = await proveFlash(withLongZeroPulse(built.flash))
    expect(failure).toMatchObject({ kind: 'signal', label: 'power-up' })
    expect(failure!.cause).toContain('Wrong WS2812B pulse: the data line was high for 500 ns')
    expect(tallies[0]!.proven).toBe(0)
  })

  test('the zone rule', async () => {
    const { tallies, failure } = await proveFlash(withLateSummer(built.flash))
    expect(tallies.slice(0, 3).map(({ proven }) => proven)).toEqual([1440, 1, 4])
    expect(failure).toMatchObject({
      label: '03:00 on 2031-03-30',
      cause:
        'The firmware shows 02:00, which is 60 minutes behind. Its zone rule does not match Europe/Berlin.',
    })
  })

  test.each([
    ['hang', INSTRUCTIONS.jumpToItself, /hung near 0x/],
    ['crash', INSTRUCTIONS.erased, /ran into empty flash at 0x/],
    ['stack', INSTRUCTIONS.callItself, new RegExp(`outgrew the ${512 - built.ramBytes} bytes`)],
  ])('a %s', async (kind, instruction, cause) => {
    const { tallies, failure } = await proveFlash(withSleepReplaced(built.flash, instruction))
    expect(failure).toMatchObject({ kind, cause: expect.stringMatching(cause) })
    expect(tallies[0]!.proven).toBe(0)
  })
})

test('can be cancelled', async () => {
  const controller = new AbortController()
  const options = { signal: controller.signal, report: () => controller.abort() }
  await expect(prove(design, built, options)).rejects.toMatchObject({ name: 'AbortError' })
})
