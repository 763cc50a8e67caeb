import { describe, expect, it } from 'vitest'
import { TEXT_VARIANTS, textStarter, type AnyTextDesign } from '../../../tests/support/text-designs'
import { availableCharacter } from '../../core/fonts/fallback'
import { checkDesign } from '../../design/check'
import { displayOf } from '../../design/displays'
import { parseDesign, serializeDesign } from '../../design/file'
import { withBoard } from '../../design/starters'
import { panelOf, textDisplayOf } from '../../design/text-display'
import { lineGlyphsOf, withVariant } from './edits'
import { FORMAT_FIELDS, renderToken, parseFormat } from './format'
import { messageLine } from './line'
import { NAME_LANGUAGES, namesIn } from './names'

const at = (time: string) => ({ utcMs: Date.parse(`2027-03-05T${time}Z`), roomLux: 50 })
const readAt = (design: AnyTextDesign, time: string) => displayOf(design).reading(design, at(time))
const codesOf = (design: AnyTextDesign) => checkDesign(design).map(({ code }) => code)

describe('formats', () => {
  // As `date -u -d '2027-03-05 00:04:09'` prints them, in capitals.
  it('fills in every field as strftime does', () => {
    const format = `${Object.keys(FORMAT_FIELDS).join('|')}|%-d|%-I`
    const wall = new Date(at('00:04:09').utcMs)
    const filled = parseFormat(format).flatMap((token) => renderToken(token, wall, namesIn('en')))
    expect(filled.join('')).toBe(
      '00| 0|12|12|04|09|AM|05| 5|03|27|2027|FRI|FRIDAY|MAR|MARCH|%|5|12',
    )
  })

  it.each(['%Q', '%H%', '%-a', '%-'])('refuses %s', (format) => {
    const design = textStarter('scd5583', { time: { format: `%M${format}`, blinks: false } })
    expect(checkDesign(design)[0]).toMatchObject({ code: 'format-unknown', field: 'time.format' })
  })

  it('refuses a time that fits only on some days', () => {
    const design = textStarter('scd5583', { time: { format: '%A', blinks: false } })
    expect(checkDesign(design)[0]!.message).toBe(
      'The time takes up to 9 characters, and there is room for 8.',
    )
    design.display.names = namesIn('fr')
    expect(checkDesign(design)).toEqual([])
  })
})

describe('names', () => {
  it('come in the form that a date needs', () => {
    expect(namesIn('de').shortMonths[2]).toBe('MÄR')
    expect(namesIn('pl').months[0]).toBe('STYCZNIA')
    expect(namesIn('fr').shortMonths.slice(5, 7)).toEqual(['JUIN', 'JUIL'])
  })

  it.each(NAME_LANGUAGES)('in %s all differ, and can be spelled', (language) => {
    const names = namesIn(language)
    for (const list of [names.shortDays, names.days, names.shortMonths, names.months]) {
      expect(new Set(list).size).toBe(list.length)
    }
    const date = { format: '%a%A%b%B', everyMinutes: 1 } as const
    expect(codesOf(textStarter('hdsp2534', { names, date }))).toEqual([])
  })

  it('fall back to the other case before they lose an accent', () => {
    const font = {
      ...textStarter('bubble').display.font!,
      glyphs: { Ä: '', A: '', a: '', e: '', L: '' },
    }
    const substitutes = [...'äÉłx'].map((character) => availableCharacter(font as never, character))
    expect(substitutes).toEqual(['Ä', 'e', 'L', undefined])
  })
})

describe('a minute', () => {
  const design = textStarter('alnum-ht16k33', {
    time: { format: '%l.%M', blinks: true },
    date: { format: '%d.%m.', everyMinutes: 5 },
    message: { text: 'TEA AT 4.30', everyMinutes: 1 },
  })

  it.each([
    ['13:25:08', '1.25'],
    ['13:25:09', '125'],
    ['13:25:10', '05.03.'],
    ['13:25:14', '1.25'],
    ['13:26:10', '1.26'],
    ['13:26:30', 'T'],
    ['13:26:30.750', 'TEA'],
    ['13:26:32.500', '4.30'],
    ['13:26:33', '0'],
    ['13:26:34', '1.26'],
  ])('at %s shows %s', (time, text) => expect(readAt(design, time)).toBe(text))

  it('tells the Font tab what it needs, and what a click is on', () => {
    const { needed, characterAt } = displayOf(design).font!(design)
    expect(needed.join('')).toBe('0123456789-TEA')
    expect(characterAt(2, at('13:25:08').utcMs)).toBe('2')
    const scrolledOn = displayOf(design).frame(design, at('13:26:30.750'))
    expect(characterAt(2, at('13:25:08').utcMs, scrolledOn)).toBe('A')
  })
})

