import { lineError } from '../source'

export interface CToken {
  text: string
  line: number
}

export interface Lexed {
  /** A directive starts with the token `#` and ends with a line break. */
  tokens: CToken[]
  /** The last comment on each line, without its marks. */
  comments: Map<number, string>
  notes: string[]
}

const TOKEN = new RegExp(
  [
    String.raw`(?<gap>(?:[^\S\n]|[\u200b\u2060\u00ad]|\\[^\S\n]*\n)+)`,
    String.raw`\/\/(?<rest>[^\n]*)`,
    String.raw`\/\*(?<block>[^]*?)(?<end>\*\/|$)`,
    String.raw`"(?:[^"\\\n]|\\.){0,5000}"`,
    String.raw`'(?:[^'\\\n]|\\.\w{0,3})'`,
    String.raw`\d[\w.]*(?:'\w+)*`,
    String.raw`\w+|<<|>>|&&|\|\||[=!<>]=|[^]`,
  ].join('|'),
  'gu',
)

export function lex(text: string): Lexed {
  const lexed: Lexed = { tokens: [], comments: new Map(), notes: [] }
  const continued: number[] = []
  let line = 1
  let inDirective = false
  for (const match of text.matchAll(TOKEN)) {
    const { gap, rest, block, end } = match.groups!
    const [whole] = match
    if (end === '')
      throw lineError(line, 'the comment that starts here never ends.', 'Close it with */.')
    const comment = rest ?? block
    if (comment !== undefined) lexed.comments.set(line, comment.trim())
    else if (!gap && (whole !== '\n' || inDirective)) lexed.tokens.push({ text: whole, line })
    if (rest?.trimEnd().endsWith('\\')) continued.push(line)
    if (whole === '#' || whole === '\n') inDirective = whole === '#'
    for (let at = whole.indexOf('\n'); at >= 0; at = whole.indexOf('\n', at + 1)) line++
  }
  if (continued.length > 0)
    lexed.notes.push(
      `Line ${continued.slice(0, 5).join(', ')}: a comment ends in a backslash, so a compiler would swallow the next line. It was read as its author meant it.`,
    )
  return lexed
}
