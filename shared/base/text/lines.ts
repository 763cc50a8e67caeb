import { UserError } from '../errors'
import { cleanText, lineAt, withoutInvisibles } from './decode'

export const MAX_TABLE_CHARACTERS = 1_000_000

/**
 * Cleans a table's or a grid's text, and blanks Excel's `sep=;` and Markdown's fences and rules.
 */
export function cleanTableText(text: string): string {
  if (text.length > MAX_TABLE_CHARACTERS)
    throw new UserError('This is more than a million characters: too long for a table or a grid.', {
      fix: 'Check that it is the right file.',
    })
  const clean = withoutInvisibles(cleanText(text))
    .replace(/^"?sep=.+/i, '')
    .replace(/^```\w*[ \t]*$/gm, '')
    .replace(/^[-:| ]+$/gm, (line) => (line.includes('---') && line.includes('|') ? '' : line))
  const control = clean.search(/(?!\s)\p{Cc}/u)
  if (control < 0) return clean
  const line = lineAt(clean, control)
  throw new UserError(`Line ${line} holds a control character, which no face can show.`, {
    fix: 'Type that line again.',
  })
}

/** Quotes the user's text for a message: on one line, and cut to 40 characters. */
export function quote(text: string): string {
  const letters = [...text.slice(0, 200).replace(/[\s\p{Cc}]+/gu, ' ')]
  return `"${letters.slice(0, 40).join('')}${letters.length > 40 ? '…' : ''}"`
}

export const titleNote = (line: number, text: string): string =>
  `Line ${line}, ${quote(text)}, was taken as a title.`
