import type { Problem } from '../../../base/problems'
import { SEVEN_A_FIRST } from '../../../core/fonts/wirings'
import type { Face, FaceWindow, Point, Print } from '../../../core/geometry/model'
import { circle } from '../../../core/geometry/shapes'
import { boardOf } from '../../../core/hardware/boards'
import { incandescent, SEGMENT_COLOURS } from '../../../core/photometry/emitter-colours'
import { defineTextDisplay } from '../define'
import { filteredFace, MODULE_DEPTH_MM } from '../faces/modules'
import { segmentWindows } from '../faces/segments'
import { tubeStand } from '../faces/tubes'
import { segmentLettering } from '../lettering'
import { output, type TextPanel } from '../panel'
import { scannedPanel } from '../scan'
import type { TextDesign } from '../schema'

const SLOT_US = 4000
/** A lamp's light goes as its RMS voltage to the power 3.4, and so as the duty to half of that. */
const FILAMENT_EXPONENT = 1.7
/** One filament's current at 5 V. It goes as the square root of the voltage. */
const FILAMENT_MA = 23

/** Each segment's lead on an IV-9, and its two ends: across, and up. */
const FILAMENTS: [name: string, lead: number, from: Point, to: Point][] = [
  ['A', 5, [-1, 1], [1, 1]],
  ['B', 3, [1, 1], [1, 0]],
  ['C', 4, [1, 0], [1, -1]],
  ['D', 8, [-1, -1], [1, -1]],
  ['E', 9, [-1, 0], [-1, -1]],
  ['F', 6, [-1, 1], [-1, 0]],
  ['G', 7, [-1, 0], [1, 0]],
]

function tubeFace(): Face {
  const { stand, yMm } = tubeStand(
    { diameterMm: 11, heightMm: 32, plate: [8.6, 17], plateColour: '#1a1715' },
    1,
    14,
  )
  const place = ([across, up]: Point): Point => [2.6 * across + 0.75 * up, 6.1 * up]
  const windows = FILAMENTS.map(([, , from, to], emitter): FaceWindow => {
    const [[x1, y1], [x2, y2]] = [place(from), place(to)]
    // A filament's ends are cooled by their posts, and stay dark.
    const along = (share: number): Point => [x1 + share * (x2 - x1), y1 + share * (y2 - y1)]
    const shape = { kind: 'line', from: along(0.07), to: along(0.93), widthMm: 0.22 } as const
    return { shape, yMm, emitters: [emitter], pick: 0 }
  })
  const posts = FILAMENTS.flatMap(([, , ...ends]) => ends.map(place)).map(([xMm, y]): Print => ({
    shape: circle(0.5),
    colour: '#8f8b84',
    xMm,
    yMm: yMm + y,
    zMm: -0.1,
  }))
  const optics = { unlit: '#57524c', haloMm: 0.7, transmission: 1, allRound: true }
  return { ...stand, windows, prints: posts, optics }
}

function warnOfCurrent(design: TextDesign): Problem[] {
  const { supplyVolts } = boardOf(design)
  const totalMa = 10 * Math.round((7 * FILAMENT_MA * Math.sqrt(supplyVolts / 5)) / 10)
  return [
    {
      severity: 'warning',
      code: 'pin-current',
      message: `An 8 draws about ${totalMa} mA through the chip's pins at ${supplyVolts} V (160 mA at 5 V), and the whole chip is rated for 200 mA.`,
      fix: 'Stay at 3.3 V or add a driver for each filament, and check that the regulator can give that much.',
      tab: 'hardware',
      field: 'board',
    },
  ]
}

const SHARED_FIELDS = {
  characters: 1,
  timeFormats: ['%H-%M', '%-I-%M', '%H%M'],
  lettering: segmentLettering(7, SEVEN_A_FIRST.slice(0, 7)),
  idleMa: 0,
  roles: FILAMENTS.map(([name]) => output(`segment${name}`, `Segment ${name.toLowerCase()}`)),
  pins: {
    segmentA: 'D6',
    segmentB: 'D8',
    segmentC: 'D7',
    segmentD: 'D11',
    segmentE: 'D10',
    segmentF: 'D13',
    segmentG: 'D12',
    showButton: 'A3',
    setButton: 'D4',
    sensor: 'A0',
  },
} satisfies Partial<TextPanel>

const LED_SIZE = { widthMm: 8, heightMm: 14.2, strokeMm: 1.4, slantDegrees: 8 }

export const numitron = defineTextDisplay({
  kind: 'numitron',
  title: 'Numitron clock',
  model: () => import('../models/numitron'),
  variants: {
    'iv-9': {
      ...SHARED_FIELDS,
      title: 'IV-9 numitron',
      colours: { incandescent: incandescent(0.02) },
      ...scannedPanel(SLOT_US, 400, FILAMENT_EXPONENT),
      emitterMa: FILAMENT_MA,
      pulsing: 'steady',
      face: tubeFace,
      problems: warnOfCurrent,
      components: [
        {
          title: 'IV-9 numitron',
          terminals: [
            ...FILAMENTS.map(([name, lead]) => ({
              label: `${name.toLowerCase()} (${lead})`,
              role: `segment${name}`,
            })),
            { label: 'Common (1)', rail: 'vcc' },
          ],
        },
      ],
      ispCautions: [
        "Lift the tube's common lead first: three filaments load the programmer's lines.",
      ],
    },
    led: {
      ...SHARED_FIELDS,
      title: 'Common-anode LED digit',
      colours: SEGMENT_COLOURS,
      ...scannedPanel(SLOT_US, 80),
      emitterMa: 5,
      pulsing: { hz: 1e6 / SLOT_US, scanned: true },
      face: (glow) =>
        filteredFace(
          { widthMm: 25, heightMm: 30, colour: '#122c52', label: 'a-g', padCount: 5 },
          { count: 1, widthMm: 12.7, heightMm: 19 },
          segmentWindows(7, LED_SIZE, [{ zMm: MODULE_DEPTH_MM }]),
          glow,
        ),
      components: [
        {
          title: '7-segment digit, common anode',
          terminals: [
            ...FILAMENTS.map(([name]) => ({
              label: name.toLowerCase(),
              role: `segment${name}`,
              series: '330 Ω resistor',
            })),
            { label: 'Anode', rail: 'vcc' },
          ],
        },
      ],
    },
  },
})
