import { geometricSteps } from '../../core/dimming/nearest-step'
import type { Panel } from './panel'

const STEP_COUNT = 16
/** Leaves the driver time to get the next character ready. */
const DARK_US = 100

/** A panel's share of `text-clock/scan.c`. Its light is the lit share of a slot, to that power. */
export function scanned(slotUs: number, leastUs: number, exponent = 1) {
  const litUs = geometricSteps(leastUs, slotUs - DARK_US, STEP_COUNT)
  return {
    steps: litUs.map((us) => (us / slotUs) ** exponent),
    needs16BitTimer: true,
    sources: ['text-clock/scan.c', 'hal/avr/scan-timer.c'],
    defines: { SLOT_US: slotUs, STEP_LIT_US: litUs },
  } satisfies Partial<Panel>
}
