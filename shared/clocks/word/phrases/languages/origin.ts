import type { WordClock } from '../../schema'
import { LANGUAGES } from './list'
import { optionsOf } from './options'
import type { ChosenOptions, Language } from './schema'

/** The language that a design names, if we have it. An unknown choice counts as the default. */
export function knownOrigin(
  named: WordClock['language'],
): { language: Language; options: ChosenOptions } | undefined {
  const language = LANGUAGES.find(({ id }) => id === named?.id)
  if (!named || !language) return undefined
  const chosen = optionsOf(language).map(({ id, choices }) => {
    const choice = choices.find((own) => own.id === named.options[id]) ?? choices[0]!
    return [id, choice.id] as const
  })
  return { language, options: Object.fromEntries(chosen) }
}
