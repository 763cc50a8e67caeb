/** Seven filaments, or LEDs, from the supply to seven pins. */
import { isPulledLow, onAnyChange, wiresOf } from '../../../core/emulator/parts/serial-lines'
import type { TextDisplayModel } from '../panel'

const ROLES = [...'ABCDEFG'].map((name) => `segment${name}`)
/** A filament follows its mean power over about this long. */
const THERMAL_US = 20_000
/** The lamp law: light goes as the RMS voltage to this power. */
const VOLTAGE_EXPONENT = 3.4

export const wire: TextDisplayModel['wire'] = (circuit, { display }) => {
  const wires = Object.values(wiresOf(circuit, ROLES) ?? {})
  if (display.variant === 'led') {
    wires.forEach((pin, at) =>
      onAnyChange([pin], () => circuit.light.set(at, Number(isPulledLow(pin)))),
    )
    return
  }
  const filaments = wires.map((pin) => {
    const filament = { isOn: false, sinceUs: 0, onUs: 0 }
    function accumulate(): void {
      const { nowUs } = circuit
      if (filament.isOn) filament.onUs += nowUs - filament.sinceUs
      filament.isOn = isPulledLow(pin)
      filament.sinceUs = nowUs
    }
    onAnyChange([pin], accumulate)
    return (): number => {
      accumulate()
      const duty = filament.onUs / THERMAL_US
      filament.onUs = 0
      return Math.sqrt(duty) ** VOLTAGE_EXPONENT
    }
  })
  function updateLight(): void {
    filaments.forEach((takeLight, at) => circuit.light.set(at, takeLight()))
    circuit.after(THERMAL_US, updateLight)
  }
  updateLight()
}
