import { formatTimeOfDay, MINUTES_PER_DAY } from '../../base/time/time-of-day'
import { MS_PER_MINUTE } from '../../base/time/units'
import type { EmulatedClock } from '../../core/emulator/clock'
import type { Mismatch, ProofCase, ProofPlan } from '../../core/proof/plan'
import { tickTimesMs } from './lead'
import { SLOT_MS } from './rhythms'
import type { MovementDesign } from './schema'
import { STYLES } from './styles'
import { describeTrim, seedIn, slotScaleOf, TRIM_ADDRESS, trimBytes, trimIn } from './trim'

/** Starting up and waking take a few hundred cycles, of 30 µs each. */
const MAX_DELAY_MS = 25
/**
 * Allows one 1.95 ms timer count for the slots, one for the trim, and the interrupt handler's time.
 */
const JITTER_MS = 6
/** The timer's counts repeat every five slots. With no trim, ticks in the same one of them agree. */
const [ROUND_SLOTS, UNTRIMMED_JITTER_MS] = [5, 1]
const PULSE_TOLERANCE_MS = 1
/** This long into a tick's slot, its pulse is over and the next cannot have started. */
const SAMPLE_DELAY_MS = 0.95 * SLOT_MS
/** Slower and faster by about 10 s a day, and the two ends of the range. */
const TRIMS = [1168, -1168, 32_767, -32_768]
const TRIM_MINUTES = 10
const SAMPLE_MINUTES = 15

const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`

/**
 * Powers the clock up, and checks each coil pulse against its style and the seed and trim in
 * EEPROM.
 */
export class TickChecker {
  private readonly times
  private readonly slotScale: number
  private readonly startMs: number
  private count = 0
  private dueMs = 0
  private delayMs?: number
  private readonly lateMsBySlot: number[] = []

  constructor(
    private readonly clock: EmulatedClock,
    private readonly design: MovementDesign,
  ) {
    this.times = tickTimesMs(STYLES[design.display.style], seedIn(clock.eeprom))
    this.slotScale = slotScaleOf(trimIn(clock.eeprom))
    this.dueMs = this.times.next().value * this.slotScale
    clock.powerOn()
    this.startMs = clock.nowMs
  }

  /** Checks every tick that is due up to that long after power-up, and that there is no other. */
  checkUntil(endMs: number): Mismatch | undefined {
    let cause: string | undefined
    for (; this.dueMs <= endMs; this.dueMs = this.times.next().value * this.slotScale) {
      this.count++
      this.runTo(this.dueMs + SAMPLE_DELAY_MS)
      cause ??= this.checkCount() ?? this.checkTiming()
    }
    this.runTo(Math.min(endMs, this.dueMs - JITTER_MS))
    cause ??= this.checkCount()
    return cause === undefined ? undefined : { cause }
  }

  private get nowMs(): number {
    return this.clock.nowMs - this.startMs
  }

  private runTo(atMs: number): void {
    this.clock.run(Math.max(0, atMs - this.nowMs))
  }

  private checkCount(): string | undefined {
    const { pulses = 0 } = this.clock.measure()
    if (pulses === this.count) return undefined
    return `After ${seconds(this.nowMs)} the count of ticks is ${pulses}, where the design has ${this.count}.`
  }

  private checkTiming(): string | undefined {
    const { pulseStartMs = 0, pulseMs = 0 } = this.clock.measure()
    const lateMs = pulseStartMs - this.dueMs
    this.delayMs ??= Math.min(Math.max(lateMs, 0), MAX_DELAY_MS)
    const slot = Math.round(this.dueMs / SLOT_MS) % ROUND_SLOTS
    const unevenMs = this.slotScale === 1 ? lateMs - (this.lateMsBySlot[slot] ??= lateMs) : 0
    const isUneven = Math.abs(unevenMs) > UNTRIMMED_JITTER_MS
    const errorMs = isUneven ? unevenMs : lateMs - this.delayMs
    if (isUneven || Math.abs(errorMs) > JITTER_MS) {
      return `Tick ${this.count}, due after ${seconds(this.dueMs)}, came ${Math.round(Math.abs(errorMs))} ms ${errorMs > 0 ? 'late' : 'early'}.`
    }
    const wantedMs = this.design.display.pulseMs
    if (Math.abs(pulseMs - wantedMs) <= PULSE_TOLERANCE_MS) return undefined
    return `A pulse lasted ${pulseMs.toFixed(1)} ms, where the design has ${wantedMs} ms.`
  }
}

/** Checks a day from power-up, and then ten minutes with each of a few trims and seeds. */
export function movementProof(clock: EmulatedClock, design: MovementDesign): ProofPlan {
  let day: TickChecker
  const minutes = Array.from({ length: MINUTES_PER_DAY }, (_, minute): ProofCase => ({
    label: `${formatTimeOfDay(minute)} after power-up`,
    isInSample: minute < SAMPLE_MINUTES,
    check: () => day.checkUntil((minute + 1) * MS_PER_MINUTE),
  }))
  const trimCase = (trim: number, seed: number): ProofCase => ({
    label: `a trim of ${describeTrim(trim)}`,
    check() {
      clock.eeprom.set([seed, 0, 0, seed])
      clock.eeprom.set(trimBytes(trim), TRIM_ADDRESS)
      const before = clock.eeprom.join()
      const mismatch = new TickChecker(clock, design).checkUntil(TRIM_MINUTES * MS_PER_MINUTE)
      return clock.eeprom.join() === before ? mismatch : { cause: 'The EEPROM was changed.' }
    },
  })
  return {
    prepare: () => (day = new TickChecker(clock, design)),
    groups: [
      { noun: 'minutes', cases: minutes },
      { noun: 'trims', cases: TRIMS.map(trimCase), isListed: true },
      { noun: 'runs with no trim', cases: [trimCase(0, TRIMS.length)], isListed: true },
    ],
  }
}
