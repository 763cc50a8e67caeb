import { literalValue, stringValue } from './literal'
import type { CToken } from './tokens'

/** What each `#define` without arguments, and each named constant, stands for. */
export type Macros = Map<string, CToken[]>

/** The value, or the token at which evaluation failed. */
export type EvalResult = number | CToken

type Operator = (a: number, b: number) => number | boolean

/** Binary operators, from the lowest precedence to the highest. */
const OPERATORS: Record<string, Operator>[] = [
  { '||': (a, b) => Boolean(a || b) },
  { '&&': (a, b) => Boolean(a && b) },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << b, '>>': (a, b) => a >> b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b) },
]

const PREFIXES = new Map<string, (value: number) => number>([
  ['-', (value) => -value],
  ['+', (value) => value],
  ['~', (value) => ~value],
  ['!', (value) => Number(!value)],
  ['_BV', (bit) => 1 << bit],
  ['bit', (bit) => 1 << bit],
])

const TYPE = /^(u?int\d+_t|unsigned|char|byte|short|int|long|word)$/
/** The limit after macro expansion. It stops a recursive macro, and bounds the parser's depth. */
const MAX_TOKENS = 400

function expand(tokens: readonly CToken[], macros: Macros): CToken[] | undefined {
  const pending = tokens.toReversed()
  const expanded = []
  for (let steps = 0; pending.length > 0; steps++) {
    const token = pending.pop()!
    const body = macros.get(token.text)
    if (steps > MAX_TOKENS || (body && body.length > MAX_TOKENS)) return undefined
    if (body) pending.push(...body.map(({ text }) => ({ text, line: token.line })).reverse())
    else expanded.push(token)
  }
  return expanded
}

/** A constant expression, such as `SEG_A | 1 << 3`. In an `#if`, an unknown name is worth 0. */
export function evaluate(written: readonly CToken[], macros: Macros, unknown?: number): EvalResult {
  const plain = written.length === 1 ? literalValue(written[0]!.text) : undefined
  if (plain !== undefined) return plain
  const tokens = expand(written, macros) ?? []
  let at = 0
  let badToken: CToken | undefined

  function fail(token: CToken | undefined): number {
    badToken ??= token ?? written.at(-1)
    return 0
  }

  function operand(): number {
    const token = tokens[at++]
    if (!token) return fail(token)
    const prefix = PREFIXES.get(token.text)
    if (prefix) return prefix(operand())
    if (/^'.+'$/.test(token.text)) return stringValue(token.text).codePointAt(0)!
    if (token.text !== '(') return literalValue(token.text) ?? unknown ?? fail(token)
    const isCast = TYPE.test(tokens[at]?.text ?? '')
    while (TYPE.test(tokens[at]?.text ?? '')) at++
    const inner = isCast ? 0 : binary(0)
    if (tokens[at++]?.text !== ')') return fail(tokens[at - 1])
    return isCast ? operand() : inner
  }

  function binary(level: number): number {
    const operators = OPERATORS[level]
    if (!operators) return operand()
    let value = binary(level + 1)
    while (Object.hasOwn(operators, tokens[at]?.text ?? ''))
      value = Number(operators[tokens[at++]!.text]!(value, binary(level + 1)))
    return value
  }

  const value = binary(0)
  if (at < tokens.length || !Number.isFinite(value)) fail(tokens[at])
  return badToken ?? value
}
