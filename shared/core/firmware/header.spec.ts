import { describe, expect, it } from 'vitest'
import { tableOf, toCComment, toCString, writeHeader, type Definition } from './header'

describe('text in C', () => {
  it('escapes what would end a string, start a trigraph or swallow a digit', () => {
    expect(toCString('a"\\??/\n1')).toBe('"a\\042\\134\\077\\077/\\0121"')
    expect(toCString('Ü')).toBe('"\\303\\234"')
  })

  it.each(['ends in \\', 'ends in \\ ', 'a??/', 'a???/', '*/ int x; /*', 'a\nb\rc\u2028d\0'])(
    'keeps %j inside one line comment',
    (text) => {
      expect(toCComment(text)).toMatch(/^\/\/ [ -~]*$/)
      expect(toCComment(text)).not.toMatch(/\\|\?\?|\*\/|\/\*/)
    },
  )
})

describe('design.h', () => {
  const define = (name: string, value: Definition | undefined) =>
    writeHeader([{ comment: 'Test', defines: { [name]: value } }])

  it('brackets a negative number, and leaves out what is undefined', () => {
    expect(define('STEP', -8)).toContain('#define STEP (-8)\n')
    expect(define('STEP', undefined)).not.toContain('STEP')
  })

  it('wraps a long table and loses nothing', () => {
    const table = Array.from({ length: 300 }, (_, index) => index)
    const header = define('TABLE', table)
    expect(header.match(/\d+/g)!.map(Number)).toEqual(table)
    expect(Math.max(...header.split('\n').map((line) => line.length))).toBeLessThanOrEqual(100)
  })

  it('gives each row of a table its comment, which no text can end', () => {
    const table = tableOf(['HALB', '*/ 7, /*', 'a\\\n??/'], (text, index) => [[index, 10], text])
    expect(define('TABLE', table)).toContain(
      [
        '#define TABLE {',
        '  {0, 10}, /* HALB */',
        '  {1, 10}, /* * / 7, / * */',
        '  {2, 10}, /* a  ? ?/ */',
        '}\n',
      ].join(' \\\n'),
    )
  })

  it("names a pin's label, and lists a hook's functions", () => {
    const pin = { label: 'D6', port: 'D', bit: 6 } as const
    expect(define('LED_PIN', { pin })).toContain('#define LED_PIN PIN(PORTD, 6)  // D6\n')
    expect(define('ALL', { functions: ['a', 'b'] })).toContain(
      '#define ALL(HOOK) HOOK(a) HOOK(b)\n',
    )
  })

  it('refuses what C would misread', () => {
    expect(() => define('ALL', { functions: ['a();'] })).toThrow('no name for C')
    expect(() => define('A B', 1)).toThrow('no name for C')
    expect(() => define('LEVEL', 0.5)).toThrow('no whole number')
    expect(() => define('LEVEL', NaN)).toThrow('no whole number')
  })
})
