import type { Problem } from '../base/problems'
import type { BaseDesign } from '../core/base-design'
import { boardOf, findPin } from '../core/hardware/boards'
import { canServe, type PinRole } from '../core/hardware/pins'

const DS1307_MIN_VOLTS = 4.5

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
  const rival = earlier.find(
    ({ id }) =>
      design.pins[id] === label && !(id === role.ladderWith && pin.adcChannel !== undefined),
  )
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

export function findRtcProblems(design: BaseDesign): Problem[] {
  if (!design.rtc) return []
  const { chip, battery, moduleCharges, gps } = design.rtc
  const { title, supplyVolts, hasUart } = boardOf(design)
  const problems: Problem[] = []
  if (chip === 'ds1307' && supplyVolts < DS1307_MIN_VOLTS) {
    problems.push({
      severity: 'warning',
      code: 'rtc-supply',
      message: `A DS1307 needs ${DS1307_MIN_VOLTS} V, and the ${title} runs on ${supplyVolts} V.`,
      fix: 'Use a DS3231, or give the DS1307 its own 5 V.',
      tab: 'hardware',
      field: 'rtc.chip',
    })
  }
  if (battery === 'cr2032' && moduleCharges) {
    problems.push({
      severity: 'warning',
      code: 'rtc-battery',
      message: 'This RTC module charges its cell, and a CR2032 must not be charged.',
      fix: "Remove the module's 200 Ω resistor or its diode, or fit an LIR2032.",
      tab: 'hardware',
      field: 'rtc.battery',
    })
  }
  if (gps && !hasUart) {
    problems.push({
      severity: 'warning',
      code: 'gps-no-uart',
      message: `GPS time needs a UART, and the ${title} has none, so the firmware leaves it out.`,
      fix: 'Choose an ATmega328P board, or turn GPS time off.',
      tab: 'hardware',
      field: 'rtc.gps',
    })
  }
  return problems
}
