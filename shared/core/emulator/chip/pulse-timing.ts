/** A byte as eight high pulses, top bit first. Each starts a period, and its length gives its bit. */
export interface PulseTiming {
  zeroCycles: number
  oneCycles: number
  periodCycles: number
}
