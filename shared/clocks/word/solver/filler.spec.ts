import { expect, it } from 'vitest'
import { fillFreeCells } from './filler'
import { rudeByChance } from './rude'

const SIDE = 12

/** Every row, column and diagonal, both ways. */
function allLines(letters: string[]): string {
  const lines = new Map<string, string>()
  letters.forEach((letter, cell) => {
    const [x, y] = [cell % SIDE, Math.floor(cell / SIDE)]
    for (const key of [`row ${y}`, `column ${x}`, `falling ${x - y}`, `rising ${x + y}`])
      lines.set(key, (lines.get(key) ?? '') + (letter || '.'))
  })
  const text = [...lines.values()].join(' ')
  return `${text} ${[...text].reverse().join('')}`
}

it.each([
  ['SAT', /ASS/],
  ['TIX', /TIT|XXX/],
  ['KÜT', /KÜT/],
  ['KCUF', /FUCK/],
])('never spells a rude word with the letters %s', (alphabet, rude) => {
  for (let seed = 0; seed < 10; seed++) {
    const letters = Array<string>(SIDE * SIDE).fill('')
    for (const [at, letter] of [...alphabet].entries()) letters[at * 31] = letter
    const filled = fillFreeCells(letters, { width: SIDE, height: SIDE }, seed)
    expect(allLines(filled)).not.toMatch(rude)
    expect(filled.filter((letter) => letter && alphabet.includes(letter)).length).toBeGreaterThan(
      130,
    )
    expect(filled.filter((_, cell) => letters[cell]).join('')).toBe(alphabet)
  }
})

it('tells a rude word made by chance from one that the clock says', () => {
  const [letters, size] = [[...'SEXT'], { width: 4, height: 1 }]
  expect(
    rudeByChance(letters, size, [
      [0, 1],
      [2, 3],
    ]),
  ).toEqual(['SEX'])
  expect(rudeByChance(letters, size, [[0, 1, 2], [3]])).toEqual([])
})
