import { toMinute } from '../../../base/time/time-of-day'
import { linkedPlan, wordKey, type Plan } from './plan'
import type { TaskPhrase } from './task'

/** How often each slot lights around each hour of the dial, scaled to length 1. */
function habits({ slots, phrases }: Plan, timed: readonly TaskPhrase[]): number[][] {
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
 * Gives each word as few slots as reading order lets it have. Slots that light at like times are
 * joined first, so the ZEHN of ZEHN UHR goes with the hour and not with the minutes.
 */
export function mergedPlan(plan: Plan, timed: readonly TaskPhrase[]): Plan {
  const { slots } = plan
  const habit = habits(plan, timed)
  const keys = slots.map(wordKey)
  const pairs = slots.flatMap((_, a) =>
    keys.slice(0, a).flatMap((key, b) => {
      if (key !== keys[a]) return []
      return {
        a,
        b,
        likeness: habit[a]!.reduce((sum, share, at) => sum + share * habit[b]![at]!, 0),
      }
    }),
  )
  const leader = slots.map((_, slot) => slot)
  const leaderOf = (slot: number): number =>
    leader[slot] === slot ? slot : leaderOf(leader[slot]!)
  const bit = (slot: number): bigint => 1n << BigInt(slot)
  const earlier: bigint[] = []
  for (const { previous } of slots)
    earlier.push(previous.reduce((all, slot) => all | earlier[slot]! | bit(slot), 0n))
  for (const pair of pairs.sort((x, y) => y.likeness - x.likeness)) {
    const [a, b] = [leaderOf(pair.a), leaderOf(pair.b)]
    if (a === b || earlier[a]! & bit(b) || earlier[b]! & bit(a)) continue
    leader[b] = a
    const both = bit(a) | bit(b)
    earlier[a]! |= earlier[b]!
    earlier.forEach((flags, slot) => {
      if (flags & both) earlier[slot] = flags | both | earlier[a]!
    })
  }
  return linkedPlan(
    slots,
    plan.phrases.map((phrase) => phrase.map(leaderOf)),
  )
}
