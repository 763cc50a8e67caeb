/** Typed, pasted and imported text all becomes a face's letters here, so grid and phrases agree. */
import { withoutInvisibles } from '../../../base/text/decode'

/** Word processors curl the apostrophe of O'CLOCK, and many keyboards offer an accent for it. */
const APOSTROPHES = /[‘’´`ʼ]/g

export const withPlainApostrophes = (text: string): string => text.replace(APOSTROPHES, "'")

/** Letters as a face holds them: composed, and in capitals, except that ß stays one letter. */
export function toFaceLetters(text: string): string {
  return withPlainApostrophes(withoutInvisibles(text))
    .normalize('NFC')
    .replace(/[^ß]+/g, (part) => part.toUpperCase())
    .normalize('NFC')
}

/** Splits text into graphemes: each letter with its accents and vowel signs. */
export function splitLetters(text: string): string[] {
  // The segmenter is slow to start, and Latin text has no need of it.
  if (/^[ -\u024f]*$/.test(text)) return [...text]
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)
}

export const isFreeCell = (text: string): boolean => /^[.*\s]?$/.test(text)

/** Typed text as the contents of cells. An apostrophe stays with the letter before it, as in O'. */
export function toCells(text: string): string[] {
  const cells = toFaceLetters(text).match(/\P{M}\p{M}{0,3}'?/gu) ?? []
  return cells.map((cell) => (isFreeCell(cell) ? '' : cell))
}
