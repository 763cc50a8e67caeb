/** Parsers for the arguments that several commands take. */
import { InvalidArgumentError } from 'commander'

export function integerParser(
  min: number,
  max: number,
  alternatives = '',
): (text: string) => number {
  return (text) => {
    const number = Number(text)
    if (/^[+-]?\d+$/.test(text) && number >= min && number <= max) return number
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}${alternatives}.`)
  }
}

/** Accepts a decimal point or a decimal comma. Refuses 1,000, where the comma could be either. */
export function parseNonNegative(text: string): number {
  const number = Number(text.replace(',', '.'))
  const isAmbiguous = /^[1-9]\d{0,2},\d{3}$/.test(text)
  if (text.trim() !== '' && Number.isFinite(number) && number >= 0 && !isAmbiguous) return number
  throw new InvalidArgumentError('Give a number from 0 up, such as 1000 or 2.5.')
}

/** Refuses a .json path, so that a design named by mistake is not overwritten. */
export function parseHexOutputPath(path: string): string {
  if (!/\.json$/i.test(path)) return path
  throw new InvalidArgumentError('That is the name of a design. Give one such as clock.hex.')
}
