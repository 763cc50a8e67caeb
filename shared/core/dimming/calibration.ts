/** A sensor's response to light: from its datasheet, or fitted to two readings. */
import { UserError } from '../../base/errors'
import { toDigits } from './number-format'
import { dimmingSchema, type Sensor } from './schema'
import { MAX_COUNTS, sensorOhms } from './sensor'

export type SensorCharacteristic = Pick<Sensor, 'ohmsAt10Lux' | 'gamma'>

/** Each resistance is the geometric mean of the type's range at 10 lux, which spans about 2:1. */
export const SENSOR_TYPES: readonly (SensorCharacteristic & { title: string })[] = [
  { title: 'GL5516', ohmsAt10Lux: 7000, gamma: 0.5 },
  { title: 'GL5528', ohmsAt10Lux: 14_000, gamma: 0.6 },
  { title: 'GL5537-1', ohmsAt10Lux: 24_000, gamma: 0.6 },
  { title: 'GL5537-2', ohmsAt10Lux: 39_000, gamma: 0.7 },
  { title: 'GL5539', ohmsAt10Lux: 71_000, gamma: 0.8 },
  { title: 'GL5549', ohmsAt10Lux: 140_000, gamma: 0.9 },
]

/** The ADC's value in a light that a meter has measured. */
export interface SensorReading {
  lux: number
  counts: number
}

/** With two readings closer than this, a light meter's error would swamp the slope. */
const MIN_LUX_RATIO = 3
/** Nearer than this to an end of the ADC's range, one count is over a fifth of the resistance. */
const ADC_MARGIN_COUNTS = 5

function checkReadings(readings: readonly [SensorReading, SensorReading]): void {
  const atEnd = readings.find(
    ({ counts }) => Math.min(counts, MAX_COUNTS - counts) < ADC_MARGIN_COUNTS,
  )
  if (atEnd) {
    throw new UserError(`A reading of ${atEnd.counts} is at the end of the ADC's range.`, {
      fix: 'Check the wiring, or take it in a less extreme light.',
    })
  }
  const [dim, bright] = readings.map(({ lux }) => lux).sort((a, b) => a - b)
  if (dim! > 0 && bright! >= dim! * MIN_LUX_RATIO) return
  throw new UserError('The two lights are too much alike.', {
    fix: `Take one above 0 lx, and one at least ${MIN_LUX_RATIO} times as bright.`,
  })
}

/** The one characteristic that gives both readings in this divider. */
export function calibrate(
  sensor: Sensor,
  readings: readonly [SensorReading, SensorReading],
): SensorCharacteristic {
  checkReadings(readings)
  const [a, b] = readings.map(({ lux, counts }) => ({ lux, ohms: sensorOhms(sensor, counts) }))
  const gamma = Math.log(a!.ohms / b!.ohms) / Math.log(b!.lux / a!.lux)
  if (gamma < 0) {
    throw new UserError('These readings move the wrong way with the light.', {
      fix: `Is the sensor's other leg on ${sensor.connectedTo === 'vcc' ? 'ground' : 'Vcc'}?`,
    })
  }
  const ohmsAt10Lux = Math.round(toDigits(a!.ohms * (a!.lux / 10) ** gamma, 3))
  const found = { ohmsAt10Lux, gamma: Number(gamma.toFixed(3)) }
  if (dimmingSchema.shape.sensor.safeParse({ ...sensor, ...found }).success) return found
  throw new UserError(
    `No light sensor has ${ohmsAt10Lux} Ω at 10 lx and a gamma of ${found.gamma}.`,
    {
      fix: "Check the divider's value, and hold the meter where the sensor is.",
    },
  )
}

/** The ADC value in a clock's reply to `GET LIGHT`. */
export function parseLightReply(reply: string): number {
  const counts = Number(/^LIGHT=(\d{1,4})$/.exec(reply)?.[1])
  if (counts <= MAX_COUNTS) return counts
  throw new UserError(`The board answered "${reply}".`, {
    fix: 'Give the light sensor a pin, and flash this design first.',
  })
}
