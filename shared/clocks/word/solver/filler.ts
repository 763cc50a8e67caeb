import type { GridSize } from '../letters/grid'
import { seededRandom, type Random } from './random'
import { isInRudeWord, plainLetters } from './rude'

/** Cells for the name's letters, in reading order: free ones, or ones that hold the letter. */
export function scatterName(letters: readonly string[], name: string[]): number[] | undefined {
  let shortest: number[] | undefined
  const span = (cells: number[]): number => cells.at(-1)! - cells[0]!
  for (let start = 0; start < letters.length; start++) {
    const cells: number[] = []
    for (let cell = start; cell < letters.length && cells.length < name.length; cell++)
      if (!letters[cell] || letters[cell] === name[cells.length]) cells.push(cell)
    if (cells.length < name.length) break
    if (!shortest || span(cells) < span(shortest)) shortest = cells
  }
  return shortest
}

function shuffled(items: readonly string[], random: Random): string[] {
  return items
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item)
}

/**
 * Fills the free cells with the face's own letters, so that they suit any script. A letter unlike
 * its neighbours is preferred. A cell stays free if every letter would complete a rude word.
 */
export function fillFreeCells(letters: readonly string[], size: GridSize, seed: number): string[] {
  const random = seededRandom(seed)
  const alphabet = [...new Set(letters)].filter((letter) => /^\p{L}\p{M}*$/u.test(letter))
  const filled = [...letters]
  const plain = letters.map(plainLetters)
  letters.forEach((letter, cell) => {
    if (letter) return
    const around = [-1, 1, -size.width, size.width].map((step) => filled[cell + step])
    const repeats = (choice: string): number => Number(around.includes(choice))
    const choices = shuffled(alphabet, random).sort((a, b) => repeats(a) - repeats(b))
    const chosen = choices.find((choice) => {
      plain[cell] = plainLetters(choice)
      return !isInRudeWord(plain, size, cell)
    })
    filled[cell] = chosen ?? ''
    plain[cell] = plainLetters(chosen ?? '')
  })
  return filled
}
