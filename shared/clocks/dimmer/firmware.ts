import { dimmingSection } from '../../core/firmware/dimming'
import type { Section } from '../../core/firmware/header'
import { pinDefines, pinOfRole } from '../../core/firmware/pins'
import type { FirmwarePart } from '../../core/firmware/recipe'
import { boardOf } from '../../core/hardware/boards'
import { DIGIT_PAIRS } from './pulses'
import type { DimmerDesign } from './schema'

const SOURCES = [
  'dimmer/app.c',
  ...['pulses', 'tick', 'adc'].map((name) => `hal/avr/${name}.c`),
  ...['smoothing', 'curve', 'brightness'].map((name) => `lib/${name}.c`),
]

function pairSection(
  design: DimmerDesign,
  roles: (typeof DIGIT_PAIRS)[number],
  number: number,
): Section {
  const input = pinOfRole(design, roles.input)
  const mask = input && { register: boardOf(design).pinChangeMasks[input.port]! }
  return {
    comment: `Digit pair ${number}`,
    defines: {
      ...pinDefines(`INPUT_${number}`, input),
      [`INPUT_${number}_PCMSK`]: mask,
      ...pinDefines(`OUTPUT_${number}`, pinOfRole(design, roles.output)),
    },
  }
}

export function dimmerFirmware(design: DimmerDesign): FirmwarePart {
  return {
    sources: SOURCES,
    sections: () => [
      { comment: design.name, defines: { SENSOR_ADC: pinOfRole(design, 'sensor')?.adcChannel } },
      ...DIGIT_PAIRS.map((roles, index) => pairSection(design, roles, index + 1)),
      dimmingSection(design.dimming),
    ],
    problems: [],
  }
}
