import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readGrid, writeGrid } from './letters/grid-file'
import { toCells } from './letters/letters'
import { readPhrases, readWords, writePhrases } from './phrases/phrase-file'

describe('a grid', () => {
  const ROWS = [[...'FÜNF'], [...'GROß'], ['', 'A', '', 'B'], [...'ZEHN']]

  it.each([
    ['a letter a cell', 'FÜNF\nGROß\n.A*B\nZEHN'],
    ['lower case and decomposed', 'fu\u0308nf\r\ngroß\r\n\r\n.a*b\r\nzehn  \r\n'],
    ['spaces', 'F Ü N F\nG R O ß\n. A . B\nZ E H N'],
    ['tabs and empty cells', 'F\tÜ\tN\tF\nG\tR\tO\tß\n\tA\t\tB\nZ\tE\tH\tN'],
    ['semicolons and a title', 'Meine Uhr;;;\nF;Ü;N;F\nG;R;O;ß\n;A;;B\nZ;E;H;N'],
    ['commas and a margin', ',F,Ü,N,F,\n,G,R,O,ß,\n,.,A,.,B,\n,Z,E,H,N,'],
    ['a title in capitals', 'MY NEW CLOCK\n\nFÜNF\nGROß\n.A*B\nZEHN'],
    ['a Markdown table', '|F|Ü|N|F|\n|---|---|---|---|\n|G|R|O|ß|\n| |A| |B|\n|Z|E|H|N|'],
    ['a short title in a spreadsheet', 'Uhr;;;\nF;Ü;N;F\nG;R;O;ß\n;A;;B\nZ;E;H;N'],
    ['an underlined title', 'Kitchen\n====\nFÜNF\nGROß\n.A*B\nZEHN'],
    ['spaces and quotes', '"F" "Ü" "N" "F"\n"G" "R" "O" "ß"\n. "A" . "B"\n"Z" "E" "H" "N"'],
    ['a code fence', '```\nFÜNF\nGROß\n.A*B\nZEHN\n```'],
  ])('is read with %s', (_, text) => expect(readGrid(text).rows).toEqual(ROWS))

  it('keeps the free cells at the ends of rows that are separated by tabs', () => {
    const { rows } = readGrid('\t\tA\tB\n\tC\tD\t\nE\tF\t\t\n\t\tG\tH')
    expect(writeGrid(rows)).toBe('..AB\n.CD.\nEF..\n..GH\n')
  })

  it('keeps an apostrophe with its letter, and a vowel sign with its consonant', () => {
    expect(readGrid('ABCD\nO’CLK\nकिखगघ\nABCD').rows.slice(1, 3)).toEqual([
      ["O'", 'C', 'L', 'K'],
      ['कि', 'ख', 'ग', 'घ'],
    ])
  })

  it.each([..."'’‘´`"])("spells O'CLK alike in grid, phrase and typing, with %s", (mark) => {
    const word = `o${mark}clk`
    const cells = ["O'", 'C', 'L', 'K']
    expect(readGrid(`${word}\nABCD\nABCD\nABCD`).rows[0]).toEqual(cells)
    expect(toCells(word)).toEqual(cells)
    expect(readWords(`${word}\u200b`, 'It')).toEqual(["O'CLK"])
  })

  it.each(['', ',A,B,C,D\n'])('points out numbered rows below %j', (header) => {
    const text = header + [1, 2, 3, 4].map((row) => `${row},A,B,C,D`).join('\n')
    expect(readGrid(text).notes).toEqual([expect.stringContaining('numbers the rows')])
  })

  it('points out a cell that may be a remark', () => {
    expect(readGrid('A,B,C,D,CHECK\n' + 'A,B,C,D,\n'.repeat(3)).notes[0]).toContain('"CHECK"')
  })

  it.each([
    ['ABCD\n\nEFG\nIJKL\nMNOP', 'Row 2 (line 3), "EFG", has 3 cells; the others have 4'],
    ['ABCDE\nEFGH\nIJKL\nMNOP\nQRST', 'Row 1, "ABCDE", has 5 cells'],
    ['ABCD\n'.repeat(25), 'The grid has 25 rows'],
    ['ABC\n'.repeat(4), 'The rows have 3 cells'],
    ['A B C DEFGHIJKL\n' + 'A B C D\n'.repeat(3), '"DEFGHIJKL" is too long'],
    [' \n', 'The grid is empty'],
  ])('refuses %j', (text, message) => expect(() => readGrid(text)).toThrow(message))

  it('reads back as it was written', () => {
    const cell = fc.constantFrom('', ...'AÜß時=-,;|"#:', "O'", 'UHR')
    const grids = fc
      .tuple(fc.integer({ min: 4, max: 24 }), fc.array(cell, { minLength: 1, maxLength: 3 }))
      .chain(([width, cells]) => {
        const row = fc.array(fc.constantFrom(...cells), { minLength: width, maxLength: width })
        return fc.array(row, { minLength: 4, maxLength: 24 })
      })
    const property = fc.property(grids, (rows) => {
      expect(readGrid(writeGrid(rows)).rows).toEqual(rows)
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })
})

describe('phrases', () => {
  const TABLE = [
    { time: '01:05', words: ['FÜNF', 'NACH', 'EINS'] },
    { time: '13:05', words: ['ЧАС', '五分'] },
  ]

  it.each([
    'time,phrase\n01:05,FÜNF NACH EINS\n13:05,ЧАС 五分',
    '1:05 PM;час\u3000五分\n1:05 AM;fu\u0308nf  nach eins',
    'Küche\n\nUhrzeit\tText\n01:05:00\tFünf nach eins\n13:05:00\tЧас 五分',
    '1:05 FÜNF NACH EINS\n1:05 PM ЧАС 五分',
    '1:05 Uhr "FÜNF NACH EINS"\n1:05 p. m. ЧАС 五分',
    '1:05 - FÜNF NACH EINS\n13:05 = ЧАС 五分',
    '11x10 face, German\ntime,phrase\n01:05,FÜNF NACH EINS\n13:05,ЧАС 五分',
  ])('are read from %j', (text) => expect(readPhrases(text).table).toEqual(TABLE))

  it('take 12:00 as the first hour where the hours run from 1 to 12', () => {
    const text = Array.from({ length: 12 }, (_, hour) => `${hour + 1}:00,H${hour + 1}`).join('\n')
    expect(readPhrases(text).table[0]).toEqual({ time: '00:00', words: ['H12'] })
  })

  it.each([
    ['time,phrase\n00:00,A\n25:00,B', 'Line 3: "25:00" is not a time, in "25:00 B"'],
    ['1:00 AM,A\n13:05 PM,B', 'Line 2: "13:05 PM" is not a time'],
    ['1:00 uur;A\n2:00 uur;B', 'Line 1: "1:00 uur" is not a time'],
    ['1:00 , A\n2:00 , B\n3:00 C', 'Line 3: "3:00 C" is not a time'],
    ['1:00,"A" B\n2:00,C\n3:00,"D"', 'Line 1 opens a quotation mark'],
    ['0:61,A\n1:00,B', 'Line 1: "0:61" is not a time'],
    ['1:00,A\n01:00,B', 'Lines 1 and 2 are both for 01:00: "A" and "B"'],
    [`1:00,${'A '.repeat(33)}`, 'Line 1 has 33 words'],
    ['time,phrase\n1:00,', 'no phrases'],
  ])('refuse %j', (text, message) => expect(() => readPhrases(text)).toThrow(message))

  it('stay text in a spreadsheet, and read back', () => {
    const table = [{ time: '00:00', words: ['=A1', 'B,C'] }]
    expect(writePhrases(table)).toBe(`time,phrase\n00:00,"'=A1 B,C"\n`)
    expect(readPhrases(writePhrases(table)).table).toEqual(table)
  })
})
