/**
 * The gaps between ticks, in slots. Each generator mirrors a file in
 * `firmware-templates/movement/styles/`.
 */
import type { Section } from '../../core/firmware/header'

export const SLOT_MS = 100
const TICKS_PER_DAY = 86_400
const SLOTS_PER_SECOND = 1000 / SLOT_MS
const QUICK_GAP = 2

/** A whole number from 0 up to, but not including, the limit. */
type Random = (limit: number) => number

export interface Rhythm {
  /** C files in the template's folder. */
  sources: string[]
  defines?: Section['defines']
  gaps(random: Random): Generator<number, never>
}

const LFSR_TAPS = 0xedb88320
export const BLANK_SEED = 0xffff_ffff

export function randomFrom(seed: number): Random {
  let state = seed || BLANK_SEED
  return (limit) => {
    for (let bit = 0; bit < 8; bit++) state = (state >>> 1) ^ (state & 1 ? LFSR_TAPS : 0)
    return (state & 0xff) % limit
  }
}

function* repeat(gap: number, count: number): Generator<number> {
  for (let done = 0; done < count; done++) yield gap
}

/** 86,400 evenly spaced ticks in `dayMs`, after `quickTicks` fast ones at the start. */
export function even(dayMs: number, quickTicks = 0): Rhythm {
  const divisor = TICKS_PER_DAY * SLOT_MS
  const [whole, remainder] = [Math.floor(dayMs / divisor), dayMs % divisor]
  return {
    sources: ['styles/even.c'],
    defines: {
      GAP_SLOTS: whole,
      GAP_REMAINDER: remainder,
      GAP_DIVISOR: divisor,
      QUICK_TICKS: quickTicks,
      QUICK_GAP,
    },
    *gaps() {
      yield* repeat(QUICK_GAP, quickTicks)
      for (let carry = remainder; ; carry = (carry % divisor) + remainder) {
        yield whole + Math.floor(carry / divisor)
      }
    },
  }
}

export const vetinari: Rhythm = {
  sources: ['styles/vetinari.c', 'random.c'],
  *gaps(random) {
    for (let longSeconds = 0; ;) {
      if (random(4) > 0) yield SLOTS_PER_SECOND
      else if (++longSeconds % SLOTS_PER_SECOND > 0) yield SLOTS_PER_SECOND + 1
      else yield* [QUICK_GAP, SLOTS_PER_SECOND + 1 - QUICK_GAP]
    }
  },
}

export const lazy: Rhythm = {
  sources: ['styles/lazy.c', 'random.c'],
  *gaps(random) {
    for (;;) {
      const burst = 1 + random(30)
      yield* repeat(QUICK_GAP, burst - 1)
      yield QUICK_GAP + burst * (SLOTS_PER_SECOND - QUICK_GAP)
    }
  },
}

export const whacky: Rhythm = {
  sources: ['styles/whacky.c', 'random.c'],
  *gaps(random) {
    for (let slot = 0; ;) {
      const restOfSecond = SLOTS_PER_SECOND - slot
      slot = random(SLOTS_PER_SECOND)
      yield restOfSecond + slot
    }
  },
}

const WAVE_TICKS = 19
const WAVE_GAPS = Array.from(
  { length: WAVE_TICKS },
  (_, tick) =>
    SLOTS_PER_SECOND +
    Math.round((SLOTS_PER_SECOND - 1) * Math.sin((2 * Math.PI * tick) / WAVE_TICKS)),
)

export const wavy: Rhythm = {
  sources: ['styles/wavy.c'],
  defines: { WAVE_GAPS },
  *gaps() {
    for (;;) yield* WAVE_GAPS
  },
}

const BEAT_SLOTS = 3 * SLOTS_PER_SECOND

export const crazy: Rhythm = {
  sources: ['styles/crazy.c', 'random.c'],
  *gaps(random) {
    for (;;) {
      const spells = Array.from({ length: 4 }, () => 4 + random(9)).flatMap((beats) =>
        [1, 3, 5].map((ticksPerBeat) => repeat(BEAT_SLOTS / ticksPerBeat, beats * ticksPerBeat)),
      )
      while (spells.length > 0) {
        const index = random(spells.length)
        yield* spells[index]!
        spells[index] = spells.at(-1)!
        spells.pop()
      }
    }
  },
}
