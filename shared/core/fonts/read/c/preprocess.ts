import { evaluate, type Macros } from './expression'
import type { CToken } from './tokens'

export interface Preprocessed {
  /** What a compiler would see with nothing defined but what the file defines. */
  active: CToken[]
  /** The tokens of each branch that a compiler would skip, except those under `#if 0`. */
  inactive: CToken[][]
  macros: Macros
}

interface Branch {
  /** The list that receives the branch's tokens. */
  output: CToken[]
  /** Whether this or an earlier branch of the same `#if` was chosen. */
  hasChosen: boolean
}

function evaluateCondition(directive: string, condition: CToken[], macros: Macros): boolean {
  if (directive === 'else') return true
  if (directive.endsWith('def'))
    return macros.has(condition[0]?.text ?? '') !== /ndef/.test(directive)
  const resolved = condition.flatMap((token, at) => {
    const before = condition[at - (condition[at - 1]?.text === '(' ? 2 : 1)]
    const isAsked = before?.text === 'defined' && token.text !== '('
    if (token.text === 'defined') return []
    return isAsked ? { ...token, text: macros.has(token.text) ? '1' : '0' } : token
  })
  const value = evaluate(resolved, macros, 0)
  return typeof value === 'number' && value !== 0
}

export function preprocess(tokens: readonly CToken[]): Preprocessed {
  const result: Preprocessed = { active: [], inactive: [], macros: new Map() }
  const open: Branch[] = []
  const current = (): CToken[] => open.at(-1)?.output ?? result.active

  function enter(directive: string, condition: CToken[], hadChosen: boolean): void {
    const isChosen = !hadChosen && evaluateCondition(directive, condition, result.macros)
    const output = isChosen ? current() : []
    const isDead = condition.length === 1 && condition[0]!.text === '0'
    if (!isChosen && !isDead) result.inactive.push(output)
    open.push({ output, hasChosen: hadChosen || isChosen })
  }

  function runDirective([first, ...rest]: CToken[]): void {
    const directive = first?.text ?? ''
    if (/^if(n?def)?$/.test(directive)) enter(directive, rest, false)
    else if (/^el(se|if)/.test(directive)) enter(directive, rest, open.pop()?.hasChosen ?? false)
    else if (directive === 'endif') open.pop()
    else if (current() !== result.active || !rest[0]) return
    else if (directive === 'define') result.macros.set(rest[0].text, rest.slice(1))
    else if (directive === 'undef') result.macros.delete(rest[0].text)
  }

  let directive: CToken[] | undefined
  for (const token of tokens) {
    if (token.text === '\n') {
      runDirective(directive ?? [])
      directive = undefined
    } else if (directive) directive.push(token)
    else if (token.text === '#') directive = []
    else current().push(token)
  }
  return result
}
