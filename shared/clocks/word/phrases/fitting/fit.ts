import { UserError } from '../../../../base/errors'
import { listOf } from '../../../../base/text/prose'
import { toMinute } from '../../../../base/time/time-of-day'
import { isRightToLeft, mirroredFace, mirroredRows } from '../../letters/right-to-left'
import { MAX_WORDS, type Word, type WordClock } from '../../schema'
import { isSameTable, phraseTableOf, type PhraseTable } from '../table'
import type { WordPlace } from './costs'
import { fitPhrase, type BoundsCache } from './phrase'
import { PlaceFinder } from './places'
import { unifyPlaces } from './unify'

export type Wording = Pick<WordClock, 'words' | 'phrases'>

/** Where each phrase of `kept` stands, if the grid still spells it there. */
function keptPlaces({ words, phrases }: Wording, finder: PlaceFinder): Map<string, WordPlace[]> {
  const byId = new Map(words.map((word) => [word.id, word]))
  return new Map(
    phrases
      .map((phrase) => phrase.words.map((id) => byId.get(id)!))
      .filter((lit) => lit.every(({ text, cells }) => finder.spells(cells, text)))
      .map((lit) => [
        lit.map(({ text }) => text).join(' '),
        lit.map(({ cells }) => finder.placeOf([...cells])),
      ]),
  )
}

/** A word for each place, in the order of the grid. Those of one text are ZEHN, ZEHN#2 and so on. */
export function assignWordIds(
  table: PhraseTable,
  rows: { words: readonly string[]; places: Pick<WordPlace, 'cells'>[] }[],
): Wording {
  const byKey = new Map<string, Word>()
  const lit = rows.map(({ words, places }) =>
    words.map((text, at) => {
      const { cells } = places[at]!
      const key = `${cells} ${text}`
      if (!byKey.has(key)) byKey.set(key, { id: '', text, cells })
      return byKey.get(key)!
    }),
  )
  const start = ({ cells }: Word): number => cells[0] ?? Number.MAX_SAFE_INTEGER
  const words = [...byKey.values()].sort((a, b) => start(a) - start(b))
  if (words.length > MAX_WORDS)
    throw new UserError(`These phrases need ${words.length} different words.`, {
      fix: `A face holds at most ${MAX_WORDS}. Part the words with spaces, so that phrases share them.`,
    })
  const ids = new Set<string>()
  for (const word of words) {
    word.id = word.text
    for (let count = 2; ids.has(word.id); count++) word.id = `${word.text}#${count}`
    ids.add(word.id)
  }
  const phrases = table.map(({ time }, row) => ({ time, words: lit[row]!.map(({ id }) => id) }))
  return { words, phrases }
}

function fitFromLeft(rows: WordClock['rows'], table: PhraseTable, kept?: Wording): Wording {
  const finder = new PlaceFinder(rows)
  const staying = kept ? keptPlaces(kept, finder) : new Map<string, WordPlace[]>()
  const known = new Map(staying)
  const bounds: BoundsCache = new Map()
  const fitted = table.map(({ time, words }) => {
    const phrase = words.join(' ')
    if (!known.has(phrase)) known.set(phrase, fitPhrase(words, finder, bounds))
    const places = [...known.get(phrase)!]
    return { minute: toMinute(time), words, places, isKept: staying.has(phrase) }
  })
  unifyPlaces(fitted, finder)
  return assignWordIds(table, fitted)
}

/**
 * Finds the table's words in the grid, in the most readable way. A word that is not there gets no
 * cells. Phrases that `kept` already shows correctly stay where they are.
 */
export function fitWords(rows: WordClock['rows'], table: PhraseTable, kept?: Wording): Wording {
  if (!isRightToLeft(table.flatMap(({ words }) => words))) return fitFromLeft(rows, table, kept)
  const mirrored = mirroredRows(rows)
  const fitted = fitFromLeft(mirrored, table, kept && mirroredFace({ ...kept, rows }))
  return { ...fitted, words: mirroredFace({ ...fitted, rows: mirrored }).words }
}

function withColourFrom(earlier: readonly Word[], word: Word): Word {
  const sameText = earlier.filter(({ text }) => text === word.text)
  const { colour } =
    sameText.find(({ cells }) => `${cells}` === `${word.cells}`) ??
    sameText.find(({ id }) => id === word.id) ??
    sameText[0] ??
    {}
  return colour ? { ...word, colour } : word
}

export function withWording(clock: WordClock, { words, phrases }: Wording): WordClock {
  return { ...clock, phrases, words: words.map((word) => withColourFrom(clock.words, word)) }
}

/** The clock with these letters, and all its words found again. They keep their colours. */
export function withGrid(clock: WordClock, rows: WordClock['rows']): WordClock {
  return withWording({ ...clock, rows }, fitWords(rows, phraseTableOf(clock)))
}

/** The clock with these phrases, from `language` if given. Unchanged ones keep their cells. */
export function withPhrases(
  clock: WordClock,
  table: PhraseTable,
  language?: WordClock['language'],
): WordClock {
  const changed = withWording(clock, fitWords(clock.rows, table, clock))
  if (language) changed.language = language
  else if (!isSameTable(table, phraseTableOf(clock))) delete changed.language
  return changed
}

const MAX_WORDS_NAMED = 4

/** Whether all the words are on the face, or which are not. */
export function describeFit({ words }: Wording): string {
  const missing = words.filter(({ cells }) => cells.length === 0).map(({ text }) => text)
  if (missing.length === 0) return 'Every word is on the face.'
  return `Not on the face: ${listOf(missing, MAX_WORDS_NAMED)}.`
}
