import type { Font } from './schema'

/** Letters that Unicode does not take apart into a plain one and its mark. */
const PLAIN: Record<string, string> = { ł: 'l', ø: 'o', đ: 'd', ß: 's', ı: 'i', '’': "'" }

/** The character itself if the font has it; else its other case; else the same without its accent. */
export function standIn(font: Font, character: string): string | undefined {
  const plain = PLAIN[character.toLowerCase()] ?? [...character.normalize('NFD')][0]!
  const isUpper = character !== character.toLowerCase()
  return [character, isUpper ? plain.toUpperCase() : plain]
    .flatMap((each) => [each, each.toUpperCase(), each.toLowerCase()])
    .find((each) => Object.hasOwn(font.glyphs, each))
}
