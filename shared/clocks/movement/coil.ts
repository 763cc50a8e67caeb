import type { Circuit, Wire } from '../../core/emulator/circuit'

/** A pin that stays high for longer than a slot only drains the battery. */
const MAX_PULSE_US = 100_000

/**
 * A Lavet motor's coil between two pins that rest low. A pulse turns the rotor only if it runs the
 * other way from the last that did, so the first one after a power cut may be lost.
 */
export function wireCoil(circuit: Circuit, ends: [Wire, Wire], onStep: () => void): void {
  const measured = { pulses: 0, pulseStartMs: 0, pulseMs: 0 }
  let lastEnd: number | undefined

  function start(end: number): void {
    if (ends[1 - end]!.isHigh) {
      return circuit.fail('signal', 'Both ends of the coil are high, so no current flows in it.')
    }
    if (end === lastEnd) {
      return circuit.fail('signal', 'Two pulses in a row came on one pin. They must alternate.')
    }
    lastEnd = end
    measured.pulseStartMs = circuit.nowUs / 1000
    const pulse = ++measured.pulses
    circuit.after(MAX_PULSE_US, () => {
      if (measured.pulses !== pulse || !ends[end]!.isHigh) return
      circuit.fail('signal', 'The coil was left on for over 0.1 s.')
    })
  }

  function finish(end: number): void {
    measured.pulseMs = circuit.nowUs / 1000 - measured.pulseStartMs
    if (circuit.kept.get('rotor') === end) return
    circuit.kept.set('rotor', end)
    onStep()
  }

  ends.forEach((wire, end) =>
    wire.onEdge((isHigh) => {
      if (!ends.every(({ isDriven }) => isDriven)) return
      if (isHigh) start(end)
      else finish(end)
    }),
  )
  circuit.measure('pulses', () => measured.pulses)
  circuit.measure('pulseStartMs', () => measured.pulseStartMs)
  circuit.measure('pulseMs', () => measured.pulseMs)
}
