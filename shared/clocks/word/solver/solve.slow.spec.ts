import { describe, expect, it } from 'vitest'
import { faceFaults } from '../../../../tests/support/face-checker'
import {
  jobFor,
  solveSteadily,
  withLettersSwapped,
  wordingTable,
} from '../../../../tests/support/solver'
import { formatTimeOfDay } from '../../../base/time/time-of-day'
import { LANGUAGES } from '../phrases/languages/list'
import { cautionsOf } from './cautions'
import { phrasesOfClock } from './phrases'
import { solve } from './solve'
import type { Allowance } from './task'

const german = wordingTable('de', 'short')
const tableOf = (...phrases: string[]) =>
  phrases.map((phrase, row) => ({
    time: formatTimeOfDay(row),
    words: phrase.split(' ').filter(Boolean),
  }))

describe('finding faces', () => {
  it.each<[string, typeof german, Allowance[]]>([
    ['German', german, ['down']],
    ['German with its letters swapped', withLettersSwapped(german), ['down', 'diagonal']],
    ['Dutch', wordingTable('nl', 'short'), ['down', 'touching']],
    ['English', wordingTable('en', 'short'), ['down', 'broken']],
  ])('fits %s on 8×8', (_, table, allow) => {
    const [face] = solveSteadily(jobFor(table, '8x8', { allow })).faces
    expect(faceFaults(face!, table, allow)).toEqual([])
  })

  it.each(LANGUAGES)('fits whole sentences in $name, across', ({ id }) => {
    const table = wordingTable(id, 'full')
    expect(faceFaults(solveSteadily(jobFor(table, '16x16')).faces[0]!, table, [])).toEqual([])
  })

  it('fits a phrase for every minute of the day', () => {
    const digits = 'NIL ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE'.split(' ')
    const table = Array.from({ length: 1440 }, (_, minute) => formatTimeOfDay(minute)).map(
      (time) => ({
        time,
        words: [...time.replace(':', '')].map((digit) => digits[Number(digit)]!),
      }),
    )
    expect(faceFaults(solveSteadily(jobFor(table, '14x13')).faces[0]!, table, [])).toEqual([])
  })

  it('takes phrases that light nothing', () => {
    for (const table of [tableOf(''), tableOf('', 'NOON')])
      expect(faceFaults(solveSteadily(jobFor(table, '4x4')).faces[0]!, table, [])).toEqual([])
  })

  it("keeps O' in one cell, and a cell that the design gives two letters", () => {
    const words = [
      { id: 'a', text: 'VIJF', cells: [0, 1, 2] },
      { id: 'b', text: "O'CLO", cells: [] },
    ]
    const clock = {
      rows: [['V', 'IJ', 'F', '']],
      words,
      phrases: [{ time: '00:00', words: ['a', 'b'] }],
    }
    const [face] = solveSteadily(
      jobFor([], '4x4', { phrases: phrasesOfClock(clock), blank: true }),
    ).faces
    expect(face!.rows.flat().filter(Boolean)).toEqual(['V', 'IJ', 'F', "O'", 'C', 'L', 'O'])
  })

  it('gives the same faces for a seed on a slow and a fast computer, and others for another', () => {
    const job = jobFor(german, '9x8', { allow: ['down'], goal: 'best', seconds: 0.2 })
    const search = solve(job, () => 0)
    let step = search.next()
    while (!step.done) step = search.next()
    expect(step.value).toEqual(solveSteadily(job))
    expect(solveSteadily({ ...job, seed: 2 }).faces).not.toEqual(step.value.faces)
  })

  it('offers faces while it searches, and ends with the most readable first', () => {
    const job = jobFor(german, '8x8', { allow: ['down', 'diagonal'], goal: 'best', seconds: 1 })
    const offers = [...new Set([...solve(job, () => 0)].map(({ faces }) => faces))]
    const turned = offers.at(-1)!.map(({ uses }) => 2 * uses.down.length + 3 * uses.diagonal.length)
    expect(offers.length).toBeGreaterThan(2)
    expect(turned.length).toBeGreaterThan(1)
    expect(turned).toEqual(turned.toSorted((a, b) => a - b))
  })

  it('finds the smallest grid, and knows that it is', () => {
    // No two of these share a row of fewer than nine cells.
    const table = tableOf('ABCDE FGHIJ', 'KLMNO', 'PQRS TUVW')
    const { faces, isSmallest } = solveSteadily(jobFor(table, '4x4', { goal: 'smallest' }))
    expect(faces[0]!.size).toEqual({ width: 5, height: 5 })
    expect(isSmallest).toBe(true)
  })
})

describe('a name', () => {
  const name = [...'ZOË']

  it('stands in one piece where there is room', () => {
    const [face] = solveSteadily(jobFor(german, '10x9', { name })).faces
    expect(face!.rows.map((row) => row.join('')).join(' ')).toContain('ZOË')
  })

  it('is scattered over the free cells where there is not', () => {
    const [face] = solveSteadily(jobFor(tableOf('ABC DEF GHI JKLM'), '4x4', { name })).faces
    expect(face!.rows.flat().filter((letter) => name.includes(letter))).toEqual(name)
  })

  it('is reported when it does not fit', () => {
    const job = jobFor(tableOf('ABCD EFGH IJKL MNO'), '4x4', { name })
    expect(cautionsOf(solveSteadily(job).faces[0]!, job)).toEqual([
      'It has no room for the name ZOË.',
    ])
  })
})

describe('without a face', () => {
  it('proves German across impossible on 8×8, and says what helps', () => {
    const { failure } = solveSteadily(jobFor(german, '8x8'))
    expect(failure).toMatchObject({ code: 'impossible' })
    expect(failure!.fix).toContain('use a grid of 9×8, or allow words down')
  })

  it('proves English with QUARTER impossible on 8×8 unless words may break', () => {
    const allow: Allowance[] = ['down', 'diagonal', 'touching']
    const { failure } = solveSteadily(jobFor(wordingTable('en', 'short'), '8x8', { allow }))
    expect(failure).toMatchObject({ code: 'impossible' })
    expect(failure!.fix).toContain('allow broken words')
  })

  it('offers touching words before broken ones', () => {
    const job = jobFor(tableOf('AB CD EF GH IJ'), '4x4')
    expect(solveSteadily(job).failure!.fix).toContain('allow touching words')
  })

  it('does not call it impossible when time runs out', () => {
    const { failure } = solveSteadily(jobFor(german, '8x8', { allow: ['down'], seconds: 0.001 }))
    expect(failure).toMatchObject({ code: 'not-found-in-time' })
    expect(failure!.message).not.toContain('impossible')
  })

  it('names a word that is too long', () => {
    const { failure } = solveSteadily(jobFor(german, '7x20'))
    expect(failure!.message).toContain('FÜNFZEHN needs 8 cells')
  })

  it('blames the pins when they are the cause', () => {
    const pinnedLetters = [{ row: 0, column: 0, letter: 'X' }]
    const { failure } = solveSteadily(
      jobFor(tableOf('ABCD EFGH IJKL MNOP'), '4x4', { pinnedLetters }),
    )
    expect(failure!.fix).toContain('release the pins')
  })

  it('refuses pins that clash or lie outside', () => {
    const pin = (row: number, letter: string) => ({ row, column: 1, letter })
    const pinning =
      (...pinnedLetters) =>
      () =>
        solveSteadily(jobFor(german, '8x8', { pinnedLetters }))
    expect(pinning(pin(8, 'A'))).toThrow('row 9, column 2, outside a grid of 8×8')
    expect(pinning(pin(0, 'A'), pin(0, 'B'))).toThrow('Both A and B')
  })
})
