import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyFont, FIVE, FOURTEEN, importText } from '../../../../tests/support/fonts'
import { UserError } from '../../../base/errors'
import { writeFontHeader } from '../../../tasks/exchange/font-header'
import { PRINTABLE_ASCII } from '../characters'
import { ordersFor, readOrder } from '../orders'
import { fontSchema } from '../schema'
import { ADAFRUIT, bitsOf } from '../wirings'
import { writeBdf } from '../write-bdf'

const seeded = (numRuns: number) => ({ seed: 6, numRuns })

describe('what is exported', () => {
  it('imports again unchanged from C, in every order', () => {
    fc.assert(
      fc.property(anyFont, fc.nat(), fc.boolean(), (font, pick, isBinary) => {
        const own = font.kind === 'segments' ? [readOrder('c - b e', font)] : []
        const orders = [...ordersFor(font), ...own]
        const header = writeFontHeader(font, orders[pick % orders.length]!, isBinary)
        expect(importText(header).font).toEqual(font)
      }),
      seeded(150),
    )
  })

  it('imports again unchanged from BDF', () => {
    fc.assert(
      fc.property(anyFont, (font) => void expect(importText(writeBdf(font)).font).toEqual(font)),
      seeded(150),
    )
  })
})

describe('the C reader', () => {
  const spell = fc.constantFrom<(value: number) => string>(
    (value) => `${value}u`,
    (value) => `0X${value.toString(16)}UL`,
    (value) => `0b${value.toString(2)}`,
    (value) => `0${value.toString(8)}`,
    (value) => `(uint16_t)(B${(value >> 8).toString(2)} << 8 | ${value & 255})`,
  )
  const gap = fc.constantFrom(
    '',
    ' ',
    '\r\n',
    '\u00a0\t',
    '/* }, 9 // */',
    '// {{ /* 12, \\\n',
    '\n#if 0\n1,\n#endif\n',
  )
  const entry = fc.tuple(fc.nat(0x7fff), spell, gap, gap)
  const entries = fc.array(entry, { minLength: 95, maxLength: 95 })
  const options = { order: readOrder('adafruit') }

  it('gets the same numbers however they are spelled and spaced', () => {
    fc.assert(
      fc.property(entries, (list) => {
        const body = list.map(([value, write, before, after]) => before + write(value) + after)
        const { font } = importText(`uint16_t f[] = {${body.join()}};`, options)
        const read = PRINTABLE_ASCII.map((key) => bitsOf(String(font.glyphs[key]), ADAFRUIT))
        expect(read).toEqual(list.map(([value]) => value))
      }),
      seeded(40),
    )
  })

  it('names the line of any mistyped literal', () => {
    const typo = fc.constantFrom('B000100L0', '0x1G', '0b012', '08', 'Ox12', '1.5', 'B000000001')
    fc.assert(
      fc.property(fc.nat(94), typo, (at, wrong) => {
        const lines = PRINTABLE_ASCII.map((key) => `${bitsOf(FOURTEEN.glyphs[key]!, ADAFRUIT)},`)
        const text = ['int f[] = {', ...lines.with(at, `${wrong},`), '};'].join('\n')
        expect(() => importText(text, options)).toThrow(`Line ${at + 2}: "${wrong}"`)
      }),
      seeded(40),
    )
  })
})

describe('a damaged file', () => {
  const header = writeFontHeader(FIVE, readOrder('columns'))
  const fragments = fc.constantFrom(
    '',
    '{',
    '}',
    '/*',
    '"',
    '\n',
    '#if',
    '-',
    '99999999999',
    ';',
    '[',
    '(',
    'ENDCHAR',
  )
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(40), fragments), { minLength: 1, maxLength: 3 })

  it.each([
    ['our C', header, 150],
    ['other C', header.replace(/#define.*/g, ''), 40],
    ['BDF', writeBdf(FIVE), 150],
  ])('of %s gives a valid font or a refusal', (_, whole, runs) => {
    fc.assert(
      fc.property(damage, (cuts) => {
        const text = cuts.reduce((rest, [place, length, fragment]) => {
          const at = place % rest.length
          return rest.slice(0, at) + fragment + rest.slice(at + length)
        }, whole)
        try {
          fontSchema.parse(importText(text, { target: FIVE }).font)
        } catch (error) {
          expect(error).toBeInstanceOf(UserError)
        }
      }),
      seeded(runs),
    )
  })
})
