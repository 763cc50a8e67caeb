import { UserError } from '../../../base/errors'
import type { TaskPhrase, TaskWord } from './task'

export const MAX_SLOTS = 2000

/** A place to be found for a word. Two slots of one word may end up in the same cells. */
export interface Slot extends TaskWord {
  /** The slots that are read directly before it, and directly after it. */
  previous: number[]
  next: number[]
  /** True if its word continues in the next slot, which may therefore touch it. */
  continues?: boolean
}

/** The slots, each after all that are read before it, and the slot of each word of each phrase. */
export interface SlotPlan {
  slots: Slot[]
  phrases: number[][]
}

export const wordKey = ({ letters, pinnedAt }: TaskWord): string =>
  JSON.stringify([letters, pinnedAt])

interface TrieNode {
  children: Map<number, TrieNode>
  /** Equal for nodes that are followed by the same set of phrase endings. */
  suffixId: number
}

function numbering(): (key: string) => number {
  const numbers = new Map<string, number>()
  return (key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1
}

/**
 * A slot for each word and each set of endings that follows it. No face is lost by this: where a
 * face has two places for a word with the same endings, the later one serves for both. So if these
 * slots cannot be placed, no face exists, however often a word may stand.
 */
export function fullPlan(phrases: readonly TaskPhrase[]): SlotPlan {
  const [wordNumber, suffixNumber] = [numbering(), numbering()]
  const root: TrieNode = { children: new Map(), suffixId: 0 }
  const paths = phrases.map(({ words }) => {
    let node = root
    return words.map((word) => {
      const number = wordNumber(wordKey(word))
      if (!node.children.has(number))
        node.children.set(number, { children: new Map(), suffixId: 0 })
      node = node.children.get(number)!
      return { number, branch: node }
    })
  })
  const numberSuffixes = (node: TrieNode): number => {
    const ways = [...node.children].map(([number, child]) => `${number}>${numberSuffixes(child)}`)
    return (node.suffixId = suffixNumber(ways.sort().join()))
  }
  numberSuffixes(root)
  const slotNumber = numbering()
  const words: TaskWord[] = []
  const slotted = paths.map((path, row) =>
    path.map(({ number, branch: node }, at) => {
      const slot = slotNumber(`${number}>${node.suffixId}`)
      words[slot] = phrases[row]!.words[at]!
      return slot
    }),
  )
  if (words.length <= MAX_SLOTS) return linkedPlan(words, slotted)
  throw new UserError(
    `The phrases have too little in common: they need ${words.length} places, and the solver takes ${MAX_SLOTS}.`,
    { fix: 'Use fewer phrases, or word them more alike.' },
  )
}

/** The plan in which those phrases use those words, by their index. Unused words are dropped. */
export function linkedPlan(
  words: readonly Omit<Slot, 'previous' | 'next'>[],
  phrases: number[][],
): SlotPlan {
  const previous = words.map(() => new Set<number>())
  for (const phrase of phrases)
    phrase.slice(1).forEach((word, at) => previous[word]!.add(phrase[at]!))
  const slots: Slot[] = []
  const slotOfWord: number[] = []
  const add = (word: number): number => {
    if (slotOfWord[word] !== undefined) return slotOfWord[word]
    const before = [...previous[word]!].map(add)
    for (const slot of before) slots[slot]!.next.push(slots.length)
    const { letters, pinnedAt, continues } = words[word]!
    return (slotOfWord[word] =
      slots.push({ letters, pinnedAt, continues, previous: before, next: [] }) - 1)
  }
  return { phrases: phrases.map((phrase) => phrase.map(add)), slots }
}

/** A slot for each letter. This is the full plan for words that may break anywhere. */
export function letterPlan({ slots, phrases }: SlotPlan): SlotPlan {
  const pieces: Omit<Slot, 'previous' | 'next'>[] = []
  const piecesOfSlot = slots.map((slot) =>
    slot.letters.map((letter, at) => {
      const pinnedAt = slot.pinnedAt?.slice(at, at + 1)
      return (
        pieces.push({ letters: [letter], pinnedAt, continues: at < slot.letters.length - 1 }) - 1
      )
    }),
  )
  return linkedPlan(
    pieces,
    phrases.map((phrase) => phrase.flatMap((slot) => piecesOfSlot[slot]!)),
  )
}

/** For each slot, a flag for each slot that has to come before it, directly or not. */
export function earlierSlots({ slots }: SlotPlan): Uint8Array[] {
  const earlier: Uint8Array[] = []
  for (const { previous } of slots) {
    const flags = new Uint8Array(slots.length)
    for (const slot of previous.toSorted((a, b) => b - a)) {
      if (flags[slot]) continue
      flags[slot] = 1
      for (let other = 0; other < slot; other++) flags[other]! |= earlier[slot]![other]!
    }
    earlier.push(flags)
  }
  return earlier
}
