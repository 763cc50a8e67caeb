import { geometricSteps } from '../../core/dimming/nearest-step'
import type { TextPanel } from './panel'

const STEP_COUNT = 16
/** The dark part of each slot, in which the driver gets the next character ready. */
const DARK_US = 100

/**
 * The fields of a panel that `text-clock/scan.c` scans. Its light is its duty to the power
 * `exponent`.
 */
export function scannedPanel(slotUs: number, minLitUs: number, exponent = 1) {
  const litUs = geometricSteps(minLitUs, slotUs - DARK_US, STEP_COUNT)
  return {
    steps: litUs.map((us) => (us / slotUs) ** exponent),
    needs16BitTimer: true,
    sources: ['text-clock/scan.c', 'hal/avr/scan-timer.c'],
    defines: { SLOT_US: slotUs, STEP_LIT_US: litUs },
  } satisfies Partial<TextPanel>
}
