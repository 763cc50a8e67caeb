import { UserError } from '../../../../base/errors'
import type { ChosenOptions, Language, LanguageOption } from './schema'

export const ROUNDING: LanguageOption = {
  id: 'rounding',
  label: 'Rounding',
  choices: [
    { id: 'down', label: 'Down' },
    { id: 'nearest', label: 'To the nearest' },
  ],
}

/** The language's own options, and those that every language has. */
export function optionsOf(language: Language): LanguageOption[] {
  return [...language.options, ROUNDING]
}

const listIds = (items: readonly { id: string }[]): string => items.map(({ id }) => id).join(', ')

/** A choice for every option: the one given, or else the default. */
export function completeOptions(language: Language, chosen: ChosenOptions = {}): ChosenOptions {
  const options = optionsOf(language)
  for (const [id, choice] of Object.entries(chosen)) {
    const option = options.find((option) => option.id === id)
    if (!option)
      throw new UserError(`${language.name} has no option "${id}".`, {
        fix: `Use one of ${listIds(options)}.`,
      })
    if (!option.choices.some(({ id }) => id === choice))
      throw new UserError(`The option "${id}" of ${language.name} cannot be "${choice}".`, {
        fix: `Use one of ${listIds(option.choices)}.`,
      })
  }
  return Object.fromEntries(options.map(({ id, choices }) => [id, chosen[id] ?? choices[0]!.id]))
}
