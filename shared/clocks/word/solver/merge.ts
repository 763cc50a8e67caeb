import { toMinute } from '../../../base/time/time-of-day'
import { linkedPlan, wordKey, type SlotPlan } from './plan'
import type { TaskPhrase } from './task'

/** How often each slot lights around each hour of the dial, scaled to length 1. */
function hourProfiles({ slots, phrases }: SlotPlan, timed: readonly TaskPhrase[]): number[][] {
  const counts = slots.map(() => Array<number>(12).fill(0))
  phrases.forEach((phrase, row) => {
    const hour = Math.round(toMinute(timed[row]!.time) / 60) % 12
    for (const slot of phrase) counts[slot]![hour]!++
  })
  return counts.map((hours) => {
    const length = Math.sqrt(hours.reduce((sum, count) => sum + count * count, 0))
    return hours.map((count) => count / length)
  })
}

/**
 * Gives each word as few slots as reading order allows. Slots that light at similar times are
 * merged first, so the ZEHN of ZEHN UHR goes with the hour and not with the minutes.
 */
export function mergedPlan(plan: SlotPlan, timed: readonly TaskPhrase[]): SlotPlan {
  const { slots } = plan
  const profile = hourProfiles(plan, timed)
  const keys = slots.map(wordKey)
  const pairs = slots.flatMap((_, a) =>
    keys.slice(0, a).flatMap((key, b) => {
      if (key !== keys[a]) return []
      return {
        a,
        b,
        similarity: profile[a]!.reduce((sum, share, at) => sum + share * profile[b]![at]!, 0),
      }
    }),
  )
  const parent = slots.map((_, slot) => slot)
  const rootOf = (slot: number): number => (parent[slot] === slot ? slot : rootOf(parent[slot]!))
  const bit = (slot: number): bigint => 1n << BigInt(slot)
  const earlier: bigint[] = []
  for (const { previous } of slots)
    earlier.push(previous.reduce((all, slot) => all | earlier[slot]! | bit(slot), 0n))
  for (const pair of pairs.sort((x, y) => y.similarity - x.similarity)) {
    const [a, b] = [rootOf(pair.a), rootOf(pair.b)]
    if (a === b || earlier[a]! & bit(b) || earlier[b]! & bit(a)) continue
    parent[b] = a
    const both = bit(a) | bit(b)
    earlier[a]! |= earlier[b]!
    earlier.forEach((flags, slot) => {
      if (flags & both) earlier[slot] = flags | both | earlier[a]!
    })
  }
  return linkedPlan(
    slots,
    plan.phrases.map((phrase) => phrase.map(rootOf)),
  )
}
