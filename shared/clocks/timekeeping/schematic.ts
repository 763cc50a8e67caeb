import type { RtcDesign } from '../../core/base-design'
import type { PinRole } from '../../core/hardware/pins'
import { buttonComponents, sensorComponents } from '../../core/schematic/inputs'
import { GROUND, VCC, type SchematicComponent } from '../../core/schematic/model'
import { fittedOptions } from './options'

function rtcComponent({ rtc }: RtcDesign): SchematicComponent {
  const chip = rtc.chip.toUpperCase()
  return {
    title: `${chip} clock module`,
    detail: 'I²C address 0x68',
    terminals: [{ label: 'SDA', role: 'sda' }, { label: 'SCL', role: 'scl' }, VCC, GROUND],
    extras: [{ name: `${rtc.battery.toUpperCase()} cell`, count: 1 }],
  }
}

/** The RTC, the options, a button for each of the roles that is an input, and the light sensor. */
export function rtcClockComponents(design: RtcDesign, roles: PinRole[]): SchematicComponent[] {
  const buttons = roles.filter(({ needs }) => needs === 'input')
  return [
    rtcComponent(design),
    ...fittedOptions(design).flatMap((option) => option.components(design)),
    ...buttonComponents(design, buttons),
    ...sensorComponents(design),
  ]
}
