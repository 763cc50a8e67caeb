import { hexDigits } from '../../base/bits'
import { UserError } from '../../base/errors'
import { range } from '../../base/lists'

const MAX_CODE_POINT = 0x10ffff
const MAX_LISTED = 24

export const codeOf = (character: string): number => character.codePointAt(0)!

/** A code point's name, such as U+00C4. */
export const codeName = (code: number): string => `U+${hexDigits(code, 4)}`

export const byCode = (a: string, b: string): number => codeOf(a) - codeOf(b)

export const DIGITS = [...'0123456789']
export const PRINTABLE_ASCII = range(0x20, 0x7e).map((code) => String.fromCodePoint(code))

/** False for control codes, surrogates, and characters that NFC normalisation would replace. */
export function canHaveGlyph(code: number): boolean {
  if (!Number.isInteger(code) || code < 0 || code > MAX_CODE_POINT) return false
  const character = String.fromCodePoint(code)
  return !/[\p{Cc}\p{Cs}]/u.test(character) && character.normalize('NFC') === character
}

/** The character itself, or a name for one that cannot be seen. */
export function nameOf(character: string): string {
  if (character === ' ') return 'space'
  return /[\p{C}\p{Z}\p{M}]/u.test(character) ? codeName(codeOf(character)) : character
}

export function listCharacters(characters: readonly string[]): string {
  const more = characters.length - MAX_LISTED
  const listed = characters.slice(0, MAX_LISTED).map(nameOf).join(' ')
  return more > 0 ? `${listed} and ${more} more` : listed
}

/** Reads `A`, `65`, `0x41` or `U+0041`. A lone digit is that digit's character only in quotes. */
export function readCode(text: string): number {
  const bare = text.trim()
  const quoted = /^'(.)'$/u.exec(bare)?.[1] ?? /^\D$/u.exec(bare)?.[0]
  const code = quoted ? codeOf(quoted) : Number(bare.replace(/^U\+/i, '0x') || NaN)
  if (Number.isInteger(code) && code >= 0 && code <= MAX_CODE_POINT) return code
  throw new UserError(`"${text}" is no character's code.`, { fix: 'Write it as 0x20, 32 or A.' })
}

const RANGE_END = String.raw`(?:U\+|0x)[\dA-F]{2,6}|\S`
const RANGE = new RegExp(`(${RANGE_END})(?:-(${RANGE_END}))?`, 'giu')

/** Reads a list such as `0-9 A-Z Ä€ U+0410-U+044F`. Spaces separate; a space itself is `U+20`. */
export function readRanges(text: string): [first: number, last: number][] {
  const read = (end: string): number => (end.length > 2 ? readCode(end) : codeOf(end))
  return [...text.normalize('NFC').matchAll(RANGE)].map(([, first = '', last = first]) => {
    const ends = [read(first), read(last)]
    return [Math.min(...ends), Math.max(...ends)]
  })
}

/** The reverse of `readRanges`, for codes in rising order. */
export function writeRanges(codes: readonly number[]): string {
  const runs: number[][] = []
  for (const code of codes) {
    if (runs.at(-1)?.at(-1) === code - 1) runs.at(-1)!.push(code)
    else runs.push([code])
  }
  const write = (code: number): string =>
    /[\p{L}\p{N}]/u.test(String.fromCodePoint(code)) ? String.fromCodePoint(code) : codeName(code)
  return runs
    .map((run) => (run.length > 1 ? `${write(run[0]!)}-${write(run.at(-1)!)}` : write(run[0]!)))
    .join(' ')
}
