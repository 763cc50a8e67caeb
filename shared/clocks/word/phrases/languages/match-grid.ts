import type { WordClock } from '../../schema'
import { withPhrases } from '../fitting/fit'
import { PlaceFinder } from '../fitting/places'
import { roundingOf } from '../rounding'
import { isSameTable, phraseTableOf } from '../table'
import { LANGUAGES } from './list'
import type { ChosenOptions, Language } from './schema'
import { languageTable } from './wording'

const MISSING_WORD_COST = 1000

const wordsOf = (language: Language, options: ChosenOptions): string[] => [
  ...new Set(languageTable(language, options).flatMap(({ words }) => words)),
]

/**
 * The wording that these letters spell best: ES IST and UHR where a grid has them, VYF where it has
 * no VIJF. Undefined if some word stays missing.
 */
export function detectOptions(
  language: Language,
  rows: WordClock['rows'],
): ChosenOptions | undefined {
  const finder = new PlaceFinder(rows)
  function wordCost(text: string): number {
    const [best] = finder.any(text)
    if (best!.cells.length === 0) return MISSING_WORD_COST
    // A word that stands straight was put there to be used.
    return finder.straight(text).length > 0 ? -text.length : best!.cost
  }
  const costsOf = (options: ChosenOptions): number[] => wordsOf(language, options).map(wordCost)
  const total = (options: ChosenOptions): number => costsOf(options).reduce((a, b) => a + b, 0)

  const detected = language.options.reduce<ChosenOptions>((chosen, { id, choices }) => {
    const tried = choices.map((choice) => ({ ...chosen, [id]: choice.id }))
    const totals = tried.map(total)
    return tried[totals.indexOf(Math.min(...totals))]!
  }, {})
  return costsOf(detected).includes(MISSING_WORD_COST) ? undefined : detected
}

/** The language that a grid was made for: most of its words stand straight, and none is missing. */
export function detectLanguage(
  rows: WordClock['rows'],
): { language: Language; options: ChosenOptions } | undefined {
  const finder = new PlaceFinder(rows)
  const shares = LANGUAGES.map((language) => {
    const words = wordsOf(language, language.wordings.short)
    return words.filter((text) => finder.straight(text).length > 0).length / words.length
  })
  const bestShare = Math.max(...shares)
  const language = LANGUAGES[shares.indexOf(bestShare)]!
  const options = bestShare > 1 / 2 ? detectOptions(language, rows) : undefined
  return options && { language, options }
}

/** The clock with these letters and the phrases that they suit, if those differ from its own. */
export function withDetectedWording(
  clock: WordClock,
  rows: WordClock['rows'],
): WordClock | undefined {
  const detected = detectLanguage(rows)
  if (!detected) return undefined
  const own = phraseTableOf(clock)
  const options = { ...detected.options, rounding: roundingOf(own) ?? 'down' }
  const table = languageTable(detected.language, options)
  if (isSameTable(table, own)) return undefined
  return withPhrases({ ...clock, rows, phrases: [] }, table, { id: detected.language.id, options })
}
