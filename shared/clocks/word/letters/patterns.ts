/** The cells that light when the face does not show the time, as `word-clock/patterns.c` has them. */
import type { GridSize } from './grid'

/** Three by five, a row between each pair of spaces. */
const FIGURES = [
  '### #.# #.# #.# ###',
  '.#. ##. .#. .#. ###',
  '### ..# ### #.. ###',
  '### ..# .## ..# ###',
  '#.# #.# ### ..# ..#',
  '### #.. ### ..# ###',
  '### #.. ### #.# ###',
  '### ..# ..# .#. .#.',
  '### #.# ### #.# ###',
  '### #.# ### ..# ###',
].map((figure) => figure.split(' '))

/** Two opposite corners, and then the other two. */
export function setMeCells({ width, height }: GridSize): number[][] {
  return [
    [0, width * height - 1],
    [width - 1, width * (height - 1)],
  ]
}

/** `marks` cells at the top left, and the value in figures or, on a small face, in binary. */
export function dateCells({ width, height }: GridSize, marks: number, value: number): number[] {
  const digits = [Math.floor(value / 10), value % 10]
  const hasRoom = width >= 7 && height >= 6
  const rows = hasRoom
    ? FIGURES[digits[0]!]!.map((row, y) => `${row}.${FIGURES[digits[1]!]![y]}`)
    : digits.map((digit) => digit.toString(2).padStart(4, '0').replaceAll('1', '#'))
  const [left, top] = hasRoom ? [(width - 7) >> 1, (height - 4) >> 1] : [0, 2]
  const cells = rows.flatMap((row, y) =>
    [...row].flatMap((dot, x) => (dot === '#' ? (top + y) * width + left + x : [])),
  )
  return [...Array(marks).keys(), ...cells]
}
