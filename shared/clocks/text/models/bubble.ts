/** A QDSP-6064 on twelve pins. A segment lights while its anode is high and its cathode low. */
import { isPulledLow, onAnyChange, wiresOf } from '../../../core/emulator/parts/serial-lines'
import { SEGMENT_NAMES } from '../../../core/fonts/schema'
import type { TextDisplayModel } from '../panel'
import { segmentDriver } from './segments'

const ANODES = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'Dp'].map((name) => `segment${name}`)
const CATHODES = ['digit1', 'digit2', 'digit3', 'digit4']

export const wire: TextDisplayModel['wire'] = (circuit) => {
  const anodes = Object.values(wiresOf(circuit, ANODES) ?? {})
  const cathodes = Object.values(wiresOf(circuit, CATHODES) ?? {})
  const light = segmentDriver(circuit, 7, SEGMENT_NAMES[7])
  function show(position: number): void {
    const bits = isPulledLow(cathodes[position]!)
      ? anodes.reduce((sum, wire, at) => sum | (Number(wire.isDriven && wire.isHigh) << at), 0)
      : 0
    // Full light is a quarter of the time.
    light(position, bits, CATHODES.length)
  }
  cathodes.forEach((cathode, position) => {
    onAnyChange([cathode], () => show(position))
    onAnyChange(anodes, () => isPulledLow(cathode) && show(position))
  })
}
