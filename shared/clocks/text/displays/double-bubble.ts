import { SEVEN_MAX7219 } from '../../../core/fonts/wirings'
import { deepRed } from '../../../core/photometry/emitter-colours'
import { GROUND, VCC } from '../../../core/schematic/model'
import { defineTextDisplay } from '../define'
import { bubbleFace } from '../faces/bubbles'
import { segmentLettering } from '../lettering'
import { output } from '../panel'

export const doubleBubble = defineTextDisplay({
  kind: 'double-bubble',
  title: 'Double bubble clock',
  model: () => import('../models/double-bubble'),
  variants: {
    max7219: {
      title: 'Two QDSP-6064 on a MAX7219',
      characters: 8,
      timeFormats: ['%H %M %S', '%l %M %S', '%H-%M-%S', '%H.%M.%S', '%l.%M %p'],
      lettering: segmentLettering(7, SEVEN_MAX7219, { rewirable: true }),
      colours: { red: deepRed(150e-6) },
      steps: Array.from({ length: 16 }, (_, intensity) => (2 * intensity + 1) / 31),
      emitterMa: 1.2,
      idleMa: 0.15,
      pulsing: { hz: 800, scanned: true },
      roles: [
        output('data', 'Display DIN'),
        output('clock', 'Display CLK'),
        output('load', 'Display LOAD'),
      ],
      pins: {
        data: 'D12',
        clock: 'D11',
        load: 'D10',
        hourButton: 'D2',
        minuteButton: 'D9',
        sensor: 'A0',
      },
      defines: { DIGIT_ORDER: [4, 5, 6, 7, 0, 1, 2, 3] },
      face: () =>
        bubbleFace(2, {
          widthMm: 41,
          heightMm: 18,
          colour: '#2b1a45',
          label: '2 × QDSP-6064',
          padCount: 12,
        }),
      components: [
        {
          title: 'MAX7219',
          terminals: [
            { label: 'DIN', role: 'data' },
            { label: 'CLK', role: 'clock' },
            { label: 'LOAD', role: 'load', shunt: { part: '10 kΩ resistor', rail: 'vcc' } },
            { label: 'ISET', rail: 'vcc', series: '62 kΩ resistor' },
            { label: 'DIG4-7', elsewhere: "Left display's cathodes" },
            { label: 'DIG0-3', elsewhere: "Right display's cathodes" },
            { label: 'SEG A-G, DP', elsewhere: 'Anodes of both' },
            VCC,
            GROUND,
          ],
          extras: [{ name: 'QDSP-6064 bubble display', count: 2 }],
        },
      ],
      cautions: [
        'A QDSP-6064 has its cathodes, from the left, on pins 1, 10, 4 and 6; a to g on 12, 11, 3, 8, 2, 9 and 7; and the point on 5.',
        'The MAX7219 is said to need 4 V or more. If it stays dark on 3.3 V, use a 5 V board.',
      ],
    },
  },
})
