import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { splitCsv, writeCsv } from './csv'
import { decodeText } from './decode'
import { MAX_TABLE_CHARACTERS } from './lines'
import { parseDecimal, readTable, type Column } from './table'

const number = (name: string): Column<number> => ({
  names: [name],
  read: parseDecimal,
  expected: 'a number',
  fix: 'Write a number.',
})
const read = (text: string) => readTable(text, [number('lux'), number('percent')])

describe('a table', () => {
  it.each([
    ['with a header', 'lux,percent\n0.5,2\n300,99.5\n'],
    ['with none', '0.5,2\n300,99.5'],
    ['from a German spreadsheet', 'sep=;\r\nLux;Percent;\r\n0,5;2;\r\n;;\r\n300;99,5;\r\n'],
    ['with decimal commas and no header', '0,5;2\n300;99,5'],
    ['with quoted decimal commas', '"0,5",2\n300,"99,5"'],
    ['with tabs and units', 'Room (lux)\tLight (percent)\n0.5\t2 %\n300\t99.5 %'],
    ['with a note that ends in a separator', 'lux,percent,note\n0.5,2,"a;"\n300, "99.5",b'],
    ['with spaces', '0,5  2\n300  99,5'],
    ['with other columns, in another order', 'percent,note,lux\n2,night,0.5\n99.5,day,300'],
    ['below a title and beside a margin', ',Kitchen,\n,,\n,lux,percent\n,0.5,2\n,300,99.5'],
    ['with a row of units', 'lux,percent\n(lx),(%)\n0.5,2\n300,99.5'],
    ['with an empty column', '0.5,,2\n300,,99.5'],
    ['from Markdown', '| lux | percent |\n| --- | ---: |\n| 0.5 | 2 |\n| 300 | 99.5 |'],
    ['in a code fence, with a comment', '```csv\n0.5,2\n# day\n300,99.5\n```'],
  ])('is read %s', (_, text) => {
    expect(read(text).rows.flatMap(({ values }) => values)).toEqual([0.5, 2, 300, 99.5])
  })

  it('tells what it took as a title', () => {
    expect(read('Kitchen\nlux,percent\n1,2').notes).toEqual([
      'Line 1, "Kitchen", was taken as a title.',
    ])
  })

  it.each([
    ['lux,percent\n1,2\n\n3,bright', 'Line 4: "bright" is not a number'],
    ['lux,percent\ndark,dim\n1,2', 'Line 2: "dark" is not a number'],
    ['lux,percent\n0,5,2', 'Line 2 has 3 cells, not 2'],
    ['1,2\n3,"4\n5,6', 'Line 2 opens a quotation mark'],
    ['1,2\n3,\x1b[0m4', 'Line 2 holds a control character'],
    ['lux,percent\n', 'No row begins with a number'],
  ])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message))

  it('has a limit', () => {
    expect(() => read('1,2\n'.repeat(MAX_TABLE_CHARACTERS))).toThrow('too long')
  })
})

describe('written CSV', () => {
  it('keeps what looks like a formula as text, and numbers as numbers', () => {
    expect(writeCsv([['=1+1', '@A', 'A;=B', -2]])).toBe(`'=1+1,'@A,"A;=B",-2\n`)
  })

  it('reads back the same', () => {
    const cell = fc.stringMatching(/^[=+'"@,;A-]([='",; A]{0,4}[A",])?$/)
    const rows = fc.array(fc.tuple(cell, cell), { minLength: 1 })
    const property = fc.property(rows, (written) => {
      expect(splitCsv(writeCsv(written), ',').map(({ cells }) => cells)).toEqual(written)
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })
})

describe('damaged text', () => {
  const bytes = (text: string) => [...new TextEncoder().encode(text)]

  it('is not garbled for one stray byte', () => {
    const mixed = Uint8Array.from([...bytes('FÜNF\nZWÖLF\nF'), 0xdc, ...bytes('NF')])
    expect(() => decodeText(mixed)).toThrow('Line 3 has a letter in another encoding')
  })

  it('is not taken for UTF-16 for one zero byte', () => {
    expect(() => decodeText(Uint8Array.from(bytes('A\nB\0\nCD\n')))).toThrow('not a text file')
  })
})
