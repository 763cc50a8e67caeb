import type { Problem } from '../base/problems'
import type { BaseDesign } from '../core/base-design'
import { boardOf, findPin } from '../core/hardware/boards'
import { canServe, canShare, type PinRole } from '../core/hardware/pins'

function pinError(role: PinRole, code: string, message: string, fix: string): Problem {
  return { severity: 'error', code, message, fix, tab: 'hardware', field: `pins.${role.id}` }
}

function checkRole(design: BaseDesign, role: PinRole, earlier: PinRole[]): Problem | undefined {
  const board = boardOf(design)
  const label = design.pins[role.id]
  const usable = board.pins.filter((pin) => canServe(pin, role))
  const choose = `Choose one of ${usable.map((pin) => pin.label).join(', ')}.`
  if (label === undefined) {
    const needed = !role.optional || (role.id === 'sensor' && design.dimming?.source === 'sensor')
    return needed ? pinError(role, 'pin-missing', `${role.title} has no pin.`, choose) : undefined
  }
  const pin = findPin(board, label)
  if (!pin) {
    return pinError(
      role,
      'pin-impossible',
      `${role.title}: the ${board.title} has no usable pin ${label}.`,
      choose,
    )
  }
  if (!usable.includes(pin)) {
    const owner = pin.uart ? 'serial port' : pin.crystal && 'crystal'
    const lack = pin.analogOnly ? 'is only an analog input' : 'has no analog input'
    const reason = owner ? `belongs to the ${owner}` : lack
    return pinError(role, 'pin-impossible', `${role.title}: ${label} ${reason}.`, choose)
  }
  const rival = earlier.find(({ id }) => design.pins[id] === label && !canShare(pin, role, id))
  return (
    rival &&
    pinError(
      role,
      'pin-clash',
      `${rival.title} and ${role.title} are both on ${label}.`,
      'Give one of them another pin.',
    )
  )
}

export function findPinProblems(design: BaseDesign, roles: PinRole[]): Problem[] {
  return roles.flatMap((role, index) => checkRole(design, role, roles.slice(0, index)) ?? [])
}
