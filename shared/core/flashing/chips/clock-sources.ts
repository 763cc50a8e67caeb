/** What each value of CKSEL selects, by family. */
import type { ClockSource } from './chip'

type Sources = Record<number, ClockSource>

const internal = (title: string, hz: number): ClockSource => ({ kind: 'internal', title, hz })
const crystal = (title: string, hz: number): ClockSource => ({ kind: 'crystal', title, hz })

/** For a crystal, the lowest bit of CKSEL only lengthens the start-up. */
function crystalPair(value: number, title: string, hz: number): Sources {
  return { [value]: crystal(`${title}, quick start`, hz), [value + 1]: crystal(title, hz) }
}

const INTERNAL_128_KHZ = internal('Internal 128 kHz', 128_000)

const COMMON_CLOCKS: Sources = {
  0: { kind: 'external', title: 'External clock signal' },
  2: internal('Internal 8 MHz', 8_000_000),
  ...crystalPair(8, 'Resonator of 0.4 to 0.9 MHz', 400_000),
  ...crystalPair(10, 'Crystal of 0.9 to 3 MHz', 900_000),
  ...crystalPair(12, 'Crystal of 3 to 8 MHz', 3_000_000),
  ...crystalPair(14, 'Crystal of 8 MHz or more', 8_000_000),
}

export const TINY_X4_CLOCKS: Sources = {
  ...COMMON_CLOCKS,
  4: INTERNAL_128_KHZ,
  6: crystal('32.768 kHz watch crystal', 32_768),
}

export const TINY_X5_CLOCKS: Sources = {
  ...TINY_X4_CLOCKS,
  1: internal('Internal 16 MHz (PLL)', 16_000_000),
  3: internal('Internal 1.6 MHz (as an ATtiny15)', 1_600_000),
}

export const MEGA_U4_CLOCKS: Sources = {
  ...COMMON_CLOCKS,
  ...crystalPair(4, '32.768 kHz watch crystal', 32_768),
}

export const MEGA_PB_CLOCKS: Sources = { ...MEGA_U4_CLOCKS, 3: INTERNAL_128_KHZ }

/** Full swing serves 0.4 to 20 MHz, but is chosen for fast crystals. */
export const MEGA_CLOCKS: Sources = {
  ...MEGA_PB_CLOCKS,
  ...crystalPair(6, 'Full-swing crystal', 8_000_000),
}
