/**
 * The Capello's multiplex timing, and the output pulses that `hal/avr/pulses.c` derives from it.
 */
import { FULL_LEVEL, steadyLevel } from '../../core/dimming/table'
import { boardOf } from '../../core/hardware/boards'
import type { DimmerDesign } from './schema'

export const SCAN_HZ = 110
export const SCAN_US = 1e6 / SCAN_HZ

/** The clock's own brightness button, as the emulator's selector. The design shows the first. */
export const BRIGHTNESS_BUTTON = {
  id: 'brightness',
  title: "The clock's brightness button",
  choices: ['Bright', 'Medium', 'Dim'],
}
export const INPUT_WIDTHS_US = [4400, 1400, 550] as const
export const BRIGHT_US = INPUT_WIDTHS_US[0]

/** The pin roles of each pair of digits, hours first. */
export const DIGIT_PAIRS = [
  { input: 'input1', output: 'output1' },
  { input: 'input2', output: 'output2' },
] as const

const STEP_CYCLES = 2
/**
 * The longest output pulse is this much shorter than its input: it starts later and ends sooner.
 */
const OVERHEAD_CYCLES = 144

export const stepUs = (design: DimmerDesign): number =>
  (STEP_CYCLES * 1e6) / boardOf(design).clockHz

export function outputUs(design: DimmerDesign, level: number, inputUs: number): number {
  if (level === 0) return 0
  const step = stepUs(design)
  const steps = Math.round(((level / (FULL_LEVEL + 1)) * inputUs) / step)
  return Math.min(Math.max(steps, 1) * step, inputUs - (OVERHEAD_CYCLES / STEP_CYCLES) * step)
}

/** The output's width once the smoothing has settled in that light. */
export const settledOutputUs = (design: DimmerDesign, roomLux: number, inputUs: number): number =>
  outputUs(design, steadyLevel(design.dimming, 0, roomLux), inputUs)

export const formatUs = (us: number): string =>
  `${us.toLocaleString('en', { maximumFractionDigits: us < 100 ? 2 : 0, useGrouping: false })} µs`

/** One whole pulse of a pair of digits. */
export interface DimmerPulse {
  inputUs: number
  outputUs: number
  /** The delay from the input's edge to the output's. */
  delayUs: number
}

/** The name under which the emulator measures a pair's last pulse. */
export const measureName = (pair: number, field: keyof DimmerPulse): string =>
  `pair${pair + 1}.${field}`

export function measuredPulse(measures: Record<string, number>, pair: number): DimmerPulse {
  const read = (field: keyof DimmerPulse): number => measures[measureName(pair, field)] ?? 0
  return { inputUs: read('inputUs'), outputUs: read('outputUs'), delayUs: read('delayUs') }
}
