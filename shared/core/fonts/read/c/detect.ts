import type { UserError } from '../../../../base/errors'
import { range } from '../../../../base/lists'
import { isWiring, ORDERS, type Order } from '../../orders'
import { isSameShape } from '../../shape'
import { atLine } from '../source'
import { decodingsOf, opcodeMisses, type Decoding, type Hints } from './decodings'
import type { CFile } from './file'
import { labelledCodes } from './labels'
import { printOf, resemblance } from './resemblance'
import { splitsOf, type Split } from './splits'
import type { Table } from './tables'

export interface Givens extends Hints {
  order?: Order
  first?: number
  /** More orders to try, such as the builder's own. */
  orders?: readonly Order[]
}

/** One whole way to read a table. */
export interface Guess {
  table: Table
  split: Split
  decoding: Decoding
  /** The first glyph's code, or the code of each where the table names them. */
  codes: number | number[]
  /** From `resemblance`. */
  looks: number
  /** Whether its looks or its structure show that it is a font. */
  isFont: boolean
  rank: number
  fault?: UserError
}

/** Under this, the looks are chance, and say nothing about the order. */
export const LIKE_LETTERS = 0.25
const USUAL_FIRSTS = [0x20, 0x00, 0x30, 0x41]

const isWholeAscii = ({ glyphs }: Split): boolean => [95, 96].includes(glyphs.length)

function codeChoices(split: Split, file: CFile, first?: number): (number | number[])[] {
  if (first !== undefined) return [first]
  const labelled = labelledCodes(split.glyphs, file.comments)
  if (labelled && split.glyphs.some(({ code }) => code !== undefined)) return [labelled]
  if (isWholeAscii(split)) return [labelled?.[0] === 0x20 ? labelled : 0x20]
  const firsts = [...new Set([...USUAL_FIRSTS, ...range(1, 0x40)])]
  return labelled ? [labelled, ...firsts] : firsts
}

/** Opcodes on nearly every row settle the layout. Where they slip, a number is missing. */
function byOpcodes(split: Split): { isSettled: boolean; fault?: UserError } {
  if (split.length !== 5) return { isSettled: false }
  const misses = opcodeMisses(split)
  const isSettled = misses.length <= (split.glyphs.length * split.length) / 10
  const slip = split.fault && misses[0] !== undefined && misses[0] >= 10 ? misses[0] : undefined
  if (slip === undefined) return { isSettled }
  const { line } = split.glyphs[Math.floor(slip / 5)]!
  const fix = 'Each glyph needs five numbers, with 0 to 4 in bits 7-5.'
  return { isSettled: true, fault: atLine(line, 'a row is missing here, or is one too many.', fix) }
}

function* guessesFor(table: Table, split: Split, file: CFile, givens: Givens): Generator<Guess> {
  const { order, target } = givens
  const opcodes = byOpcodes(split)
  const choices = codeChoices(split, file, givens.first)
  for (const tried of order ? [order] : [...ORDERS, ...(givens.orders ?? [])]) {
    const isSettled = opcodes.isSettled && !isWiring(tried) && tried.hasOpcodes === true
    for (const decoding of decodingsOf(split, tried, givens)) {
      const { shape, draw, doubt } = decoding
      const prints: number[] = []
      const printAt = (index: number): number | undefined => {
        const glyph = split.glyphs[index]
        return glyph && (prints[index] ??= printOf(shape, draw(glyph.values)))
      }
      const suitsTarget = target ? +(target.kind === shape.kind) + +isSameShape(target, shape) : 0
      for (const codes of choices) {
        const isLabelled = Array.isArray(codes)
        const looks = resemblance(shape, (code) =>
          printAt(isLabelled ? codes.indexOf(code) : code - codes),
        )
        const isLike =
          looks >= LIKE_LETTERS + (isLabelled || USUAL_FIRSTS.includes(codes) ? 0 : 0.1)
        const isWhole = isWholeAscii(split) && !split.fault
        const isOrdered = isLabelled && split.glyphs.length >= 10
        const rank =
          (isLike ? looks : 0) +
          (isSettled ? 1 : 0) +
          (isWhole ? 0.1 : 0) +
          (isLabelled ? 0.1 : 0) +
          (split.fault ? -0.02 : 0) +
          (split.hasWidths ? 0.01 : 0) +
          (file.passedOver.has(table) ? -0.3 : 0) +
          suitsTarget * (isLike ? 0.15 : 0.04) -
          doubt
        const isFont = isLike || isSettled || isWhole || isOrdered
        const fault = table.fault ?? (isSettled ? opcodes.fault : undefined) ?? split.fault
        yield { table, split, decoding, codes, looks, isFont, rank, fault }
      }
    }
  }
}

/** The likeliest way to read a table. Of equals, the plainest wins. */
export function guess(table: Table, file: CFile, givens: Givens): Guess | undefined {
  let best: Guess | undefined
  for (const split of splitsOf(table))
    for (const next of guessesFor(table, split, file, givens))
      if (!best || isBetter(next, best)) best = next
  return best
}

export const isBetter = (a: Guess, b: Guess): boolean =>
  a.isFont === b.isFont ? a.rank > b.rank + 1e-9 : a.isFont
