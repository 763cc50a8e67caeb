import { SEVEN_A_FIRST } from '../../../core/fonts/wirings'
import { deepRed } from '../../../core/photometry/emitter-colours'
import { defineTextDisplay } from '../define'
import { bubbleFace } from '../faces/bubbles'
import { segmentLettering } from '../lettering'
import { FORMATS_OF_4_WITH_POINTS, output } from '../panel'
import { scannedPanel } from '../scan'

const SLOT_US = 2000

/** The display's own pin numbers. */
const ANODES = Object.entries({ A: 12, B: 11, C: 3, D: 8, E: 2, F: 9, G: 7, Dp: 5 })
const CATHODES = [1, 10, 4, 6]

const roles = [
  ...ANODES.map(([name]) => output(`segment${name}`, `Segment ${name.toLowerCase()}`)),
  ...CATHODES.map((_, at) => output(`digit${at + 1}`, `Digit ${at + 1}`)),
]

export const bubble = defineTextDisplay({
  kind: 'bubble',
  title: 'Bubble clock',
  model: () => import('../models/bubble'),
  variants: {
    'qdsp-6064': {
      title: 'One QDSP-6064, on the pins',
      characters: 4,
      timeFormats: FORMATS_OF_4_WITH_POINTS,
      lettering: segmentLettering(7, SEVEN_A_FIRST),
      colours: { red: deepRed(100e-6) },
      ...scannedPanel(SLOT_US, 40),
      emitterMa: 0.8,
      idleMa: 0,
      pulsing: { hz: 1e6 / (4 * SLOT_US), scanned: true },
      roles,
      pins: {
        ...Object.fromEntries(roles.map(({ id }, at) => [id, `D${at + 2}`])),
        hourButton: 'A1',
        minuteButton: 'A2',
        sensor: 'A0',
      },
      face: () =>
        bubbleFace(1, {
          widthMm: 27,
          heightMm: 18,
          colour: '#122c52',
          label: 'QDSP-6064',
          padCount: 6,
        }),
      components: [
        {
          title: 'QDSP-6064 bubble display',
          terminals: [
            ...ANODES.map(([name, pin]) => ({
              label: `${name.toLowerCase()} (${pin})`,
              role: `segment${name}`,
              series: '470 Ω resistor',
            })),
            ...CATHODES.map((pin, at) => ({
              label: `Digit ${at + 1} (${pin})`,
              role: `digit${at + 1}`,
            })),
          ],
        },
      ],
      cautions: [
        "A digit's pin sinks all eight segments: 27 mA with 470 Ω at 3.3 V. On a 5 V board, use 1 kΩ.",
      ],
    },
  },
})
