import type { FaceWindow, Layer, Part, Place, SimpleShape, Slab } from '../face/model'
import { sizeOf } from './grid'
import { LED_SIDE_MM } from './panel'
import type { WordClock } from './schema'

const SHEET_MM = 1.2
const DIFFUSER_COLOUR = '#8b8c90'
const LED_DEPTH_MM = 1.6

const rect = (widthMm: number, heightMm: number): SimpleShape => ({
  kind: 'rect',
  widthMm,
  heightMm,
})

function baffleWalls({ front, rows }: WordClock): Part[] {
  const { width, height } = sizeOf(rows)
  const { wallMm, depthMm } = front.baffle
  const wall = (shape: SimpleShape, place: Place): Part => ({
    form: 'slab',
    shape,
    depthMm,
    material: 'plastic',
    colour: '#85868a',
    ...place,
  })
  const upright = rect(wallMm, height * front.pitchDownMm + wallMm)
  const level = rect(width * front.pitchAcrossMm + wallMm, wallMm)
  return [
    ...Array.from({ length: width + 1 }, (_, at) =>
      wall(upright, { xMm: (at - width / 2) * front.pitchAcrossMm }),
    ),
    ...Array.from({ length: height + 1 }, (_, at) =>
      wall(level, { yMm: (at - height / 2) * front.pitchDownMm }),
    ),
  ]
}

/** A cell's LEDs, side by side. */
function ledsBehind({ emitters, xMm = 0, yMm }: FaceWindow, { front }: WordClock) {
  const spacingMm = front.pitchAcrossMm / emitters.length
  const sideMm = Math.min(LED_SIDE_MM, 0.7 * spacingMm, 0.7 * front.pitchDownMm)
  return emitters.map((emitter, at) => {
    const place = { xMm: xMm + (at - (emitters.length - 1) / 2) * spacingMm, yMm }
    const body: Part = {
      form: 'slab',
      shape: rect(sideMm, sideMm),
      depthMm: LED_DEPTH_MM,
      material: 'plastic',
      colour: '#d8d8d4',
      ...place,
    }
    const lens: FaceWindow = {
      shape: { kind: 'circle', diameterMm: 0.76 * sideMm },
      emitters: [emitter],
      unlit: '#8a8778',
      ...place,
    }
    return { body, lens }
  })
}

/** The plate and what lies behind it. */
export function wordClockLayers(
  clock: WordClock,
  plate: Omit<Slab, 'depthMm'>,
  windows: FaceWindow[],
): Layer[] {
  const { material, pitchAcrossMm, pitchDownMm } = clock.front
  const sheet = { form: 'slab', ...plate, depthMm: SHEET_MM } as const
  const cell = rect(0.86 * pitchAcrossMm, 0.86 * pitchDownMm)
  const leds = windows.flatMap((window) => ledsBehind(window, clock))
  return [
    { name: 'Plate', parts: [{ ...sheet, material }], windows },
    {
      name: 'Diffuser',
      parts: [{ ...sheet, material: 'paper', colour: DIFFUSER_COLOUR }],
      windows: windows.map(({ xMm, yMm, emitters }) => ({
        shape: cell,
        xMm,
        yMm,
        emitters,
        unlit: DIFFUSER_COLOUR,
      })),
    },
    { name: 'Baffle', parts: baffleWalls(clock) },
    {
      name: 'LEDs',
      parts: [{ ...sheet, zMm: -LED_DEPTH_MM, material: 'board' }, ...leds.map(({ body }) => body)],
      windows: leds.map(({ lens }) => lens),
    },
  ]
}
