import type { BaseDesign } from '../../../core/base-design'
import { GROUND, VCC, type SchematicComponent } from '../../../core/schematic/model'
import { hasGps } from './fitted'

export function gpsComponents(design: BaseDesign): SchematicComponent[] {
  if (!hasGps(design)) return []
  return [
    {
      title: 'GPS module',
      detail: 'Unplug TX to flash',
      listedAs: 'GPS module, NMEA at 9600 baud',
      terminals: [{ label: 'TX', pin: 'D0' }, VCC, GROUND],
    },
  ]
}
