import { describe, expect, test } from 'vitest'
import { namesIn } from '@shared/clocks/text/names'
import { describeTally } from '@shared/core/proof/result'
import { displayOf } from '@shared/design/displays'
import { withBoard } from '@shared/design/starters'
import { drawMismatch } from '@shared/tasks/proof/draw-mismatch'
import { prove } from '@shared/tasks/proof/prove'
import { buildDesign, starterOn } from '../support/build'
import { proveSample } from '../support/text-clock'
import { TEXT_KINDS, TEXT_VARIANTS, textStarter, type AnyTextDesign } from '../support/text-designs'
import { tableRows } from '../support/tables'

const nowMs = Date.UTC(2031, 0, 15, 12)

/** Changes the bytes of one of `design.h`'s tables in a built program. */
function withTable(
  flash: Uint8Array,
  design: AnyTextDesign,
  name: string,
  change: (bytes: Uint8Array, rowLength: number) => void,
) {
  const table = tableRows(design, name)
  const bytes = Uint8Array.from(table.flat())
  const at = Buffer.from(flash).indexOf(bytes)
  expect(at).toBeGreaterThan(0)
  const changed = Uint8Array.from(flash)
  change(changed.subarray(at, at + bytes.length), bytes.length / table.length)
  return { flash: changed }
}

/** The table starts with the space and the digits. */
function flipBitOfSeven(glyphs: Uint8Array, rowLength: number): void {
  glyphs[8 * rowLength]! ^= 1
}

describe.each(TEXT_KINDS)('%s', (kind) => {
  test('builds without a warning, and is proven', async () => {
    const design = await starterOn(kind)
    const firmware = await buildDesign(design)
    expect(firmware.log).not.toMatch(/warning/)
    const { tallies, failure, deepestStackBytes } = await prove(design, firmware, { nowMs })
    expect(failure).toBeUndefined()
    expect(tallies.slice(0, 2).map(describeTally)).toEqual([
      '1440 of 1440 minutes proven',
      '2 of 2 daylight-saving changes proven',
    ])
    expect(tallies.map(({ noun }) => noun)).toEqual(
      expect.arrayContaining([
        'uses of the buttons',
        'ways to set the date',
        'uses of the serial commands',
      ]),
    )
    expect(deepestStackBytes).toBeLessThanOrEqual(firmware.stackBytes)
  })

  test('fails the proof with one wrong bit in its font table', async () => {
    const design = (await starterOn(kind)) as AnyTextDesign
    const { flash } = await buildDesign(design)
    const found = await proveSample(design, withTable(flash, design, 'GLYPHS', flipBitOfSeven))
    expect(found).toMatch(/^01:37: The firmware gets "7\.?" wrong/)
  })
})

test('names the segment that is wrong, and draws both faces', async () => {
  const design = (await starterOn('alnum-ht16k33')) as AnyTextDesign
  const { flash } = await buildDesign(design)
  const { tallies, failure } = await prove(
    design,
    withTable(flash, design, 'GLYPHS', flipBitOfSeven),
    { nowMs },
  )
  // Two hours have a 7, and six minutes of each of the others.
  expect(tallies[0]!.proven).toBe(1440 - 2 * 60 - 22 * 6)
  expect(failure).toMatchObject({
    label: '00:07',
    cause: 'The firmware gets "7" wrong, at character 4. Dark, but should be lit: a.',
  })
  expect(drawMismatch(design, failure!.faces!).split('\n')[1]!.match(/───/g)).toHaveLength(7)
})

describe('with everything switched on', () => {
  const cases = TEXT_VARIANTS.map(
    (each, at) => ({ ...each, board: at % 2 ? 'uno' : 'pro-mini-8mhz' }) as const,
  )

  test.each(cases)('$kind as $variant on $board', async ({ kind, variant, board }) => {
    const design = withBoard(textStarter(kind, { variant }), board) as AnyTextDesign
    const { display } = design
    design.timezone = 'America/St_Johns'
    design.dimming.source = 'sensor'
    design.dimming.curve.unshift({ lux: 0.02, percent: 0 })
    design.rtc.gps = board === 'uno'
    display.time.blinks = true
    if (display.date) {
      display.names = namesIn('fr')
      display.date = { format: kind === 'scd5583' ? '%A %-d %B %Y' : '%a %e.%b', everyMinutes: 1 }
      display.message = { text: '..Grüße: 8.5° 😀 "a\\b" */', everyMinutes: 2 }
      display.stepsPerSecond = board === 'uno' ? 6 : 3
    }
    const firmware = await buildDesign(design)
    expect(firmware.log).not.toMatch(/warning/)
    expect(await proveSample(design, firmware)).toBeUndefined()
  })
})

const ON_FEW_PINS = ['alnum-ht16k33', 'alnum-max7221', 'double-bubble', 'max6955', 'scd5583']

test.each(ON_FEW_PINS)('%s also runs on an ATtiny85', async (kind) => {
  const message = { text: 'GOOD MORNING', everyMinutes: 1 } as const
  const design = withBoard(textStarter(kind, { message }), 'attiny85') as AnyTextDesign
  const firmware = await buildDesign(design)
  expect(firmware.log).not.toMatch(/warning/)
  expect(await proveSample(design, firmware)).toBeUndefined()
})

test("finds a wrong month name, a wrong step of brightness, and a board that isn't wired as built", async () => {
  const design = textStarter('alnum-max7221', { date: { format: '%b', everyMinutes: 60 } })
  const firmware = await buildDesign(design)
  const december = withTable(
    firmware.flash,
    design,
    'NAMES',
    (names) => names[names.length - 14]!++,
  )
  expect(await proveSample(design, december)).toMatch(/^12:00:10 on 2031-12-1.: .* gets "C" wrong/)

  const dimmer = structuredClone(design)
  for (const point of dimmer.dimming.curve) point.percent *= 0.92
  expect(await proveSample(dimmer, firmware)).toMatch(/wrong brightness/)

  const font = displayOf(design).font!(design)
  const rewired = font.withWiring!(font.wiring!.toReversed()) as AnyTextDesign
  expect(await proveSample(rewired, firmware)).toMatch(/^00:00: The firmware gets "0" wrong/)
  expect(await proveSample(rewired, await buildDesign(rewired))).toBeUndefined()
})
