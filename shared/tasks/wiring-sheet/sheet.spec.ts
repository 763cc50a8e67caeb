import { describe, expect, it } from 'vitest'
import { wordClockWith } from '../../../tests/support/making'
import { parseXml } from '../../../tests/support/read-back'
import { displayOf } from '../../design/displays'
import { loadStarter, STARTERS } from '../../design/starters'
import { wiringSvg } from './sheet'

const all = (parent, tag): Element[] => [...parent.getElementsByTagName(tag)]
const textsOf = (parent): string[] => all(parent, 'text').map((text) => text.textContent)

function sheetOf(design) {
  const svg = parseXml(wiringSvg(design))
  const groups = all(svg, 'g')
  const nets = groups.filter(
    (group) => group.hasAttribute('data-pin') || group.hasAttribute('data-fault'),
  )
  const labels = nets.map((net) => textsOf(net)[0])
  return { svg, groups, nets, labels, words: textsOf(svg).join(' ') }
}

describe.each(STARTERS.map(({ id }) => id))('the sheet of %s', (id) => {
  it('wires every pin that the design uses, and marks none', async () => {
    const design = await loadStarter(id)
    const { labels, nets, svg } = sheetOf(design)
    const used = displayOf(design)
      .pinRoles(design)
      .filter((role) => role.id !== 'sensor' || design.dimming?.source === 'sensor')
      .flatMap((role) => design.pins[role.id] ?? [])
    expect(labels).toEqual(expect.arrayContaining(used))
    expect(nets.filter((net) => net.hasAttribute('data-fault'))).toEqual([])
    expect(String(svg)).not.toMatch(/NaN|undefined|Infinity/)
  })
})

describe("a word clock's sheet", async () => {
  const tiny = await wordClockWith('word-de')

  it('runs each wire level from its pin to its terminal, and numbers the legs', () => {
    const { svg, nets } = sheetOf({ ...tiny, pins: { ...tiny.pins, sda: 'PB2', scl: 'PB0' } })
    const heightOf = (label) =>
      Number(
        all(svg, 'text')
          .find((text) => text.textContent === label)
          .getAttribute('y'),
      )
    for (const [pin, terminal] of [
      ['PB1', 'DIN'],
      ['PB2', 'SDA'],
      ['PB0', 'SCL'],
    ]) {
      expect(Math.abs(heightOf(pin) - heightOf(terminal))).toBeLessThan(1)
    }
    expect(nets.map((net) => textsOf(net).slice(0, 2).join(' ')).sort()).toEqual([
      'PB0 5',
      'PB1 6',
      'PB2 7',
      'PB3 2',
      'PB4 3',
    ])
  })

  it('lists the parts, the supply and the warnings that apply', () => {
    const { words } = sheetOf(tiny)
    for (const part of ['1 × ATtiny85', '3 × Push button', '2 × 10 kΩ resistor', '64 WS2812B']) {
      expect(words).toContain(part)
    }
    expect(words).toContain('Unplug the LED panel first')
    expect(words).not.toMatch(/level shifter|DS1307/)

    const other = sheetOf({
      ...tiny,
      board: 'pro-mini-8mhz',
      pins: { data: 'D6', sda: 'A4', scl: 'A5' },
      rtc: { ...tiny.rtc, chip: 'ds1307' },
      display: { ...tiny.display, currentLimitMa: 1500 },
    }).words
    expect(other).toMatch(/A DS1307 needs 4.5 V.*level shifter.*about 1.5 A.*gives 2 A or more/)
    expect(other).not.toMatch(/Unplug|button/)
  })

  it('marks pins that clash, that cannot be used, and that are missing', () => {
    const { labels } = sheetOf({ ...tiny, pins: { data: 'PB1', colourButton: 'PB1', sda: 'D9' } })
    expect(labels).toEqual(['clash: PB1', 'unusable: D9', 'no pin'])
  })

  it('numbers the LEDs from the front, and mirrored from the back', async () => {
    const { groups } = sheetOf(
      await wordClockWith('word-de', ({ panel }) =>
        Object.assign(panel, { firstLed: 'bottom-right', zigzag: true }),
      ),
    )
    function bottomRow(id: string): string {
      const texts = all(
        groups.find((group) => group.getAttribute('id') === id),
        'text',
      )
      const at = (text, axis) => Number(text.getAttribute(axis))
      const lowest = texts.sort((a, b) => at(b, 'y') - at(a, 'y') || at(a, 'x') - at(b, 'x'))
      return lowest
        .slice(0, 16)
        .map((text) => text.textContent)
        .join('')
    }
    expect(bottomRow('front')).toBe('76543210ACHTMELF')
    expect(bottomRow('back')).toBe('01234567FLEMTHCA')
  })
})

it("gives the dimmer the clock's 3.3 V, and not the ATtiny's usual 5", async () => {
  const texts = textsOf(sheetOf(await loadStarter('dimmer')).svg)
  expect(new Set(texts.filter((text) => /^[\d.]+ V$/.test(text)))).toEqual(new Set(['3.3 V']))
})
