/** Parsers for the arguments that several commands take. */
import { InvalidArgumentError } from 'commander'

export function wholeNumber(least: number, most: number, orElse = ''): (text: string) => number {
  return (text) => {
    const number = Number(text)
    if (/^[+-]?\d+$/.test(text) && number >= least && number <= most) return number
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}${orElse}.`)
  }
}

/** From 0 up, with a decimal point or a comma. In 1,000 the comma could be either. */
export function amount(text: string): number {
  const number = Number(text.replace(',', '.'))
  const isAmbiguous = /^[1-9]\d{0,2},\d{3}$/.test(text)
  if (text.trim() !== '' && Number.isFinite(number) && number >= 0 && !isAmbiguous) return number
  throw new InvalidArgumentError('Give a number from 0 up, such as 1000 or 2.5.')
}

/** A HEX file to write. A design that is named by mistake would be lost. */
export function hexOutput(path: string): string {
  if (!/\.json$/i.test(path)) return path
  throw new InvalidArgumentError('That is the name of a design. Give one such as clock.hex.')
}
