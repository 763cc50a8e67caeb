import { evaluate, type Macros } from './expression'
import type { Token } from './tokens'

export interface Preprocessed {
  /** What a compiler would see with nothing defined but what the file defines. */
  taken: Token[]
  /** Each branch that it would pass over, but for those under `#if 0`. */
  passedOver: Token[][]
  macros: Macros
}

interface Branch {
  /** Where its tokens go. */
  into: Token[]
  /** Whether this or an earlier branch of the same `#if` was chosen. */
  isSettled: boolean
}

function holds(directive: string, condition: Token[], macros: Macros): boolean {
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

export function preprocess(tokens: readonly Token[]): Preprocessed {
  const result: Preprocessed = { taken: [], passedOver: [], macros: new Map() }
  const open: Branch[] = []
  const current = (): Token[] => open.at(-1)?.into ?? result.taken

  function enter(directive: string, condition: Token[], wasSettled: boolean): void {
    const isChosen = !wasSettled && holds(directive, condition, result.macros)
    const into = isChosen ? current() : []
    const isDead = condition.length === 1 && condition[0]!.text === '0'
    if (!isChosen && !isDead) result.passedOver.push(into)
    open.push({ into, isSettled: wasSettled || isChosen })
  }

  function obey([first, ...rest]: Token[]): void {
    const directive = first?.text ?? ''
    if (/^if(n?def)?$/.test(directive)) enter(directive, rest, false)
    else if (/^el(se|if)/.test(directive)) enter(directive, rest, open.pop()?.isSettled ?? false)
    else if (directive === 'endif') open.pop()
    else if (current() !== result.taken || !rest[0]) return
    else if (directive === 'define') result.macros.set(rest[0].text, rest.slice(1))
    else if (directive === 'undef') result.macros.delete(rest[0].text)
  }

  let directive: Token[] | undefined
  for (const token of tokens) {
    if (token.text === '\n') {
      obey(directive ?? [])
      directive = undefined
    } else if (directive) directive.push(token)
    else if (token.text === '#') directive = []
    else current().push(token)
  }
  return result
}
