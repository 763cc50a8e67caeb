import type { Font } from './schema'

/** Letters that Unicode does not decompose into a base letter and a mark. */
const BASE_LETTERS: Record<string, string> = { ł: 'l', ø: 'o', đ: 'd', ß: 's', ı: 'i', '’': "'" }

/** The character itself if the font has it; else its other case; else the same without its accent. */
export function availableCharacter(font: Font, character: string): string | undefined {
  const base = BASE_LETTERS[character.toLowerCase()] ?? [...character.normalize('NFD')][0]!
  const isUpper = character !== character.toLowerCase()
  return [character, isUpper ? base.toUpperCase() : base]
    .flatMap((each) => [each, each.toUpperCase(), each.toLowerCase()])
    .find((each) => Object.hasOwn(font.glyphs, each))
}
