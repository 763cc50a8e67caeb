import type { UserError } from '../../../../base/errors'
import { quote } from '../../../../base/text/lines'
import { counted } from '../../../../base/text/prose'
import { lineError } from '../source'
import { evaluate, type Macros } from './expression'
import { literalValue } from './literal'
import type { CToken } from './tokens'

/** One element of an array: a number, or the numbers within a pair of braces. */
export interface CTableEntry {
  values: number[]
  line: number
  lastLine: number
  isBraced: boolean
  /** The character code, from `['A'] = …` or `{'A', …}`. */
  code?: number
}

export interface CTable {
  name: string
  line: number
  /** The words of its declaration, and the names in its body that are no numbers. */
  words: string[]
  /** The width of its element type. */
  bits: number
  /** The array's dimensions. One that is not given is undefined. */
  sizes: (number | undefined)[]
  entries: CTableEntry[]
  /** The first thing that is wrong. It counts only if this table is the font. */
  fault?: UserError
  isClosed: boolean
}

const isName = ({ text }: CToken): boolean => /^[A-Za-z_]\w*$/.test(text)

function bitsOfType(words: string[]): number {
  if (words.some((word) => /^(u?int8_t|u8|byte|char|prog_uchar)$/.test(word))) return 8
  return words.some((word) => /^(u?int16_t|u16|word|short)$/.test(word)) ? 16 : 32
}

/** Drops everything in parentheses, such as the arguments of `__attribute__`. */
function outsideParentheses(tokens: CToken[]): CToken[] {
  let depth = 0
  return tokens.filter(({ text }) => {
    if (text === '(') depth++
    const isOutside = depth === 0
    if (text === ')') depth--
    return isOutside
  })
}

/** The table that these tokens declare, if a brace after them would start one. */
function parseDeclaration(tokens: CToken[], macros: Macros): CTable | undefined {
  const outer = outsideParentheses(tokens)
  const words = outer.map(({ text }) => text)
  const bracket = words.indexOf('[')
  if (bracket < 0 && !words.includes('GFXfont')) return undefined
  const name = bracket < 0 ? outer[words.indexOf('GFXfont') + 1] : outer[bracket - 1]
  if (!name || !isName(name)) return undefined
  const sizes = tokens.flatMap(({ text }, at) => {
    if (text !== '[') return []
    const end = tokens.findIndex((token, after) => after > at && token.text === ']')
    const size = end > at + 1 ? evaluate(tokens.slice(at + 1, end), macros) : undefined
    return [typeof size === 'number' ? size : undefined]
  })
  const bits = bitsOfType(words)
  return { name: name.text, line: name.line, words, bits, sizes, entries: [], isClosed: false }
}

function valueOf(tokens: CToken[], table: CTable, macros: Macros): number {
  const value = evaluate(tokens, macros)
  if (typeof value === 'number') {
    if (value >= 2 ** table.bits)
      table.fault ??= lineError(
        tokens[0]!.line,
        `${quote(tokens.map(({ text }) => text).join(''))} is too large for ${table.bits} bits.`,
        'Look for a digit too many, or a missing 0b.',
      )
    return value < 0 ? (value >>> 0) % 2 ** table.bits : value
  }
  for (const token of tokens) if (isName(token)) table.words.push(token.text)
  const before = tokens[tokens.indexOf(value) - 1]
  const lacksComma = before && [before, value].every(({ text }) => literalValue(text) !== undefined)
  table.fault ??= lacksComma
    ? lineError(before.line, `a comma is missing after ${before.text}.`, 'Put one there.')
    : lineError(
        value.line,
        `${quote(value.text)} is no number.`,
        'Write it as 0x7E, 0b01111110, B01111110 or 126.',
      )
  return 0
}

