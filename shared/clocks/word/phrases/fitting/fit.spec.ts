import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { loadStarter } from '../../../../design/starters'
import { readGrid } from '../../letters/grid-file'
import { findFaceProblems } from '../../letters/problems'
import { wordClockSchema } from '../../schema'
import { languageOf } from '../languages/list'
import { detectLanguage, detectOptions } from '../languages/match-grid'
import { languageTable } from '../languages/wording'
import { wordsAt } from '../lookup'
import { phraseTableOf } from '../table'
import { describeFit, fitWords, withGrid, withPhrases } from './fit'

const gridOf = (text: string): string[][] => readGrid(text.replaceAll(' ', '\n')).rows
const starter = wordClockSchema.parse((await loadStarter('word-de')).display)

function cellsOf(rows: string[][], phrase: string): number[][] {
  const wording = fitWords(rows, [{ time: '00:00', words: phrase.split(' ') }])
  return wordsAt(wording, 0).map(({ cells }) => cells)
}

describe('fitting', () => {
  it.each([
    ['across before down', 'O... N... E... .ONE', 'ONE', '13,14,15'],
    ['down before diagonal', 'O..O .N.N ..EE ....', 'ONE', '3,7,11'],
    ['diagonal before broken', 'ON.E .N.. ..E. ....', 'ONE', '0,5,10'],
    ['with a skip', '.... ON.E .... ...E', 'ONE', '4,5,7'],
    ['with a wrap', '..ON E... .... ....', 'ONE', '2,3,4'],
    ['apart from its neighbour', 'ATTO .... .TO. ....', 'AT TO', '0,1 9,10'],
    ['in reading order', 'TEN. PAST .... TEN.', 'TEN PAST TEN', '0,1,2 4,5,6,7 12,13,14'],
    ['broken, to keep the order', 'TEN. PAST T.EN ....', 'PAST TEN', '4,5,6,7 8,10,11'],
    ['straight, down past its neighbour', '...O AT.N O.NE ....', 'AT ONE', '4,5 3,7,11'],
    ['out of order, if it must', 'TEN. PAST .... ....', 'PAST TEN', '4,5,6,7 0,1,2'],
    ['around a shared cell', 'TWON E... .... ....', 'TW ONE', '0,1 2,3,4'],
  ])('finds a word %s', (_, grid, phrase, cells) => {
    expect(cellsOf(gridOf(grid), phrase).join(' ')).toBe(cells)
  })

  it('takes a cell of several letters whole', () => {
    expect(cellsOf(readGrid("O' C L K\n".repeat(4)).rows, "O'CL")).toEqual([[0, 1, 2]])
  })

  it('names a word that is not there, and places the rest', () => {
    const wording = fitWords(gridOf('ONE. .... .... ....'), [
      { time: '00:00', words: ['ONE', 'SIX'] },
    ])
    expect(wording.words.map(({ cells }) => cells)).toEqual([[0, 1, 2], []])
    expect(describeFit(wording)).toBe('Not on the face: SIX.')
  })

  it('gives a German face no errors, and lights ZEHN at ten where the hour stands', () => {
    const clock = withGrid(starter, starter.rows)
    const problems = findFaceProblems(clock)
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([])
    expect(problems.length).toBeLessThanOrEqual(findFaceProblems(starter).length)
    const [minutes, , hour] = wordsAt(clock, 10 * 60 + 10)
    expect(minutes!.cells).not.toEqual(hour!.cells)
    expect(wordsAt(clock, 10 * 60)).toEqual([hour])
  })

  it('finds words that were scattered over a grid of any size, with no cell shared', () => {
    const side = fc.integer({ min: 4, max: 24 })
    const cases = fc.tuple(side, side).chain(([width, height]) => {
      const size = { minLength: width * height, maxLength: width * height }
      const cells = Array.from({ length: width * height }, (_, cell) => cell)
      return fc.record({
        width: fc.constant(width),
        letters: fc.array(fc.constantFrom(...'ABCDEFGH'), size),
        lit: fc.subarray(cells, { minLength: 12, maxLength: 12 }),
      })
    })
    const property = fc.property(cases, ({ width, letters, lit }) => {
      const spell = (cells: number[]): string => cells.map((cell) => letters[cell]).join('')
      const rows = letters.flatMap((_, at) => (at % width ? [] : [letters.slice(at, at + width)]))
      const words = [0, 4, 8].map((at) => spell(lit.slice(at, at + 4)))
      const found = cellsOf(rows, words.join(' '))
      expect(found.map(spell)).toEqual(words)
      expect(new Set(found.flat()).size).toBe(12)
    })
    fc.assert(property, { seed: 1, numRuns: 150 })
  })
})

describe('changed phrases', () => {
  it("leave the others' cells and the words' colours alone, and no longer name a language", () => {
    const coloured = { ...starter, words: starter.words.map((w) => ({ ...w, colour: '#102030' })) }
    const table = phraseTableOf(starter).with(0, { time: '00:00', words: ['HALB'] })
    const clock = withPhrases(coloured, table)
    const lit = (face: typeof clock) =>
      face.phrases.slice(1).map((_, row) => wordsAt(face, row * 5 + 5).map(({ cells }) => cells))
    expect(lit(clock)).toEqual(lit(starter))
    expect(clock.words.every(({ colour }) => colour === '#102030')).toBe(true)
    expect(clock.language).toBeUndefined()
  })

  it('start from the language that the starter names', () => {
    const { id, options } = starter.language!
    expect(languageTable(languageOf(id), options)).toEqual(phraseTableOf(starter))
  })

  it('take the wording that the letters spell', () => {
    const rows = [[...'ES.IST..'], ...starter.rows, [...'.....UHR']]
    expect(detectOptions(languageOf('de'), rows)).toMatchObject({
      opening: 'sentence',
      oclock: 'uhr',
    })
    expect(detectOptions(languageOf('de'), starter.rows)).toMatchObject({ opening: 'none' })
    expect(detectOptions(languageOf('pl'), rows)).toBeUndefined()
    expect(detectLanguage(rows)?.language.id).toBe('de')
    expect(detectLanguage(gridOf('ONE. .... .... ....'))).toBeUndefined()
  })
})
