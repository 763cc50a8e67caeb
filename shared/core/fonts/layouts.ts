import { drawRows } from './glyphs'
import { LIT_DOT } from './schema'
import type { Size } from './shape'

/** How a glyph of dots becomes numbers: one for each row, or for each column. */
export interface Layout {
  /** What follows `--order`. */
  id: string
  title: string
  lines: 'rows' | 'columns'
  /** Whether the left or top dot has the highest bit of its line. */
  startsHigh: boolean
  /** The dots fill a byte from bit 7 down. */
  isHighAligned?: boolean
  /** The row's number is in bits 7-5, as the SCD5583 takes it. */
  hasOpcodes?: boolean
}

export const OPCODE_SHIFT = 5

export const LAYOUTS: readonly Layout[] = [
  { id: 'rows', title: 'Rows, bit 0 at the right', lines: 'rows', startsHigh: true },
  { id: 'columns', title: 'Columns, bit 0 at the top', lines: 'columns', startsHigh: false },
  { id: 'scd', title: 'Rows with SCD opcodes', lines: 'rows', startsHigh: true, hasOpcodes: true },
  {
    id: 'rows-left',
    title: 'Rows, top bit at the left',
    lines: 'rows',
    startsHigh: true,
    isHighAligned: true,
  },
  { id: 'rows-mirrored', title: 'Rows, bit 0 at the left', lines: 'rows', startsHigh: false },
  {
    id: 'columns-flipped',
    title: 'Columns, bit 0 at the bottom',
    lines: 'columns',
    startsHigh: true,
  },
]

export const layoutsFor = ({ width, height }: Size): Layout[] =>
  LAYOUTS.filter(({ hasOpcodes }) => !hasOpcodes || (width === 5 && height === 5))

/** How many numbers a glyph takes, and how many dots each holds. */
export const linesOf = (layout: Layout, { width, height }: Size) =>
  layout.lines === 'rows' ? { count: height, length: width } : { count: width, length: height }

/** The size of the smallest C type that holds so many bits. */
export const wordBits = (bits: number): number => [8, 16].find((size) => bits <= size) ?? 32

export const lowestBit = (layout: Layout, length: number): number =>
  layout.isHighAligned ? wordBits(length) - length : 0

export function packDots(rows: readonly string[], layout: Layout): number[] {
  const { count, length } = linesOf(layout, { width: rows[0]!.length, height: rows.length })
  return Array.from({ length: count }, (_, line) => {
    let value = layout.hasOpcodes ? line << OPCODE_SHIFT : 0
    for (let along = 0; along < length; along++) {
      const dot = layout.lines === 'rows' ? rows[line]![along] : rows[along]![line]
      const bit = lowestBit(layout, length) + (layout.startsHigh ? length - 1 - along : along)
      if (dot === LIT_DOT) value |= 1 << bit
    }
    return value
  })
}

export function unpackDots(
  values: readonly number[],
  layout: Layout,
  size: Size,
  lowest = lowestBit(layout, linesOf(layout, size).length),
): string[] {
  const { length } = linesOf(layout, size)
  const isLit = (line: number, along: number): boolean =>
    (((values[line] ?? 0) >>> (lowest + (layout.startsHigh ? length - 1 - along : along))) & 1) > 0
  return drawRows(size.width, size.height, layout.lines === 'rows' ? (x, y) => isLit(y, x) : isLit)
}