/** Reads from just after the opening brace, and returns the index of the token that ends it. */
function parseInitialiser(
  table: CTable,
  tokens: readonly CToken[],
  start: number,
  macros: Macros,
): number {
  let depth = 0
  let pending: CToken[] = []
  let code: number | undefined

  function begin(line: number, isBraced: boolean): void {
    table.entries.push({ values: [], line, lastLine: line, isBraced, code })
    code = undefined
  }

  function flush(): void {
    const [first] = pending
    if (!first) return
    if (depth === 0) begin(first.line, false)
    const entry = table.entries.at(-1)!
    const value = valueOf(pending, table, macros)
    const isKey = depth === 1 && entry.values.length === 0 && first.text.startsWith("'")
    if (isKey) entry.code = value
    else entry.values.push(value)
    entry.lastLine = first.line
    pending = []
  }

  for (let at = start; at < tokens.length; at++) {
    const token = tokens[at]!
    if (token.text === ';') {
      flush()
      return at
    }
    if (token.text === '=' && pending[0]?.text === '[') {
      code = valueOf(pending.slice(1, -1), { ...table, bits: 32 }, macros)
      pending = []
    } else if (!['{', '}', ','].includes(token.text)) pending.push(token)
    else flush()
    if (token.text === '{' && depth++ === 0) begin(token.line, true)
    if (token.text === '}' && depth-- === 0) {
      table.isClosed = true
      return at
    }
  }
  flush()
  return tokens.length
}

/** An error if the table is not closed, or does not hold as many items as it declares. */
function checkDeclaredLength({
  name,
  line,
  sizes,
  entries,
  isClosed,
}: CTable): UserError | undefined {
  if (!isClosed)
    return lineError(
      entries.at(-1)?.line ?? line,
      `the table ${name} lacks a closing brace.`,
      'Close every { with }.',
    )
  if (sizes.length === 0 || sizes.includes(undefined)) return undefined
  if (entries.some(({ code }) => code !== undefined)) return undefined
  const all = sizes.reduce<number>((product, size) => product * size!, 1)
  const declared = entries.some(({ isBraced }) => isBraced) ? sizes[0]! : all
  if (declared === entries.length) return undefined
  return lineError(
    line,
    `the table ${name} is declared with a length of ${declared}, but holds ${counted(entries.length, 'item')}.`,
    'Put back what is missing, or correct the length.',
  )
}

/** Every array with an initialiser. */
export function findTables(tokens: readonly CToken[], macros: Macros): CTable[] {
  const tables: CTable[] = []
  let start = 0
  for (let at = 0; at < tokens.length; at++) {
    const { text } = tokens[at]!
    if (![';', '{', '}'].includes(text)) continue
    const statement = tokens.slice(Math.max(start, at - 100), at)
    const table = text === '{' ? parseDeclaration(statement, macros) : undefined
    if (table) {
      at = parseInitialiser(table, tokens, at + 1, macros)
      tables.push({ ...table, fault: table.fault ?? checkDeclaredLength(table) })
    } else if (text === ';') recordConstant(statement, macros)
    start = at + 1
  }
  return tables
}

function recordConstant(statement: CToken[], macros: Macros): void {
  const equals = statement.findIndex(({ text }) => text === '=')
  if (equals < 2 || !statement[0]!.text.match(/^(static|const|constexpr)$/)) return
  const value = evaluate(statement.slice(equals + 1), macros)
  const name = statement[equals - 1]!
  if (typeof value === 'number' && isName(name))
    macros.set(name.text, [{ text: String(value >>> 0), line: name.line }])
}

/** The inside of an array, pasted without its declaration. */
export function readBareTable(tokens: readonly CToken[], macros: Macros): CTable | undefined {
  const first = tokens.find(({ text }) => text !== '{')
  if (!first || literalValue(first.text) === undefined) return undefined
  const table: CTable = {
    name: 'font',
    line: first.line,
    words: [],
    bits: 32,
    sizes: [],
    entries: [],
    isClosed: true,
  }
  parseInitialiser(table, tokens, 0, macros)
  if (table.entries.length > 1 || !table.entries[0]?.isBraced) return table
  const inner = { ...table, entries: [] }
  parseInitialiser(inner, tokens, 1, macros)
  return inner
}
