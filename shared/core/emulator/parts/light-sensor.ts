import type { Dimming } from '../../dimming/schema'
import { sensorShare } from '../../dimming/sensor'
import type { Circuit } from '../circuit'

/** A light-dependent resistor in a divider. A pull-up left on skews it, as it would on a board. */
export function wireLightSensor(circuit: Circuit, sensor: Dimming['sensor']): void {
  const wire = circuit.pin('sensor')
  circuit.onInput('roomLux', (roomLux) => {
    const share = sensorShare(sensor, roomLux)
    const acrossSensor = sensor.connectedTo === 'vcc' ? 1 - share : share
    // The pin sees the two resistors in parallel.
    wire?.tie(share, sensor.dividerOhms * acrossSensor)
  })
}
