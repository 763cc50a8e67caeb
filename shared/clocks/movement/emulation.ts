import type { Circuit } from '../../core/emulator/circuit'
import type { Emulation } from '../emulation'
import { wireCoil } from './coil'
import { handsAt, ticksAt, ticksIn } from './hands'
import { movementProof } from './proof'
import type { MovementDesign } from './schema'

function wire(circuit: Circuit, design: MovementDesign): void {
  const { kept, light } = circuit
  function moveHands(ticks: number): void {
    kept.set('ticks', ticks)
    handsAt(Math.round(ticks)).forEach((turns, channel) => light.place(channel, turns))
  }
  // The `utcMs` input is repeated at each power-up, which must leave the hands where they stood.
  circuit.onInput('utcMs', (utcMs) => {
    moveHands(kept.get('setToMs') === utcMs ? kept.get('ticks')! : ticksAt(design, utcMs))
    kept.set('setToMs', utcMs)
  })
  circuit.onInput('skippedMs', (ms) => moveHands(kept.get('ticks')! + ticksIn(design, ms)))
  const [a, b] = [circuit.pin('coilA'), circuit.pin('coilB')]
  if (a && b) wireCoil(circuit, [a, b], () => moveHands(kept.get('ticks')! + 1))
}

export const movementEmulation: Emulation<MovementDesign> = {
  startMs: 0,
  buttons: () => [],
  wire,
  proof: movementProof,
}
