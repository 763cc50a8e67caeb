// Judges faces by the rules as a builder would put them. It shares no code with the solver.

export interface LitWord {
  word: string
  cells: number[]
}

function courseOf(cells: number[], width: number): string {
  const runs = (right: number, down: number) =>
    cells.every(
      (cell, at) =>
        cell % width === (cells[0]! % width) + at * right &&
        Math.floor(cell / width) === Math.floor(cells[0]! / width) + at * down,
    )
  if (runs(1, 0)) return 'across'
  if (runs(0, 1)) return 'down'
  return runs(1, 1) ? 'diagonal' : 'broken'
}

/** What is wrong with one phrase as it is lit. `isPinned` words may have any shape. */
export function faultsOf(
  rows: string[][],
  lit: LitWord[],
  allow: readonly string[],
  isPinned: (position: number) => boolean = () => false,
): string[] {
  const [letters, width] = [rows.flat(), rows[0]!.length]
  const faults: string[] = []
  const all = lit.flatMap(({ cells }) => cells)
  if (all.some((cell, at) => at > 0 && cell <= all[at - 1]!)) faults.push('out of reading order')
  lit.forEach(({ word, cells }, position) => {
    if (cells.map((cell) => letters[cell] || '?').join('') !== word) faults.push(`${word} misspelt`)
    const course = courseOf(cells, width)
    if (course !== 'across' && !allow.includes(course) && !isPinned(position))
      faults.push(`${word} ${course}`)
    const others = all.filter((cell) => !cells.includes(cell))
    const touches = cells.some((cell) => (cell + 1) % width > 0 && others.includes(cell + 1))
    if (touches && !allow.includes('touching')) faults.push(`${word} touching`)
  })
  return faults
}

interface Face {
  rows: string[][]
  words: { id: string; text: string; cells: number[] }[]
  phrases: { time: string; words: string[] }[]
}

export const litWords = ({ words }: Face, ids: string[]): LitWord[] =>
  ids
    .map((id) => words.find((word) => word.id === id)!)
    .map(({ text, cells }) => ({ word: text, cells }))

/** What is wrong with a whole face that should say what `table` does. */
export function faceFaults(
  face: Face,
  table: { time: string; words: string[] }[],
  allow: readonly string[],
  isPinned: (row: number, position: number) => boolean = () => false,
): string[] {
  if (face.phrases.length !== table.length) return ['another number of phrases']
  return table.flatMap(({ time, words }, row) => {
    const lit = litWords(face, face.phrases[row]!.words)
    const says = `${face.phrases[row]!.time} ${lit.map(({ word }) => word).join(' ')}`
    if (says !== `${time} ${words.join(' ')}`) return [`says ${says}`]
    const faults = faultsOf(face.rows, lit, allow, (position) => isPinned(row, position))
    return faults.map((fault) => `${time} ${fault}`)
  })
}

/** Whether the phrase can be lit on that grid, by trying every choice of cells. */
export function canLight(rows: string[][], words: string[], allow: readonly string[]): boolean {
  const [letters, wanted] = [rows.flat(), words.join('')]
  function extend(cells: number[]): boolean {
    if (cells.length === wanted.length) {
      const left = [...cells]
      const lit = words.map((word) => ({ word, cells: left.splice(0, word.length) }))
      return faultsOf(rows, lit, allow).length === 0
    }
    return letters.some(
      (letter, cell) =>
        cell > (cells.at(-1) ?? -1) && letter === wanted[cells.length] && extend([...cells, cell]),
    )
  }
  return extend([])
}
