import { charactersOf, litParts } from './glyphs'
import type { Font } from './schema'

export interface LookAlike {
  characters: [string, string]
  /** How many segments or dots tell them apart. */
  difference: number
}

/** Pairs that readers confuse even where the glyphs differ slightly. */
const CONFUSABLE = ['0O', '0D', '1I', '1l', 'Il', '2Z', '5S', '6G', '8B', '9g', 'UV']

/** A difference of one dot in twelve goes unnoticed. One whole segment is always seen. */
const DOTS_PER_UNNOTICED = 12

/** Letters and digits that could be read as each other. The two cases of one letter may agree. */
export function findLookAlikes(font: Font): LookAlike[] {
  const drawn = charactersOf(font)
    .filter((character) => /[\p{L}\p{N}]/u.test(character))
    .map((character) => {
      const lit = litParts(font, font.glyphs[character]!)
      return { character, lit, key: lit.map(Number).join('') }
    })
    .filter(({ lit }) => lit.includes(true))
  const found = new Map<string, LookAlike>()

  const firstWith = new Map<string, string>()
  for (const { character, key } of drawn) {
    const first = firstWith.get(key)
    if (!first) firstWith.set(key, character)
    else if (first.toUpperCase() !== character.toUpperCase())
      found.set(first + character, { characters: [first, character], difference: 0 })
  }

  const maxUnnoticed = font.kind === 'dots' ? (font.width * font.height) / DOTS_PER_UNNOTICED : 0
  for (const pair of CONFUSABLE) {
    const [a, b] = drawn.filter(({ character }) => pair.includes(character))
    if (!a || !b) continue
    const difference = a.lit.filter((isLit, part) => isLit !== b.lit[part]).length
    if (difference <= maxUnnoticed)
      found.set(pair, { characters: [a.character, b.character], difference })
  }
  return [...found.values()]
}
