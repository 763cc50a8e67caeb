import { SIXTEEN_AKAFUGU } from '../../../core/fonts/wirings'
import type { Face, Print } from '../../../core/geometry/model'
import { inRow, centredOffsets } from '../../../core/geometry/shapes'
import { phosphor } from '../../../core/photometry/emitter-colours'
import { GROUND, VCC } from '../../../core/schematic/model'
import { defineTextDisplay } from '../define'
import { segmentWindows } from '../faces/segments'
import { tubeStand } from '../faces/tubes'
import { segmentLettering } from '../lettering'
import { FORMATS_OF_4, output } from '../panel'
import { scannedPanel } from '../scan'

const SLOT_US = 2000
const SCAN = scannedPanel(SLOT_US, 40)
const PITCH_MM = 21

function tubesFace(): Face {
  const { stand, yMm } = tubeStand(
    { diameterMm: 18, heightMm: 45, plate: [14.6, 25], plateColour: '#1c1f20' },
    4,
    PITCH_MM,
  )
  const size = { widthMm: 10, heightMm: 18, strokeMm: 1.05, slantDegrees: 6 }
  const wire = (x: number, y: number, widthMm: number) =>
    ({ kind: 'line', from: [-x, -y], to: [x, y], widthMm }) as const
  // The grid's mesh, and the two filaments in front of it.
  const wires = centredOffsets(4, PITCH_MM).flatMap((xMm): Print[] => [
    ...centredOffsets(25, 0.95).map((y) => ({
      shape: wire(7, 0, 0.05),
      colour: '#4b4f50',
      xMm,
      yMm: yMm + y,
      zMm: 0,
    })),
    ...centredOffsets(15, 0.95).map((x) => ({
      shape: wire(0, 11.6, 0.05),
      colour: '#4b4f50',
      xMm: xMm + x,
      yMm,
      zMm: 0,
    })),
    ...centredOffsets(2, 5).map((x) => ({
      shape: wire(0, 12.5, 0.08),
      colour: '#7a4a34',
      xMm: xMm + x,
      yMm,
      zMm: 2,
    })),
  ])
  return {
    ...stand,
    windows: segmentWindows(16, size, inRow(4, PITCH_MM, { yMm, zMm: -1 }), false),
    prints: wires,
    optics: { unlit: '#4f5553', haloMm: 0.7, transmission: 1 },
  }
}

export const vfdIv17 = defineTextDisplay({
  kind: 'vfd-iv17',
  title: 'IV-17 VFD clock',
  model: () => import('../models/vfd-iv17'),
  variants: {
    akafugu: {
      title: 'Four IV-17 on an HV5812',
      characters: 4,
      timeFormats: FORMATS_OF_4,
      lettering: segmentLettering(16, SIXTEEN_AKAFUGU, { rewirable: true }),
      colours: { 'blue-green': phosphor(0.0015) },
      ...SCAN,
      sources: [...SCAN.sources, 'hal/avr/watchdog.c'],
      emitterMa: 1,
      idleMa: 200,
      pulsing: { hz: 1e6 / (4 * SLOT_US), scanned: true },
      roles: ['data', 'clock', 'strobe', 'blank'].map((id) => output(id, `HV5812 ${id}`)),
      pins: {
        data: 'D11',
        clock: 'D13',
        strobe: 'A0',
        blank: 'D6',
        hourButton: 'D7',
        minuteButton: 'D8',
        sensor: 'A1',
      },
      face: tubesFace,
      components: [
        {
          title: 'HV5812',
          terminals: [
            { label: 'DATA', role: 'data' },
            { label: 'CLK', role: 'clock' },
            { label: 'STROBE', role: 'strobe' },
            { label: 'BLANK', role: 'blank', shunt: { part: '10 kΩ resistor', rail: 'vcc' } },
            { label: 'OUT1-4', elsewhere: 'Grids, from the left' },
            { label: 'OUT5-20', elsewhere: 'Segments of all tubes' },
            { label: 'VPP', elsewhere: 'High-voltage supply' },
            VCC,
            GROUND,
          ],
          extras: [
            { name: 'IV-17 tube', count: 4 },
            {
              name: 'Supply for the tubes: 25-30 V, and 2.4 V at 47 mA for each filament',
              count: 1,
            },
          ],
        },
      ],
      cautions: [
        'While the chip is in reset or in its bootloader, nothing scans, and one tube may stay on. The pull-up on BLANK keeps it dark then.',
        "The Akafugu board's STROBE is on D12 in version 1.0.",
      ],
      ispCautions: [
        "The programmer's signals run through the HV5812, and nothing scans meanwhile. Switch off the high voltage first, unless BLANK has a pull-up.",
      ],
    },
  },
})
