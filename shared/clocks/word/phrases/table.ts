import type { WordClock } from '../schema'

export interface PhraseRow {
  /** HH:MM. The row holds until the next one. */
  time: string
  /** The words as they are spelt, in the order in which they are read. */
  words: string[]
}

/** What a clock says, apart from where its words stand. The times rise. */
export type PhraseTable = PhraseRow[]

export function phraseTableOf({
  words,
  phrases,
}: Pick<WordClock, 'words' | 'phrases'>): PhraseTable {
  const texts = new Map(words.map(({ id, text }) => [id, text]))
  return phrases.map(({ time, words: ids }) => ({ time, words: ids.map((id) => texts.get(id)!) }))
}

export const inTimeOrder = (table: PhraseTable): PhraseTable =>
  table.toSorted((a, b) => (a.time < b.time ? -1 : 1))

export const isSameTable = (a: PhraseTable, b: PhraseTable): boolean =>
  JSON.stringify(a) === JSON.stringify(b)
