import { describe, expect, it } from 'vitest'
import { jobFor, solveSteadily } from '../../../../tests/support/solver'
import { fitWords } from '../phrases/fitting/fit'
import { readPhrases } from '../phrases/phrase-file'
import { phrasesOfClock } from '../solver/phrases'
import { inReadingOrder, typeAt } from './edits'
import { readGrid, writeGrid } from './grid-file'
import { findFaceProblems } from './problems'
import { isRightToLeft } from './right-to-left'

// Editors reorder these scripts, so the tests spell with named letters: "six" and "and a half".
const [SHIN, VAV, HET, TSADI, YOD] = [...'\u05e9\u05d5\u05d7\u05e6\u05d9']
const SIX = SHIN + SHIN
const HALF = VAV + HET + TSADI + YOD
const TABLE = [{ time: '06:30', words: [SIX, HALF] }]
const TEXT = `${SIX}..\n${HALF}\n....\n....\n`
const ROWS = [['', '', SHIN, SHIN], [YOD, TSADI, HET, VAV], Array(4).fill(''), Array(4).fill('')]
const face = () => ({ rows: structuredClone(ROWS), ...fitWords(ROWS, TABLE) })

it('tells the direction by most of the words, and not by figures', () => {
  const arabic = '\u0633\u062a\u0629'
  expect(isRightToLeft([arabic, SIX, 'AM'])).toBe(true)
  expect(isRightToLeft([arabic, 'SIX', 'AM'])).toBe(false)
  expect(isRightToLeft(['\u0661\u0662'])).toBe(false)
})

describe('a Hebrew face', () => {
  it("has each line's first letter on the right, and is written back the same", () => {
    expect(readGrid(TEXT)).toEqual({ rows: ROWS, notes: [expect.stringContaining('right')] })
    expect(writeGrid(ROWS)).toBe(TEXT)
  })

  it('is read with the direction marks that editors add', () => {
    expect(readGrid(TEXT.replaceAll('\n', '\u200f\n')).rows).toEqual(ROWS)
    expect(readPhrases(`\u200e6:30\u200e,\u202b${SIX} ${HALF}\u202c`).table).toEqual(TABLE)
  })

  it('has its words found from the right, with nothing to report', () => {
    expect(face().words.map(({ cells }) => cells)).toEqual([
      [3, 2],
      [7, 6, 5, 4],
    ])
    expect(findFaceProblems(face())).toEqual([])
  })

  it('keeps the cells that the builder marked', () => {
    const rows = ROWS.with(0, Array(4).fill(SHIN))
    const kept = face()
    kept.words[0].cells = inReadingOrder(kept, [0, 1])
    expect(fitWords(rows, TABLE, kept).words[0].cells).toEqual([1, 0])
  })

  it('has its problems marked on the cells themselves', () => {
    const changed = face()
    changed.rows[0][3] = YOD
    expect(findFaceProblems(changed)).toMatchObject([{ code: 'misspelt-word', cells: [3, 2] }])
  })

  it('is typed leftwards, and on from the right of the next row', () => {
    const typed = face()
    expect(typeAt(typed, 9, HALF)).toBe(13)
    expect(typed.rows.slice(2)).toEqual([
      [HET, VAV, '', ''],
      ['', '', YOD, TSADI],
    ])
  })

  it.each(['first', 'smallest'])('is solved from the right around its pins: %s', (goal) => {
    const phrases = phrasesOfClock(face(), ({ text }) => text === SIX)
    const pinnedLetters = [{ row: 3, column: 0, letter: 'X' }]
    const job = jobFor([], '5x4', { phrases, pinnedLetters, name: [...'EVA'], goal, seconds: 0.1 })
    const [{ rows, words, size, nameCells }] = solveSteadily(job).faces
    const letters = rows.flat()
    const [six, half] = words.map(({ cells }) => cells)
    expect(six).toEqual([3, 2])
    expect(half).toEqual([0, 1, 2, 3].map((step) => half[0] - step))
    expect(half.map((cell) => letters[cell]).join('')).toBe(HALF)
    expect(letters[3 * size.width]).toBe('X')
    expect(letters.filter((_, cell) => nameCells.includes(cell)).join('')).toBe('EVA')
  })
})
