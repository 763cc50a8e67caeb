import { drawRows } from './glyphs'
import { LIT_DOT } from './schema'
import type { GlyphSize } from './shape'

/** How a glyph of dots becomes numbers: one for each row, or for each column. */
export interface DotLayout {
  /** The value of `--order`. */
  id: string
  title: string
  lines: 'rows' | 'columns'
  /** Whether the left or top dot has the highest bit of its line. */
  isMsbFirst: boolean
  /** The dots fill a byte from bit 7 down. */
  isMsbAligned?: boolean
  /** The row's number is in bits 7-5, as the SCD5583 takes it. */
  hasOpcodes?: boolean
}

export const OPCODE_SHIFT = 5

export const DOT_LAYOUTS: readonly DotLayout[] = [
  { id: 'rows', title: 'Rows, bit 0 at the right', lines: 'rows', isMsbFirst: true },
  { id: 'columns', title: 'Columns, bit 0 at the top', lines: 'columns', isMsbFirst: false },
  { id: 'scd', title: 'Rows with SCD opcodes', lines: 'rows', isMsbFirst: true, hasOpcodes: true },
  {
    id: 'rows-left',
    title: 'Rows, top bit at the left',
    lines: 'rows',
    isMsbFirst: true,
    isMsbAligned: true,
  },
  { id: 'rows-mirrored', title: 'Rows, bit 0 at the left', lines: 'rows', isMsbFirst: false },
  {
    id: 'columns-flipped',
    title: 'Columns, bit 0 at the bottom',
    lines: 'columns',
    isMsbFirst: true,
  },
]

export const layoutsFor = ({ width, height }: GlyphSize): DotLayout[] =>
  DOT_LAYOUTS.filter(({ hasOpcodes }) => !hasOpcodes || (width === 5 && height === 5))

/** How many numbers a glyph takes, and how many dots each holds. */
export const linesOf = (layout: DotLayout, { width, height }: GlyphSize) =>
  layout.lines === 'rows' ? { count: height, length: width } : { count: width, length: height }

/** The width of the smallest C integer type that holds `bits` bits. */
export const wordBits = (bits: number): number => [8, 16].find((size) => bits <= size) ?? 32

export const lowestBit = (layout: DotLayout, length: number): number =>
  layout.isMsbAligned ? wordBits(length) - length : 0

export function packDots(rows: readonly string[], layout: DotLayout): number[] {
  const { count, length } = linesOf(layout, { width: rows[0]!.length, height: rows.length })
  return Array.from({ length: count }, (_, line) => {
    let value = layout.hasOpcodes ? line << OPCODE_SHIFT : 0
    for (let along = 0; along < length; along++) {
      const dot = layout.lines === 'rows' ? rows[line]![along] : rows[along]![line]
      const bit = lowestBit(layout, length) + (layout.isMsbFirst ? length - 1 - along : along)
      if (dot === LIT_DOT) value |= 1 << bit
    }
    return value
  })
}

export function unpackDots(
  values: readonly number[],
  layout: DotLayout,
  size: GlyphSize,
  lowest = lowestBit(layout, linesOf(layout, size).length),
): string[] {
  const { length } = linesOf(layout, size)
  const isLit = (line: number, along: number): boolean =>
    (((values[line] ?? 0) >>> (lowest + (layout.isMsbFirst ? length - 1 - along : along))) & 1) > 0
  return drawRows(size.width, size.height, layout.lines === 'rows' ? (x, y) => isLit(y, x) : isLit)
}
