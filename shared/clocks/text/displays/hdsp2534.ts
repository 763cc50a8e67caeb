import fiveBySeven from '@assets/fonts/dots-5x7.json'
import type { Font } from '../../../core/fonts/schema'
import { inRow } from '../../../core/geometry/shapes'
import { deepRed, orange, red, yellow, yellowGreen } from '../../../core/photometry/emitter-colours'
import { GROUND, VCC, type SchematicComponent, type Terminal } from '../../../core/schematic/model'
import { defineTextDisplay } from '../define'
import { dotFace } from '../faces/dots'
import { builtInLettering } from '../lettering'
import { FORMATS_OF_8, output, type TextPanel } from '../panel'

const ADDRESS_LINES = [0, 1, 2, 3]
const DISPLAY_PINS = {
  data: 'D11',
  clock: 'D12',
  latch: 'D8',
  enable: 'D5',
  write: 'D6',
  address0: 'D2',
  address1: 'D3',
  address2: 'D4',
  address3: 'D9',
}

const SHIFT_REGISTER: SchematicComponent = {
  title: '74HC595',
  terminals: [
    { label: 'SER (14)', role: 'data' },
    { label: 'SRCLK (11)', role: 'clock' },
    { label: 'RCLK (12)', role: 'latch' },
    { label: 'QA-QH', elsewhere: 'D0-D7 of the display' },
    { label: '/OE (13)', rail: 'ground' },
    { label: '/SRCLR (10)', rail: 'vcc' },
    VCC,
    GROUND,
  ],
}

const display = (reset: Terminal): SchematicComponent => ({
  title: 'HDSP-253x display',
  terminals: [
    ...ADDRESS_LINES.map((line) => ({ label: `A${line} (${line + 3})`, role: `address${line}` })),
    { label: '/CE (14)', role: 'enable' },
    { label: '/WR (13)', role: 'write' },
    reset,
    { label: 'A4, /FL, /RD, CLS', rail: 'vcc' },
    VCC,
    GROUND,
  ],
})

const WIFICHRON: TextPanel = {
  title: 'WiFiChron',
  characters: 8,
  timeFormats: FORMATS_OF_8,
  lettering: builtInLettering(fiveBySeven as Font),
  colours: {
    red: deepRed(430e-6),
    'super-red': red(210e-6, 'High-efficiency red'),
    orange: orange(210e-6),
    yellow: yellow(210e-6),
    green: yellowGreen(210e-6),
  },
  steps: [0.13, 0.2, 0.27, 0.4, 0.53, 0.8, 1],
  emitterMa: 2.08,
  idleMa: 0.5,
  pulsing: { hz: 256, scanned: true },
  minVolts: 4.5,
  roles: [
    output('data', '74HC595 data'),
    output('clock', '74HC595 clock'),
    output('latch', '74HC595 latch'),
    ...ADDRESS_LINES.map((line) => output(`address${line}`, `Display A${line}`)),
    output('enable', 'Display /CE'),
    output('write', 'Display /WR'),
  ],
  pins: { ...DISPLAY_PINS, dateButton: 'A0', hourButton: 'A1', minuteButton: 'A2', sensor: 'A3' },
  face: () =>
    dotFace(
      { widthMm: 55, heightMm: 22, colour: '#0e3a22', label: 'HDSP-2534', padCount: 6 },
      [42.9, 11.4, 5.3],
      { columns: 5, rows: 7, widthMm: 2.54, heightMm: 4.57, dotMm: 0.3 },
      inRow(8, 5.36),
      '#c4bbb1',
    ),
  components: [
    SHIFT_REGISTER,
    display({ label: '/RST (1)', rail: 'vcc', series: '10 kΩ resistor' }),
  ],
  cautions: ["The pin numbers are the HDSP-253x's. An HDSP-211x works too, with its own pinout."],
}

export const hdsp2534 = defineTextDisplay({
  kind: 'hdsp2534',
  title: 'HDSP-2534 clock',
  model: () => import('../models/hdsp2534'),
  variants: {
    wifichron: WIFICHRON,
    'hdsp-clock': {
      ...WIFICHRON,
      title: 'Plain HDSP clock',
      pins: { ...DISPLAY_PINS, hourButton: 'A0', minuteButton: 'A3', sensor: 'A1' },
      onlyListens: true,
      defines: { RESET_PIN: { pin: { label: 'D1', port: 'D', bit: 1 } } },
      components: [SHIFT_REGISTER, display({ label: '/RST (1)', pin: 'D1' })],
      cautions: [
        ...WIFICHRON.cautions!,
        '/RST is on the TX pin, so this clock takes commands but sends no replies.',
      ],
    },
  },
})
