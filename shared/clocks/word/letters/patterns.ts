/** The cells that light when the face does not show the time, as `word-clock/patterns.c` has them. */
import type { GridSize } from './grid'

/** The digits in 3×5 dots, with their rows separated by spaces. */
const DIGIT_GLYPHS = [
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
].map((glyph) => glyph.split(' '))

/** The two frames that an unset clock alternates: two opposite corners, and then the other two. */
export function setMeCells({ width, height }: GridSize): number[][] {
  return [
    [0, width * height - 1],
    [width - 1, width * (height - 1)],
  ]
}

/** `markerCount` cells at the top left, and the value in digits or, on a small face, in binary. */
export function dateCells(
  { width, height }: GridSize,
  markerCount: number,
  value: number,
): number[] {
  const digits = [Math.floor(value / 10), value % 10]
  const hasRoom = width >= 7 && height >= 6
  const rows = hasRoom
    ? DIGIT_GLYPHS[digits[0]!]!.map((row, y) => `${row}.${DIGIT_GLYPHS[digits[1]!]![y]}`)
    : digits.map((digit) => digit.toString(2).padStart(4, '0').replaceAll('1', '#'))
  const [left, top] = hasRoom ? [(width - 7) >> 1, (height - 4) >> 1] : [0, 2]
  const cells = rows.flatMap((row, y) =>
    [...row].flatMap((dot, x) => (dot === '#' ? (top + y) * width + left + x : [])),
  )
  return [...Array(markerCount).keys(), ...cells]
}
