import { formatTimeOfDay, MINUTES_PER_DAY } from '../../../../base/time/time-of-day'
import { roundedToNearest, STEP_MINUTES } from '../rounding'
import type { PhraseTable } from '../table'
import { completeOptions } from './options'
import type { ChosenOptions, Language, Parts } from './schema'

const STEPS_PER_DAY = MINUTES_PER_DAY / STEP_MINUTES

function expand(parts: Parts, name: string, hour: number): string {
  const part = parts[name]
  if (part === undefined) throw new Error(`The language has no part "${name}".`)
  const text = typeof part === 'string' ? part : part[hour % part.length]!
  return text.replace(/\{(\w+)(\+1)?\}/g, (_, inner: string, next?: string) =>
    expand(parts, inner, next ? hour + 1 : hour),
  )
}

/** The words for every five minutes of the day. */
function wordsForDay(language: Language, chosen: ChosenOptions): string[][] {
  const choices = language.options.map(({ id, choices }) =>
    choices.find((choice) => choice.id === chosen[id])!,
  )
  const parts = choices.reduce<Parts>((all, { parts }) => ({ ...all, ...parts }), {
    opening: '',
    ...language.parts,
  })
  const spelling = choices.flatMap((choice) => Object.entries(choice.spelling ?? {}))
  return Array.from({ length: STEPS_PER_DAY }, (_, step) => {
    const time = formatTimeOfDay(step * STEP_MINUTES)
    const text = ['opening', time.slice(2)]
      .map((name) => expand(parts, name, Number(time.slice(0, 2))))
      .join(' ')
    return spelling
      .reduce((spelt, [from, to]) => spelt.replaceAll(from, to), text)
      .split(' ')
      .filter(Boolean)
  })
}

/** The language's phrases: for half a day, unless it tells noon from midnight. */
export function languageTable(language: Language, options: ChosenOptions = {}): PhraseTable {
  const chosen = completeOptions(language, options)
  const day = wordsForDay(language, chosen)
  const morning = day.slice(0, STEPS_PER_DAY / 2)
  const repeats = morning.every((words, step) => `${words}` === `${day[step + morning.length]}`)
  const steps = repeats ? morning : day
  const table = steps.map((words, step) => ({ time: formatTimeOfDay(step * STEP_MINUTES), words }))
  return chosen.rounding === 'nearest' ? roundedToNearest(table) : table
}
