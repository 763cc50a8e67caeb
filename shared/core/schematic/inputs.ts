/** Buttons and the light sensor as components. One that is not fitted gives an empty list. */
import type { BaseDesign } from '../base-design'
import type { PinRole } from '../hardware/pins'
import { GROUND, type SchematicComponent, type Terminal } from './model'

const LADDER_RESISTOR = '10 kΩ resistor'

function formatOhms(ohms: number): string {
  const [scale, unit] = ohms >= 1e6 ? [1e6, 'MΩ'] : ohms >= 1e3 ? [1e3, 'kΩ'] : [1, 'Ω']
  return `${Number((ohms / scale).toPrecision(3))} ${unit}`
}

/** A button to ground for each role that has a pin. Two on one pin make a resistor ladder. */
export function buttonComponents({ pins }: BaseDesign, roles: PinRole[]): SchematicComponent[] {
  const fitted = roles.filter(({ id }) => pins[id] !== undefined)
  return fitted.map(({ id, title, ladderWith }, index): SchematicComponent => {
    const partner = fitted.findIndex((other) => other.id === ladderWith)
    const shared = partner >= 0 && pins[ladderWith!] === pins[id]
    const ladder: Partial<Terminal> =
      index < partner
        ? { shunt: { part: LADDER_RESISTOR, rail: 'vcc' } }
        : { series: LADDER_RESISTOR }
    return {
      title,
      symbol: 'button',
      listedAs: 'Push button',
      terminals: [{ ...(shared && ladder), label: '', role: id }, GROUND],
    }
  })
}

export function sensorComponents({ dimming }: BaseDesign): SchematicComponent[] {
  if (dimming?.source !== 'sensor') return []
  const { connectedTo, dividerOhms, ohmsAt10Lux } = dimming.sensor
  const divider = `${formatOhms(dividerOhms)} resistor`
  return [
    {
      title: 'Light sensor',
      detail: 'Shade it from the display',
      symbol: 'sensor',
      listedAs: `Light-dependent resistor, ${formatOhms(ohmsAt10Lux)} at 10 lux`,
      terminals: [
        {
          label: '',
          role: 'sensor',
          shunt: { part: divider, rail: connectedTo === 'vcc' ? 'ground' : 'vcc' },
        },
        { label: '', rail: connectedTo },
      ],
    },
  ]
}
