import { UserError } from '../../../base/errors'
import { writeCsv } from '../../../base/text/csv'
import { quote } from '../../../base/text/lines'
import { readTable, type Column } from '../../../base/text/table'
import { formatTimeOfDay, parseTimeOfDay } from '../../../base/time/time-of-day'
import { toFaceLetters } from '../letters/letters'
import { MAX_PHRASE_WORDS, MAX_WORD_LENGTH } from '../schema'
import { inTimeOrder, type PhraseTable } from './table'

const TIME: Column<number> = {
  names: ['time', 'zeit', 'uhrzeit', 'tijd', 'heure', 'hora', 'ora', 'tid', 'czas', 'godzina'],
  read: parseTimeOfDay,
  expected: 'a time',
  fix: 'Write a time from 00:00 to 23:59, such as 13:05 or 1:05 PM.',
}

const PHRASE: Column<string> = {
  names: ['phrase', 'text', 'words', 'satz', 'zin', 'tekst', 'frase', 'fras', 'fraza'],
  read: (cell) => cell,
  expected: 'a phrase',
  fix: 'Part its words with spaces.',
}

/** A typed time as HH:MM. */
export function readTime(text: string): string {
  const minute = TIME.read(text)
  if (minute !== undefined) return formatTimeOfDay(minute)
  throw new UserError(`${quote(text)} is not a time.`, { fix: TIME.fix })
}

/** The words of a typed phrase, as a face holds them. `where` begins a message: "Line 4". */
export function readWords(phrase: string, where: string): string[] {
  const words = toFaceLetters(phrase).split(/\s+/).filter(Boolean)
  if (words.length > MAX_PHRASE_WORDS)
    throw new UserError(`${where} has ${words.length} words: ${quote(phrase)}.`, {
      fix: `Shorten it to ${MAX_PHRASE_WORDS} at most.`,
    })
  const long = words.find((word) => word.length > MAX_WORD_LENGTH)
  if (long === undefined) return words
  throw new UserError(`${where}: ${quote(long)} is longer than ${MAX_WORD_LENGTH} letters.`, {
    fix: 'Part the words with spaces.',
  })
}

/** A table that names each hour from 1 to 12, and no other, means by 12:05 the first hour. */
function countsFromTwelve(minutes: number[]): boolean {
  const hours = new Set(minutes.map((minute) => Math.floor(minute / 60)))
  return hours.size === 12 && [...hours].every((hour) => hour >= 1 && hour <= 12)
}

export function readPhrases(text: string): { table: PhraseTable; notes: string[] } {
  const { rows, notes } = readTable(text, [TIME, PHRASE])
  const fromTwelve = countsFromTwelve(rows.map(({ values }) => values[0]))
  if (fromTwelve) notes.push('The hours run from 1 to 12, so the table serves both half days.')

  const byTime = new Map<string, { line: number; words: string[] }>()
  for (const { line, values } of rows) {
    const time = formatTimeOfDay(fromTwelve ? values[0] % (12 * 60) : values[0])
    const words = readWords(values[1], `Line ${line}`)
    const earlier = byTime.get(time)
    if (earlier && earlier.words.join(' ') !== words.join(' ')) {
      const both = [earlier.words, words].map((said) => quote(said.join(' '))).join(' and ')
      throw new UserError(`Lines ${earlier.line} and ${line} are both for ${time}: ${both}.`, {
        fix: 'Remove one, or write afternoon times as 13:05 or 1:05 PM.',
      })
    }
    byTime.set(time, { line, words })
  }
  const table = [...byTime].map(([time, { words }]) => ({ time, words }))
  if (table.every(({ words }) => words.length === 0))
    throw new UserError('The table has times, but no phrases.', {
      fix: 'Give a CSV table with the columns time,phrase.',
    })
  return { table: inTimeOrder(table), notes }
}

export function writePhrases(table: PhraseTable): string {
  return writeCsv([['time', 'phrase'], ...table.map(({ time, words }) => [time, words.join(' ')])])
}
