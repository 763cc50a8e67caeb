import { DIGITS } from '../../core/fonts/characters'
import { charactersOf, NAME_FIELDS, parseFormat, type Token } from './format'
import type { TextClock } from './schema'

const tokensOf = ({ time, date }: TextClock): Token[] =>
  [time.format, date?.format ?? ''].flatMap(parseFormat)

/** The lists of names that a format draws on. */
export function usedNames(clock: TextClock): (typeof NAME_FIELDS)[number][] {
  const tokens = tokensOf(clock)
  return NAME_FIELDS.filter((field) =>
    tokens.some((token) => 'name' in token && token.name === field),
  )
}

/** Every character that the clock can come to show by itself. Dashes ask for it to be set. */
export function neededCharacters(clock: TextClock): string[] {
  const literals = tokensOf(clock).flatMap((token) => ('text' in token ? [token.text] : []))
  const texts = [
    ...usedNames(clock).flatMap((field) => clock.names[field]),
    clock.message?.text ?? '',
  ]
  const all = new Set([...DIGITS, '-', ...literals, ...texts.flatMap(charactersOf)])
  return [...all].filter((character) => character !== ' ')
}
