import type { BaseDesign } from '../../base-design'
import type { PinRole } from '../../hardware/pins'
import type { Button, Circuit } from '../circuit'

/** The second button on a pin closes a divider of two 10 kΩ resistors. */
const LADDER_OHMS = 5000

/** Those of the roles that are inputs and have a pin. */
export function fittedButtons(design: BaseDesign, roles: PinRole[]): Button[] {
  return roles
    .filter(({ id, needs }) => needs === 'input' && design.pins[id] !== undefined)
    .map(({ id, title }) => ({ id, title }))
}

/** A button shorts its pin to ground. The later of two on one pin brings it to half of Vcc. */
export function wireButtons(circuit: Circuit, design: BaseDesign, buttons: Button[]): void {
  const held = new Set<string>()
  for (const { id } of buttons) {
    const [first, second] = buttons.filter((other) => design.pins[other.id] === design.pins[id])
    const wire = circuit.pin(id)
    circuit.onInput(id, (value) => {
      if (value) held.add(id)
      else held.delete(id)
      if (held.has(first!.id)) wire?.tie(0, 0)
      else wire?.tie(0.5, second && held.has(second.id) ? LADDER_OHMS : Infinity)
    })
  }
}
