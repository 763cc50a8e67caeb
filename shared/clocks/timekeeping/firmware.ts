import type { RtcDesign } from '../../core/base-design'
import { dimmingSection } from '../../core/firmware/dimming'
import type { Section } from '../../core/firmware/header'
import { pinDefines, pinOfRole } from '../../core/firmware/pins'
import type { FirmwarePart } from '../../core/firmware/recipe'
import { boardOf, uartPin } from '../../core/hardware/boards'
import { optionSections } from './firmware-options'
import { findZoneProblems, zoneSection } from './firmware-zone'
import { fittedOptions } from './options'

/** What the display of a clock with an RTC gives to `rtcClockFirmware`. */
interface DisplayFirmware {
  /** The folder in `firmware-templates/`, which the clock also gives as its name. */
  template: string
  /** How often to read the RTC. */
  pollMs: number
  /** The role of the display's own button, if it has one. */
  modeButton?: string
}

const COMMON_SOURCES = [
  ...['tick', 'i2c', 'storage'].map((name) => `hal/avr/${name}.c`),
  'parts/rtc.c',
  ...['calendar', 'zone', 'stamp', 'clock'].map((name) => `lib/${name}.c`),
  ...['buttons', 'controls', 'settings', 'curve', 'brightness'].map((name) => `lib/${name}.c`),
]
const SERIAL_SOURCES = ['hal/avr/uart.c', 'lib/serial.c', 'lib/commands.c']

function buttonDefines(design: RtcDesign, modeButton: string | undefined): Section['defines'] {
  const hour = pinOfRole(design, 'hourButton')
  const minute = pinOfRole(design, 'minuteButton')
  const isLadder = hour !== undefined && hour === minute
  const buttons = {
    ...(isLadder ? { LADDER: hour } : { HOUR_BUTTON: hour, MINUTE_BUTTON: minute }),
    MODE_BUTTON: modeButton === undefined ? undefined : pinOfRole(design, modeButton),
  }
  const defines: Section['defines'] = {}
  for (const [name, pin] of Object.entries(buttons)) {
    Object.assign(defines, pinDefines(name, pin))
    if (name === 'LADDER' || boardOf(design).readsButtonsByAdc)
      defines[`${name}_ADC`] = pin?.adcChannel
  }
  return defines
}

/** The share of a build that every clock with an RTC has. The display adds `settingsSection`. */
export function rtcClockFirmware(design: RtcDesign, display: DisplayFirmware): FirmwarePart {
  const { hasUart } = boardOf(design)
  const usesSensor = design.dimming.source === 'sensor'
  const inputs: Section['defines'] = {
    ...buttonDefines(design, display.modeButton),
    SENSOR_ADC: usesSensor || hasUart ? pinOfRole(design, 'sensor')?.adcChannel : undefined,
  }
  const usesAdc = Object.keys(inputs).some(
    (name) => name.endsWith('_ADC') && inputs[name] !== undefined,
  )
  const options = fittedOptions(design).map((option) => option.firmware(design))
  const board = {
    TEMPLATE_NAME: display.template,
    HAS_RTC: true,
    HAS_UART: hasUart,
    ...pinDefines('UART_RX', uartPin(boardOf(design), 'rx')),
  }
  const rtc = {
    RTC_DS3231: design.rtc.chip === 'ds3231',
    RTC_POLL_MS: display.pollMs,
    ...pinDefines('SDA', pinOfRole(design, 'sda')),
    ...pinDefines('SCL', pinOfRole(design, 'scl')),
  }
  return {
    sources: [
      ...COMMON_SOURCES,
      ...(hasUart ? SERIAL_SOURCES : []),
      ...(usesAdc ? ['hal/avr/adc.c'] : []),
      ...(usesSensor ? ['lib/smoothing.c'] : []),
      ...options.flatMap(({ sources }) => sources),
    ],
    sections: () => [
      { comment: design.name, defines: board },
      { comment: 'Real-time clock', defines: rtc },
      { comment: 'Buttons and light sensor', defines: inputs },
      zoneSection(design.timezone),
      dimmingSection(design.dimming),
      ...optionSections(options),
    ],
    problems: findZoneProblems(design.timezone),
  }
}
