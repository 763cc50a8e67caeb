import type { RtcDesign } from '../../core/base-design'
import type { Button, Circuit } from '../../core/emulator/circuit'
import { wireButtons } from '../../core/emulator/parts/buttons'
import { I2cBus } from '../../core/emulator/parts/i2c-bus'
import { wireLightSensor } from '../../core/emulator/parts/light-sensor'
import { hasGps } from './gps/fitted'
import { wireGps } from './gps/model'

const RTC_SILENCE_SECONDS = 3

/** Catches a main loop that is stuck while interrupts still refresh the display or wake the chip. */
function watchPolling(circuit: Circuit): void {
  const atPowerUp = circuit.rtc.readCount
  let before = atPowerUp
  const check = (): void => {
    const { readCount, isMissing } = circuit.rtc
    if (readCount > atPowerUp && readCount === before && !isMissing) {
      circuit.fail(
        'hang',
        `The firmware hung: it has not read the RTC for ${RTC_SILENCE_SECONDS} s.`,
      )
    }
    before = readCount
    circuit.after(RTC_SILENCE_SECONDS * 1e6, check)
  }
  check()
}

/** Wires the RTC, the buttons, the sensor and any GPS, and gives the bus for a display to join. */
export function wireRtcClock(
  circuit: Circuit,
  design: RtcDesign,
  buttons: Button[],
): I2cBus | undefined {
  wireButtons(circuit, design, buttons)
  wireLightSensor(circuit, design.dimming.sensor)
  if (hasGps(design)) wireGps(circuit)
  watchPolling(circuit)
  const [sda, scl] = [circuit.pin('sda'), circuit.pin('scl')]
  const bus = sda && scl && new I2cBus(circuit, sda, scl)
  bus?.add(circuit.rtc)
  return bus
}
