import { UserError } from '../errors'

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]

/** What Windows-1252 has at 80-9F. Some Node releases decode that range as Latin-1. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** UTF-16 without a BOM shows in its zero bytes: line ends, digits and punctuation all have one. */
function detectUtf16WithoutBom(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 4096)
  const zeros = [0, 0]
  start.forEach((byte, index) => (zeros[index % 2]! += Number(byte === 0)))
  const [even = 0, odd = 0] = zeros
  const lineEnds = start.filter((byte) => byte === 0x0a).length
  if (bytes.length % 2 === 1 || even === odd || even + odd <= lineEnds / 2) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

/** The number of the line that holds `offset`, counted from 1. */
export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split('\n').length

/** Read as Windows-1252, a UTF-8 file with one stray byte would have every accent garbled. */
function checkNotMixedEncoding(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes)
  const invalidCount = text.length - text.replaceAll('\ufffd', '').length
  const validCount = text.replace(/[\p{ASCII}\ufffd]+/gu, '').length
  if (validCount <= invalidCount) return
  const line = lineAt(text, text.indexOf('\ufffd'))
  throw new UserError(
    `Line ${line} has a letter in another encoding than the rest, which is UTF-8.`,
    {
      fix: 'Type that letter again, and save the file as UTF-8.',
    },
  )
}

function decodeBytes(bytes: Uint8Array): string {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))
  const encoding = marked?.[0] ?? detectUtf16WithoutBom(bytes)
  if (encoding) return new TextDecoder(encoding).decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    checkNotMixedEncoding(bytes)
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252_HIGH[code.charCodeAt(0) - 0x80]!)
  }
}

/** Normalizes to NFC and LF line ends, and strips a leading BOM and a trailing Ctrl-Z. */
export function cleanText(text: string): string {
  const withoutMarks = text.replace(/^\ufeff+/, '')
  return (withoutMarks.endsWith('\x1a') ? withoutMarks.slice(0, -1) : withoutMarks)
    .replace(/\r+\n?/g, '\n')
    .normalize('NFC')
}

/** Strips zero-width spaces, soft hyphens and direction marks, which come along from web pages. */
export const withoutInvisibles = (text: string): string =>
  text.replace(/[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, '')

/** Decodes any text file: UTF-8 or UTF-16, with or without a BOM, and otherwise Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const text = cleanText(decodeBytes(bytes))
  if (!text.includes('\0')) return text
  throw new UserError('This is not a text file.', {
    fix: 'Save it as plain text or CSV, and open that.',
  })
}
