import { sizeOf } from '../letters/grid'
import { toCells } from '../letters/letters'
import type { PhraseTable } from '../phrases/table'
import type { Word, WordClock } from '../schema'
import { positionOf, type TaskPhrase, type TaskWord } from './task'

/** What the cells of a word hold, if it is placed afresh. */
function lettersOf(text: string): string[] {
  const cells = toCells(text)
  return cells.join('') === text && !cells.includes('') ? cells : [...text]
}

export function phrasesOfTable(table: PhraseTable): TaskPhrase[] {
  const words = new Map<string, TaskWord>()
  const wordOf = (text: string): TaskWord =>
    words.get(text) ?? words.set(text, { letters: lettersOf(text) }).get(text)!
  return table.map(({ time, words: texts }) => ({ time, words: texts.map(wordOf) }))
}

/** A word as it stands on the face, with cells such as IJ. Undefined if it is not spelt there. */
export function placedWord(
  rows: WordClock['rows'],
  { text, cells }: Word,
): Required<TaskWord> | undefined {
  const pinnedAt = cells.map((cell) => positionOf(cell, sizeOf(rows).width))
  const letters = pinnedAt.map(({ row, column }) => rows[row]![column]!)
  return letters.join('') === text && !letters.includes('') ? { letters, pinnedAt } : undefined
}

/** The clock's own phrases. A word that is pinned stays where it stands. */
export function phrasesOfClock(
  { rows, words, phrases }: Pick<WordClock, 'rows' | 'words' | 'phrases'>,
  isPinned: (word: Word) => boolean = () => false,
): TaskPhrase[] {
  const byId = new Map(
    words.map((word): [string, TaskWord] => {
      const placed = placedWord(rows, word)
      if (placed && isPinned(word)) return [word.id, placed]
      return [word.id, { letters: placed?.letters ?? lettersOf(word.text) }]
    }),
  )
  return phrases.map(({ time, words: ids }) => ({ time, words: ids.map((id) => byId.get(id)!) }))
}

/** Typed text as the letters of a name. Spaces take no cell. */
export const nameLetters = (text: string): string[] => toCells(text).filter(Boolean)
