import { toFaceLetters } from '../grid'

/** Word processors curl the apostrophe of O'CLOCK. Grid and phrases must agree on it. */
export const typedLetters = (text: string): string => toFaceLetters(text).replace(/[‘’]/g, "'")

/** Letters as a reader counts them: each with its accents and vowel signs. */
export function splitLetters(text: string): string[] {
  // The segmenter is slow to start, and Latin text has no need of it.
  if (/^[ -\u024f]*$/.test(text)) return [...text]
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)
}
