import type { RtcDesign } from '../../core/base-design'
import { dimmingSection } from '../../core/firmware/dimming'
import type { Section } from '../../core/firmware/header'
import { pinDefines, pinOfRole } from '../../core/firmware/pins'
import type { FirmwarePart } from '../../core/firmware/recipe'
import { boardOf } from '../../core/hardware/boards'
import { findZoneProblems, zoneSection } from './firmware-zone'
import { hasGps } from './gps/fitted'

export interface RtcClockOptions {
  /** The folder in `firmware-templates/`, which the clock also gives as its name. */
  template: string
  /** How often to read the RTC. */
  pollMs: number
  /** The role of the display's own button, if it has one. */
  modeButton?: string
}

const COMMON_SOURCES = [
  ...['chip', 'tick', 'i2c', 'rtc', 'calendar', 'zone', 'stamp', 'clock'],
  ...['buttons', 'controls', 'settings', 'curve', 'brightness'],
]
const SERIAL_SOURCES = ['uart', 'serial', 'commands']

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
export function rtcClockFirmware(design: RtcDesign, options: RtcClockOptions): FirmwarePart {
  const { hasUart } = boardOf(design)
  const usesSensor = design.dimming.source === 'sensor'
  const inputs: Section['defines'] = {
    ...buttonDefines(design, options.modeButton),
    SENSOR_ADC: usesSensor || hasUart ? pinOfRole(design, 'sensor')?.adcChannel : undefined,
  }
  const usesAdc = Object.keys(inputs).some(
    (name) => name.endsWith('_ADC') && inputs[name] !== undefined,
  )
  const names = [
    ...COMMON_SOURCES,
    ...(hasUart ? SERIAL_SOURCES : []),
    ...(hasGps(design) ? ['gps'] : []),
    ...(usesAdc ? ['adc'] : []),
    ...(usesSensor ? ['smoothing'] : []),
  ]
  const rtc = {
    RTC_DS3231: design.rtc.chip === 'ds3231',
    RTC_POLL_MS: options.pollMs,
    HAS_GPS: hasGps(design) || undefined,
    ...pinDefines('SDA', pinOfRole(design, 'sda')),
    ...pinDefines('SCL', pinOfRole(design, 'scl')),
  }
  return {
    sources: names.map((name) => `lib/${name}.c`),
    sections: () => [
      { comment: design.name, defines: { TEMPLATE_NAME: options.template, HAS_UART: hasUart } },
      { comment: 'Real-time clock', defines: rtc },
      { comment: 'Buttons and light sensor', defines: inputs },
      zoneSection(design.timezone),
      dimmingSection(design.dimming),
    ],
    problems: findZoneProblems(design.timezone),
  }
}