describe('problems', () => {
  it('a missing digit is an error, and a missing letter a warning', () => {
    const design = textStarter('bubble', { message: { text: 'A€', everyMinutes: 1 } })
    expect(checkDesign(design)).toMatchObject([
      { severity: 'warning', message: expect.stringMatching(/: €$/) },
    ])
    delete design.display.font!.glyphs['7']
    expect(checkDesign(design)).toMatchObject([{ severity: 'error', tab: 'font' }])
  })

  it('name a board that cannot drive the display', () => {
    const on = (kind: string, board: 'attiny85' | 'pro-mini-8mhz') =>
      codesOf(withBoard(textStarter(kind), board) as AnyTextDesign)
    expect(on('vfd-iv17', 'attiny85')[0]).toBe('board-too-small')
    expect(on('scd5583', 'pro-mini-8mhz')).toEqual(['display-supply'])
  })

  it("refuse a font that is not of the display's kind", () => {
    const text = serializeDesign(textStarter('vfd-iv17')).replace('"vfd-iv17"', '"bubble"')
    const bubble = text.replace('"akafugu"', '"qdsp-6064"').replace('"blue-green"', '"red"')
    expect(() => parseDesign(bubble)).toThrow(/display\.font\.segments.*expected 7/)
  })
})

describe.each(TEXT_VARIANTS)('$kind as $variant', ({ kind, variant }) => {
  const design = textStarter(kind, { variant })
  const display = displayOf(design)

  it('is valid with each of its usual formats', () => {
    expect(parseDesign(serializeDesign(design))).toEqual(design)
    for (const format of panelOf(design).timeFormats) {
      const formatted = textStarter(kind, { variant, time: { format, blinks: false } })
      expect(codesOf(formatted)).toEqual(variant === 'iv-9' ? ['pin-current'] : [])
    }
  })

  it('has a window, of the right character, for whatever it lights', () => {
    const each = display.emitters(design).count / panelOf(design).characters
    const { windows } = display.face(design)
    for (const { emitters, pick } of windows) expect(Math.floor(emitters[0]! / each)).toBe(pick)
    const shown = new Set(windows.flatMap(({ emitters }) => emitters))
    const text = { ...design.display, time: { format: '8.*:8.*.8.*.8.*.', blinks: false } }
    const frame = display.frame({ ...design, display: text } as AnyTextDesign, at('12:00:00'))
    expect(
      [...frame.keys()].filter((emitter) => frame[emitter]! > 0 && !shown.has(emitter)),
    ).toEqual([])
  })
})

it('keeps a 12-hour format, and pins of your own, when the variant changes', () => {
  const design = textStarter('scd5583', { time: { format: '%l:%M:%S', blinks: false } })
  expect(withVariant(textDisplayOf(design), design, 'scdq554x').display.time.format).toBe('%l%M')
  const hdsp = textStarter('hdsp2534')
  expect(withVariant(textDisplayOf(hdsp), hdsp, 'hdsp-clock').pins.minuteButton).toBe('A3')
  hdsp.pins.hourButton = 'D7'
  expect(withVariant(textDisplayOf(hdsp), hdsp, 'hdsp-clock').pins).toEqual(hdsp.pins)
})

it.each([
  ['bubble', ['b c dp', 'a b c', undefined]],
  // The tubes' points are not driven, so a full stop is a dark place.
  ['vfd-iv17', ['b c', '', 'a1 a2 b c', undefined]],
])('draws a text for the editor as %s lights it', (starter, glyphs) => {
  const design = textStarter(starter, { message: { text: '1.7€', everyMinutes: 1 } })
  const [panel, clock] = [panelOf(design), design.display]
  expect(lineGlyphsOf(panel, clock, messageLine(panel, clock)).map(({ glyph }) => glyph)).toEqual(
    glyphs,
  )
})
