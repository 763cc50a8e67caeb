import { describe, expect, it } from 'vitest'
import { draggedCells, lettersFor, resize, toggleCell, typeAt } from './edits'
import { toCells } from './letters'

const face = () => ({
  rows: ['ABCD', 'EFGH', 'IJKL', 'MNOP'].map((row) => [...row]),
  words: [{ id: 'GH', text: 'GH', cells: [6, 7] }],
})

describe('a drag', () => {
  it.each([
    ['across, though the hand wobbled', [4, 1, 6, 7], [4, 5, 6, 7]],
    ['backwards', [7, 6, 5], [5, 6, 7]],
    ['down, with cells jumped over', [1, 13], [1, 5, 9, 13]],
    ['diagonally', [0, 1, 5, 6, 10], [0, 5, 10]],
    ['round a corner', [2, 3, 7, 11], [2, 3, 7, 11]],
    ['down and to the left', [3, 6, 9], [3, 6, 9]],
  ])('marks cells %s', (_, passed, cells) => {
    expect(draggedCells(passed, 4)).toEqual(cells)
  })
})

it('keeps clicked cells in reading order', () => {
  expect(toggleCell([2, 9], 5)).toEqual([2, 5, 9])
  expect(toggleCell([2, 5, 9], 5)).toEqual([2, 9])
})

describe('typing', () => {
  it('makes composed capitals, keeps ß whole, and frees a cell for a space or a dot', () => {
    expect(toCells('u\u0308ß .o’c')).toEqual(['Ü', 'ß', '', '', "O'", 'C'])
  })

  it('runs on into the next row and stops at the end of the face', () => {
    const typed = face()
    expect(typeAt(typed, 11, 'uvwxyz')).toBe(16)
    expect(typed.rows.slice(2).map((row) => row.join(''))).toEqual(['IJKU', 'VWXY'])
  })

  it('adds an apostrophe to the cell before', () => {
    const typed = face()
    expect(typeAt(typed, 15, "'")).toBe(15)
    expect(typed.rows[3]).toEqual(['M', 'N', "O'", 'P'])
  })
})

it("spreads O'CLOCK over six cells or seven, and no other number", () => {
  const word = (count) => ({ id: 'a', text: "O'CLOCK", cells: [...Array(count).keys()] })
  expect(lettersFor(word(6)).join('|')).toBe("O'|C|L|O|C|K")
  expect(lettersFor(word(7)).join('|')).toBe("O|'|C|L|O|C|K")
  expect(lettersFor(word(5))).toBeUndefined()
})

it('keeps words on their letters when the face grows, and drops only cut cells when it shrinks', () => {
  const resized = face()
  resize(resized, { width: 6, height: 5 })
  expect(resized.words[0].cells).toEqual([8, 9])
  expect(resized.rows[1]).toEqual(['E', 'F', 'G', 'H', '', ''])
  resize(resized, { width: 3, height: 4 })
  expect(resized.words[0].cells).toEqual([5])
})
