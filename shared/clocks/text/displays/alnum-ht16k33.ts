import { evenSteps } from '../../../core/dimming/nearest-step'
import { SEGMENT_NAMES } from '../../../core/fonts/schema'
import { ADAFRUIT, SPARKFUN } from '../../../core/fonts/wirings'
import type { Face, FaceWindow } from '../../../core/geometry/model'
import { circle, inRow } from '../../../core/geometry/shapes'
import { SEGMENT_COLOURS, type EmitterColour } from '../../../core/photometry/emitter-colours'
import { GROUND, VCC, type SchematicComponent } from '../../../core/schematic/model'
import { defineTextDisplay } from '../define'
import { ALPHANUMERIC, alphanumericFace, filteredFace, MODULE_DEPTH_MM } from '../faces/modules'
import { segmentWindows } from '../faces/segments'
import { segmentLettering } from '../lettering'
import { FORMATS_OF_4_WITH_POINTS, FORMATS_OF_6_WITH_POINTS, type TextPanel } from '../panel'

const [COLON_AFTER, POINT_AFTER] = [1, 2]

function sparkFunFace(glow: EmitterColour): Face {
  const { size, pitchMm } = ALPHANUMERIC
  const zMm = MODULE_DEPTH_MM
  const dot = (pick: number, xMm: number, yMm: number): FaceWindow => ({
    shape: circle(1.25),
    xMm,
    yMm,
    zMm,
    pick,
    emitters: [(pick + 1) * SEGMENT_NAMES[14].length - 1],
  })
  const windows = [
    ...segmentWindows(14, size, inRow(4, pitchMm, { zMm }), false),
    dot(COLON_AFTER, 0.3, 2.8),
    dot(COLON_AFTER, -0.3, -2.8),
    dot(POINT_AFTER, 12, -6.3),
  ]
  const board = { widthMm: 61, heightMm: 30, colour: '#7c1616', label: 'HT16K33', padCount: 4 }
  return filteredFace(board, { count: 1, widthMm: 50.8, heightMm: 21.1 }, windows, glow)
}

const backpack = (title: string, address: number): SchematicComponent => ({
  title,
  detail: `I²C address 0x${address}`,
  terminals: [{ label: 'SDA', role: 'sda' }, { label: 'SCL', role: 'scl' }, VCC, GROUND],
})

const ONE_BACKPACK: TextPanel = {
  title: 'Adafruit backpack',
  characters: 4,
  timeFormats: FORMATS_OF_4_WITH_POINTS,
  lettering: segmentLettering(14, ADAFRUIT, { rewirable: true }),
  colours: SEGMENT_COLOURS,
  steps: evenSteps(16),
  emitterMa: 2.7,
  idleMa: 1,
  pulsing: { hz: 105, scanned: true },
  minVolts: 4.5,
  roles: [],
  pins: { hourButton: 'D2', minuteButton: 'D3', sensor: 'A0' },
  sources: ['parts/ht16k33.c'],
  defines: { IS_SPARKFUN: false },
  face: (glow) => alphanumericFace(4, '#122c52', 'HT16K33', glow),
  components: [backpack('Quad 14-segment backpack', 70)],
  cautions: ['Where the backpack has a pin for its I²C voltage (Vi2c or VIO), join it to VCC.'],
}

export const alnumHt16k33 = defineTextDisplay({
  kind: 'alnum-ht16k33',
  title: '14-segment clock on an HT16K33',
  model: () => import('../models/alnum-ht16k33'),
  variants: {
    adafruit: ONE_BACKPACK,
    'adafruit-pair': {
      ...ONE_BACKPACK,
      title: 'Two Adafruit backpacks',
      characters: 8,
      timeFormats: [...FORMATS_OF_6_WITH_POINTS, '%H-%M-%S', '%a %H.%M'],
      face: (glow) => alphanumericFace(8, '#122c52', '2 × HT16K33', glow),
      components: [70, 71].map((address) => backpack('Quad 14-segment backpack', address)),
      cautions: [
        ...ONE_BACKPACK.cautions!,
        'Bridge A0 on the right-hand backpack, for address 0x71.',
      ],
    },
    sparkfun: {
      ...ONE_BACKPACK,
      title: 'SparkFun Qwiic display',
      timeFormats: ['%H:%M', '%l:%M'],
      lettering: segmentLettering(14, SPARKFUN, { markBit: 14 }),
      pointsAt: [COLON_AFTER, POINT_AFTER],
      minVolts: undefined,
      defines: { IS_SPARKFUN: true },
      face: sparkFunFace,
      components: [backpack('Qwiic alphanumeric display', 70)],
      cautions: ['Qwiic cables carry 3.3 V. On a 5 V board, keep other Qwiic parts off this bus.'],
    },
  },
})
