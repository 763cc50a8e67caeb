/** A light-dependent resistor in a divider: R = R10 × (lux / 10)^−gamma. */
import type { Sensor } from './schema'

export const MAX_COUNTS = 1023

/** The voltage at the pin, as a share of Vcc. */
export function sensorShare(sensor: Sensor, roomLux: number): number {
  const ohms = sensor.ohmsAt10Lux * (Math.max(roomLux, 0) / 10) ** -sensor.gamma
  const acrossDivider = sensor.dividerOhms / (sensor.dividerOhms + ohms)
  return sensor.connectedTo === 'vcc' ? acrossDivider : 1 - acrossDivider
}

export function luxToCounts(sensor: Sensor, roomLux: number): number {
  return Math.round(MAX_COUNTS * sensorShare(sensor, roomLux))
}

/** The sensor's resistance at an ADC value. */
export function sensorOhms(sensor: Sensor, counts: number): number {
  const acrossDivider = sensor.connectedTo === 'vcc' ? counts : MAX_COUNTS - counts
  return (sensor.dividerOhms * (MAX_COUNTS - acrossDivider)) / acrossDivider
}

/** The inverse of `luxToCounts`. The ends of the ADC's range give 0 and infinity. */
export function countsToLux(sensor: Sensor, counts: number): number {
  return 10 * (sensorOhms(sensor, counts) / sensor.ohmsAt10Lux) ** (-1 / sensor.gamma)
}
