import { describe, expect, it } from 'vitest'
import { loadStarter } from '../../../design/starters'
import { findFaceProblems } from './problems'
import { shapeOf, straightRuns } from './word-shapes'

const ROWS = ['ABCD', 'EFGH', 'IJKL', 'MNOP'].map((row) => [...row])

function report(places, ...phrases) {
  return findFaceProblems({
    rows: ROWS,
    words: Object.entries(places).map(([text, cells]) => ({ id: text, text, cells })),
    phrases: phrases.map((phrase, hour) => ({ time: `0${hour}:00`, words: phrase.split(' ') })),
  })
}
const codes = (problems) => problems.map(({ severity, code }) => `${severity} ${code}`)

describe('the shape of a word', () => {
  it.each([
    [[0, 1, 2], 'across'],
    [[1, 5, 9], 'down'],
    [[1, 6, 11], 'diagonal'],
    [[7], 'across'],
    [[2, 3, 4], 'broken'],
    [[3, 8], 'broken'],
    [[3, 6, 9], 'broken'],
    [[0, 2], 'broken'],
    [[0, 1, 5], 'broken'],
    [[2, 1], 'broken'],
  ])('%j is %s', (cells, shape) => {
    expect(shapeOf(cells, 4)).toBe(shape)
  })

  it('splits a wrapped word at the edge', () => {
    expect(straightRuns([2, 3, 4, 5], 4)).toEqual([
      [2, 3],
      [4, 5],
    ])
  })
})

describe('the readability report', () => {
  it('accepts words across, down and diagonal, and shared cells that never light together', () => {
    expect(
      report({ AB: [0, 1], BC: [1, 2], EIM: [4, 8, 12], FKP: [5, 10, 15] }, 'AB EIM', 'BC FKP'),
    ).toEqual([])
  })

  it('does not take the end of one row and the start of the next for touching', () => {
    expect(report({ CD: [2, 3], EF: [4, 5] }, 'CD EF')).toEqual([])
  })

  it('names a missing word and its times', () => {
    expect(report({ AB: [0, 1], XY: [] }, 'AB XY', 'AB', 'XY')).toMatchObject([
      {
        severity: 'error',
        code: 'missing-word',
        message: 'XY is not on the face, at 00:00 and 02:00.',
      },
    ])
  })

  it('says what a misspelt word reads', () => {
    expect(report({ AX: [0, 1] }, 'AX')).toMatchObject([
      { severity: 'error', message: 'AX reads AB, at 00:00.', cells: [0, 1] },
    ])
  })

  it('finds a shared cell, also when a phrase uses one place twice', () => {
    expect(report({ AB: [0, 1], BC: [1, 2] }, 'AB BC')).toMatchObject([
      { code: 'shared-cell', cells: [1] },
    ])
    expect(codes(report({ AB: [0, 1], IJ: [8, 9] }, 'AB IJ AB'))).toContain('error shared-cell')
  })

  it('wants the last cell of a word before the first of the next', () => {
    expect(codes(report({ AEI: [0, 4, 8], GH: [6, 7] }, 'AEI GH'))).toEqual([
      'warning reading-order',
    ])
  })

  it('reports a touching pair once, whether or not the words follow each other', () => {
    const problems = report({ AE: [0, 4], F: [5], D: [3] }, 'AE F', 'AE D F')
    expect(problems.filter(({ code }) => code === 'touching-words')).toMatchObject([
      { times: ['00:00', '01:00'], cells: [4, 5] },
    ])
  })

  it('ignores a word that no phrase uses', () => {
    expect(report({ AB: [0, 1], XY: [] }, 'AB')).toEqual([])
  })

  it("finds the Tiny Word Clock's two broken words, and HALBVIER", async () => {
    const { display } = await loadStarter('word-de')
    const problems = findFaceProblems(display)
    expect(problems.map(({ code, word }) => `${code} ${word}`).sort()).toEqual([
      'broken-word SIEBEN',
      'broken-word ZWEI',
      'touching-words VIER',
    ])
    expect(problems.find(({ code }) => code === 'touching-words').times).toEqual([
      '03:20',
      '03:25',
      '03:30',
      '03:35',
      '03:40',
    ])
  })
})
