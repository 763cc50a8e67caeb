/** Writes `design.h`. It holds only macros: the C that uses a table declares its type. */

/** A register's name, such as `PORTB`. */
export interface Register {
  register: string
}

/** A string becomes a C string, and a list a braced initialiser. */
export type Value = number | boolean | string | Register | readonly Value[]

export interface Section {
  /** It may hold any text. */
  comment: string
  /** A name whose value is undefined is left out, for `#ifdef`. */
  defines: Record<string, Value | undefined>
}

const LINE_LENGTH = 96

function checkName(name: string): string {
  if (!/^[A-Z][A-Z0-9_]*$/.test(name)) throw new Error(`"${name}" is no name for C.`)
  return name
}

/** As UTF-8. Octal escapes end after three digits, and an escaped `?` starts no trigraph. */
export function toCString(text: string): string {
  const characters = Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte)
    const isPlain = /[ -~]/.test(character) && !/["\\?]/.test(character)
    return isPlain ? character : `\\${byte.toString(8).padStart(3, '0')}`
  })
  return `"${characters.join('')}"`
}

/** A line comment that nothing in the text can end early, or continue into the next line. */
export function toCComment(text: string): string {
  const safe = text
    .replace(/[\p{C}\p{Zl}\p{Zp}\\]/gu, ' ')
    .replace(/\?(?=\?)|\*(?=\/)|\/(?=\*)/g, '$& ')
  return `// ${safe}`.trimEnd()
}

const isList = (value: Value): value is readonly Value[] => Array.isArray(value)

function toC(value: Value): string {
  if (isList(value)) return `{${value.map(toC).join(', ')}}`
  if (typeof value === 'string') return toCString(value)
  if (typeof value === 'object') return checkName(value.register)
  if (!Number.isInteger(Number(value))) throw new Error(`${value} is no whole number.`)
  return String(Number(value))
}

function wrapList(items: readonly Value[]): string {
  const lines = ['']
  for (const item of items.map((value) => ` ${toC(value)},`)) {
    if (lines.at(-1)!.length + item.length > LINE_LENGTH) lines.push('')
    lines[lines.length - 1] += item
  }
  return ['{', ...lines.map((line) => ` ${line}`), '}'].join(' \\\n')
}

function writeDefine(name: string, value: Value): string {
  const start = `#define ${checkName(name)} `
  const text = typeof value === 'number' && value < 0 ? `(${toC(value)})` : toC(value)
  const needsWrapping = isList(value) && start.length + text.length > LINE_LENGTH
  return start + (needsWrapping ? wrapList(value) : text)
}

export function writeHeader(sections: readonly Section[]): string {
  const blocks = sections.map(({ comment, defines }) => {
    const lines = Object.entries(defines).flatMap(([name, value]) =>
      value === undefined ? [] : writeDefine(name, value),
    )
    return [toCComment(comment), ...lines].join('\n')
  })
  const start = '// Written by Clockwright from a design. Change the design, not this file.'
  return `${[`${start}\n#pragma once`, ...blocks].join('\n\n')}\n`
}
