const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' }

/** The text of a string or character literal. Its numeric escapes are bytes of UTF-8. */
export function stringValue(literal: string): string {
  const encoder = new TextEncoder()
  const pieces = literal.slice(1, -1).matchAll(/\\(?:([0-7]{1,3})|x([\da-f]+)|(.))|[^\\]+/gi)
  const bytes = [...pieces].flatMap(([plain, octal, hex, escaped]) => {
    if (octal) return Number.parseInt(octal, 8)
    if (hex) return Number.parseInt(hex, 16)
    return [...encoder.encode(escaped ? (ESCAPES[escaped] ?? escaped) : plain)]
  })
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes))
}

/** A whole number as C or Arduino writes it. */
export function literalValue(text: string): number | undefined {
  if (/^B[01]{1,8}$/.test(text)) return Number.parseInt(text.slice(1), 2)
  const digits = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(?:ul{0,2}|l{1,2}u?)?$/i.exec(
    text.replace(/(?<=\w)'(?=\w)/g, ''),
  )?.[1]
  if (digits === undefined) return undefined
  return /^0\d/.test(digits) ? Number.parseInt(digits, 8) : Number(digits)
}
