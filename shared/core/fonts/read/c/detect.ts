import type { UserError } from '../../../../base/errors'
import { range } from '../../../../base/lists'
import { isWiring, ORDERS, type BitOrder } from '../../orders'
import { isSameShape } from '../../shape'
import { lineError } from '../source'
import { decodingsOf, opcodeMisses, type Decoding, type DecodingHints } from './decodings'
import type { CFile } from './file'
import { labelledCodes } from './labels'
import { fingerprintOf, fontSimilarity } from './similarity'
import { splitsOf, type TableSplit } from './splits'
import type { CTable } from './tables'

export interface DetectionOptions extends DecodingHints {
  order?: BitOrder
  first?: number
  /** More orders to try, such as the builder's own. */
  orders?: readonly BitOrder[]
}

/** One complete interpretation of a table. */
export interface TableGuess {
  table: CTable
  split: TableSplit
  decoding: Decoding
  /** The first glyph's code, or the code of each where the table names them. */
  codes: number | number[]
  /** The glyphs' `fontSimilarity`. */
  similarity: number
  /** Whether the table's glyphs or its structure show that it is a font. */
  isFont: boolean
  rank: number
  fault?: UserError
}

/** A similarity below this can be chance, and says nothing about the bit order. */
export const MIN_SIMILARITY = 0.25
const USUAL_FIRST_CODES = [0x20, 0x00, 0x30, 0x41]

const isWholeAscii = ({ glyphs }: TableSplit): boolean => [95, 96].includes(glyphs.length)

function codeChoices(split: TableSplit, file: CFile, first?: number): (number | number[])[] {
  if (first !== undefined) return [first]
  const labelled = labelledCodes(split.glyphs, file.comments)
  if (labelled && split.glyphs.some(({ code }) => code !== undefined)) return [labelled]
  if (isWholeAscii(split)) return [labelled?.[0] === 0x20 ? labelled : 0x20]
  const firsts = [...new Set([...USUAL_FIRST_CODES, ...range(1, 0x40)])]
  return labelled ? [labelled, ...firsts] : firsts
}

/** Opcodes on nearly every row mean the SCD layout. Where they go out of step, a row is missing. */
function checkOpcodes(split: TableSplit): { isScdLayout: boolean; fault?: UserError } {
  if (split.length !== 5) return { isScdLayout: false }
  const misses = opcodeMisses(split)
  const isScdLayout = misses.length <= (split.glyphs.length * split.length) / 10
  const firstMiss =
    split.fault && misses[0] !== undefined && misses[0] >= 10 ? misses[0] : undefined
  if (firstMiss === undefined) return { isScdLayout }
  const { line } = split.glyphs[Math.floor(firstMiss / 5)]!
  const fix = 'Each glyph needs five numbers, with 0 to 4 in bits 7-5.'
  return {
    isScdLayout: true,
    fault: lineError(line, 'a row is missing here, or is one too many.', fix),
  }
}

function* guessesFor(
  table: CTable,
  split: TableSplit,
  file: CFile,
  options: DetectionOptions,
): Generator<TableGuess> {
  const { order, target } = options
  const opcodes = checkOpcodes(split)
  const choices = codeChoices(split, file, options.first)
  for (const tried of order ? [order] : [...ORDERS, ...(options.orders ?? [])]) {
    const isScdLayout = opcodes.isScdLayout && !isWiring(tried) && tried.hasOpcodes === true
    for (const decoding of decodingsOf(split, tried, options)) {
      const { shape, draw, penalty } = decoding
      const fingerprints: number[] = []
      const fingerprintAt = (index: number): number | undefined => {
        const glyph = split.glyphs[index]
        return glyph && (fingerprints[index] ??= fingerprintOf(shape, draw(glyph.values)))
      }
      const targetMatch = target ? +(target.kind === shape.kind) + +isSameShape(target, shape) : 0
      for (const codes of choices) {
        const isLabelled = Array.isArray(codes)
        const similarity = fontSimilarity(shape, (code) =>
          fingerprintAt(isLabelled ? codes.indexOf(code) : code - codes),
        )
        const isSimilar =
          similarity >= MIN_SIMILARITY + (isLabelled || USUAL_FIRST_CODES.includes(codes) ? 0 : 0.1)
        const isWhole = isWholeAscii(split) && !split.fault
        const isOrdered = isLabelled && split.glyphs.length >= 10
        const rank =
          (isSimilar ? similarity : 0) +
          (isScdLayout ? 1 : 0) +
          (isWhole ? 0.1 : 0) +
          (isLabelled ? 0.1 : 0) +
          (split.fault ? -0.02 : 0) +
          (split.hasWidths ? 0.01 : 0) +
          (file.inactive.has(table) ? -0.3 : 0) +
          targetMatch * (isSimilar ? 0.15 : 0.04) -
          penalty
        const isFont = isSimilar || isScdLayout || isWhole || isOrdered
        const fault = table.fault ?? (isScdLayout ? opcodes.fault : undefined) ?? split.fault
        yield { table, split, decoding, codes, similarity, isFont, rank, fault }
      }
    }
  }
}

/** The likeliest interpretation of a table. A tie goes to the simplest, which is tried first. */
export function bestGuess(
  table: CTable,
  file: CFile,
  options: DetectionOptions,
): TableGuess | undefined {
  let best: TableGuess | undefined
  for (const split of splitsOf(table))
    for (const next of guessesFor(table, split, file, options))
      if (!best || isBetter(next, best)) best = next
  return best
}

export const isBetter = (a: TableGuess, b: TableGuess): boolean =>
  a.isFont === b.isFont ? a.rank > b.rank + 1e-9 : a.isFont
