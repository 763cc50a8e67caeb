import sixteenSegments from '@assets/fonts/segments-16.json'
import { evenSteps } from '../../../core/dimming/nearest-step'
import type { Font } from '../../../core/fonts/schema'
import { inRow } from '../../../core/geometry/shapes'
import { SEGMENT_COLOURS } from '../../../core/photometry/emitter-colours'
import { GROUND, VCC } from '../../../core/schematic/model'
import { defineTextDisplay } from '../define'
import { filteredFace, MODULE_DEPTH_MM } from '../faces/modules'
import { segmentWindows } from '../faces/segments'
import { builtInLettering } from '../lettering'
import { FORMATS_OF_6_WITH_POINTS, output } from '../panel'

const PITCH_MM = 16
const SIZE = { widthMm: 8.8, heightMm: 13.6, strokeMm: 1, slantDegrees: 5 }

export const max6955 = defineTextDisplay({
  kind: 'max6955',
  title: '16-segment clock on a MAX6955',
  model: () => import('../models/max6955'),
  variants: {
    six: {
      title: 'Six characters on a MAX6955',
      characters: 6,
      timeFormats: FORMATS_OF_6_WITH_POINTS,
      lettering: builtInLettering(sixteenSegments as Font, 0x80),
      colours: SEGMENT_COLOURS,
      steps: evenSteps(15),
      emitterMa: 3,
      idleMa: 0.01,
      pulsing: { hz: 500, scanned: true },
      roles: ['ad0', 'ad1'].map((id) => ({
        ...output(id, `Address ${id.toUpperCase()}`),
        optional: true,
      })),
      pins: { ad0: 'D8', ad1: 'D9', hourButton: 'D2', minuteButton: 'D3', sensor: 'A0' },
      face: (glow) =>
        filteredFace(
          { widthMm: 107, heightMm: 34, colour: '#0e3a22', label: 'MAX6955', padCount: 6 },
          { count: 6, widthMm: 15.4, heightMm: 25, pitchMm: PITCH_MM },
          segmentWindows(16, SIZE, inRow(6, PITCH_MM, { zMm: MODULE_DEPTH_MM })),
          glow,
        ),
      components: [
        {
          title: 'MAX6955',
          detail: 'I²C address 0x60',
          terminals: [
            ...['sda', 'scl', 'ad0', 'ad1'].map((role) => ({ label: role.toUpperCase(), role })),
            { label: 'ISET', rail: 'ground', series: '56 kΩ resistor' },
            { label: 'O0-O18', elsewhere: 'Displays; digit 5 on the left' },
            VCC,
            GROUND,
          ],
          extras: [{ name: 'Single 16-segment display, common cathode', count: 6 }],
        },
      ],
      withoutPin: { ad0: { ...GROUND, label: 'AD0' }, ad1: { ...GROUND, label: 'AD1' } },
      cautions: [
        'Each character is wired differently: follow the table in the datasheet. Modules that join the segments of several characters cannot be used.',
      ],
    },
  },
})
