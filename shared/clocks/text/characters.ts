import { DIGITS } from '../../core/fonts/characters'
import { charactersOf, NAME_FIELDS, parseFormat, type FormatToken } from './format'
import type { TextClock } from './schema'

const tokensOf = ({ time, date }: TextClock): FormatToken[] =>
  [time.format, date?.format ?? ''].flatMap(parseFormat)

/** The lists of names that a format draws on. */
export function usedNames(clock: TextClock): (typeof NAME_FIELDS)[number][] {
  const tokens = tokensOf(clock)
  return NAME_FIELDS.filter((field) =>
    tokens.some((token) => 'name' in token && token.name === field),
  )
}

/**
 * Every character that the clock can show without a serial command. Dashes show while it is not
 * set.
 */
export function neededCharacters(clock: TextClock): string[] {
  const literals = tokensOf(clock).flatMap((token) => ('text' in token ? [token.text] : []))
  const texts = [
    ...usedNames(clock).flatMap((field) => clock.names[field]),
    clock.message?.text ?? '',
  ]
  const all = new Set([...DIGITS, '-', ...literals, ...texts.flatMap(charactersOf)])
  return [...all].filter((character) => character !== ' ')
}
