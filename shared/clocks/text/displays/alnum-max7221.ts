import { evenSteps } from '../../../core/dimming/nearest-step'
import { MAX7221_SHIELD } from '../../../core/fonts/wirings'
import { SEGMENT_COLOURS } from '../../../core/photometry/emitter-colours'
import { GROUND, VCC, type SchematicComponent, type Terminal } from '../../../core/schematic/model'
import { defineTextDisplay } from '../define'
import { alphanumericFace } from '../faces/modules'
import { segmentLettering } from '../lettering'
import { FORMATS_OF_6_WITH_POINTS, output } from '../panel'

/** The chips take turns. One turn covers 0.25 ms to wake and 0.94 ms to scan six digits. */
const TURN_US = 1536

const chip = (number: number, input: Terminal): SchematicComponent => ({
  title: `MAX7221, chip ${number}`,
  listedAs: 'MAX7221',
  terminals: [
    input,
    { label: 'CLK', role: 'clock' },
    {
      label: '/CS',
      role: 'load',
      ...(number === 1 && { shunt: { part: '10 kΩ resistor', rail: 'vcc' } }),
    },
    { label: 'ISET', rail: 'vcc', series: '33 kΩ resistor' },
    { label: 'DIG0-5', elsewhere: 'Cathodes, from the left' },
    { label: 'SEG', elsewhere: `Anodes on bits ${number === 1 ? '0-7' : '8-15'}` },
    VCC,
    GROUND,
  ],
  extras: number === 1 ? [{ name: 'Dual 14-segment display, common cathode', count: 3 }] : [],
})

export const alnumMax7221 = defineTextDisplay({
  kind: 'alnum-max7221',
  title: '14-segment clock on two MAX7221',
  model: () => import('../models/alnum-max7221'),
  variants: {
    shield: {
      title: 'Six characters on two MAX7221',
      characters: 6,
      timeFormats: FORMATS_OF_6_WITH_POINTS,
      lettering: segmentLettering(14, MAX7221_SHIELD, { rewirable: true }),
      colours: SEGMENT_COLOURS,
      // Intensities 14 and 15 are the same.
      steps: evenSteps(15),
      emitterMa: 1.3,
      idleMa: 0.3,
      pulsing: { hz: Math.round(1e6 / (2 * TURN_US)), scanned: true },
      roles: [
        output('data', 'Display DIN'),
        output('clock', 'Display CLK'),
        output('load', 'Display LOAD'),
      ],
      pins: {
        data: 'D3',
        clock: 'D4',
        load: 'D5',
        hourButton: 'D8',
        minuteButton: 'D9',
        sensor: 'A0',
      },
      defines: { FAST_TICK_US: TURN_US },
      face: (glow) => alphanumericFace(6, '#0e3a22', '2 × MAX7221', glow),
      components: [
        chip(1, { label: 'DIN', role: 'data' }),
        chip(2, { label: 'DIN', elsewhere: 'DOUT of chip 1' }),
      ],
      cautions: [
        'Use the MAX7221, and not the MAX7219: that one drives its idle digit pins against the other chip.',
        'The Font tab shows which segment is on which bit, and can change it.',
      ],
    },
  },
})
