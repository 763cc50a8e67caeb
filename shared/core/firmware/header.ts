/** Writes `design.h`. It holds only macros: the C that uses a table declares its type. */
import type { Pin } from '../hardware/pins'

/** A register's name, such as `PORTB`. */
export interface Register {
  register: string
}

/** A string becomes a C string, and a list a braced initialiser. */
export type Value = number | boolean | string | Register | readonly Value[]

/** A line of a table. Its comment may hold any text. */
export interface TableRow {
  items: readonly Value[]
  comment: string
}

/** A braced initialiser of all the rows' items, with a line and a comment for each row. */
export interface Table {
  rows: readonly TableRow[]
}

/** A `pin_t` of `hal/pins.h`. */
export interface PinValue {
  pin: Pick<Pin, 'label' | 'port' | 'bit'>
}

/** The functions that one of the hooks of `lib/options.h` calls. */
export interface HookList {
  functions: readonly string[]
}

export type Definition = Value | Table | PinValue | HookList

export interface Section {
  /** It may hold any text. */
  comment: string
  /** A name whose value is undefined is left out, for `#ifdef`. */
  defines: Record<string, Definition | undefined>
}

/** A table with one item in each row. */
export function tableOf<Source>(
  sources: readonly Source[],
  toRow: (source: Source, index: number) => [item: Value, comment: string],
): Table {
  return { rows: sources.map(toRow).map(([item, comment]) => ({ items: [item], comment })) }
}

const LINE_LENGTH = 96
const MACRO_NAME = /^[A-Z][A-Z0-9_]*$/
const FUNCTION_NAME = /^[a-z][a-z0-9_]*$/

function checkName(name: string, pattern = MACRO_NAME): string {
  if (!pattern.test(name)) throw new Error(`"${name}" is no name for C.`)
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

/** Nothing is left in the text that could end a comment, or continue it into the next line. */
function commentText(text: string): string {
  return text
    .replace(/[\p{C}\p{Zl}\p{Zp}\\]/gu, ' ')
    .replace(/\?(?=\?)|\*(?=\/)|\/(?=\*)/g, '$& ')
    .trimEnd()
}

export const toCComment = (text: string): string => `// ${commentText(text)}`.trimEnd()

const isList = (value: Definition): value is readonly Value[] => Array.isArray(value)

function toC(value: Value): string {
  if (isList(value)) return `{${value.map(toC).join(', ')}}`
  if (typeof value === 'string') return toCString(value)
  if (typeof value === 'object') return checkName(value.register)
  if (!Number.isInteger(Number(value))) throw new Error(`${value} is no whole number.`)
  return String(Number(value))
}

/** Each item with its comma, on as few lines as they fit. */
function wrapItems(items: readonly Value[]): string[] {
  const lines = ['']
  for (const item of items.map((value) => ` ${toC(value)},`)) {
    if (lines.at(-1)!.length + item.length > LINE_LENGTH) lines.push('')
    lines[lines.length - 1] += item
  }
  return lines
}

const inBraces = (lines: string[]): string =>
  ['{', ...lines.map((line) => ` ${line}`), '}'].join(' \\\n')

/** A line comment would swallow the rest of the macro, so these are block comments. */
function writeTable({ rows }: Table): string {
  const wrapped = rows.map(({ items }) => wrapItems(items))
  const width = Math.max(...wrapped.map((lines) => lines.at(-1)!.length))
  return inBraces(
    wrapped.flatMap((lines, index) =>
      lines.with(-1, `${lines.at(-1)!.padEnd(width)} /* ${commentText(rows[index]!.comment)} */`),
    ),
  )
}

function writeDefine(name: string, value: Definition): string {
  const start = `#define ${checkName(name)}`
  if (typeof value === 'object' && 'rows' in value) return `${start} ${writeTable(value)}`
  if (typeof value === 'object' && 'pin' in value) {
    const { port, bit, label } = value.pin
    return `${start} PIN(${checkName(`PORT${port}`)}, ${toC(bit)})  ${toCComment(label)}`
  }
  if (typeof value === 'object' && 'functions' in value) {
    const calls = value.functions.map((each) => `HOOK(${checkName(each, FUNCTION_NAME)})`)
    return [`${start}(HOOK)`, ...calls].join(' ')
  }
  const text = typeof value === 'number' && value < 0 ? `(${toC(value)})` : toC(value)
  const needsWrapping = isList(value) && start.length + text.length >= LINE_LENGTH
  return `${start} ${needsWrapping ? inBraces(wrapItems(value)) : text}`
}

export function writeHeader(sections: readonly Section[]): string {
  const blocks = sections.map(({ comment, defines }) => {
    const lines = Object.entries(defines).flatMap(([name, value]) =>
      value === undefined ? [] : writeDefine(name, value),
    )
    return [toCComment(comment), ...lines].join('\n')
  })
  const start = '// Written by Clockwright from a design. A new export writes it again.'
  return `${[`${start}\n#pragma once`, ...blocks].join('\n\n')}\n`
}
