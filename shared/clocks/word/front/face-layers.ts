import type {
  FaceWindow,
  FaceLayer,
  FacePart,
  Position,
  SimpleShape,
  Slab,
} from '../../../core/geometry/model'
import { circle, rect, slab, centredOffsets } from '../../../core/geometry/shapes'
import { LED_SIDE_MM } from '../leds/panel'
import { sizeOf } from '../letters/grid'
import type { WordClock } from '../schema'

const SHEET_MM = 1.2
const DIFFUSER_COLOUR = '#8b8c90'
const LED_DEPTH_MM = 1.6

function baffleWalls({ front, rows }: WordClock): FacePart[] {
  const { width, height } = sizeOf(rows)
  const { wallMm, depthMm } = front.baffle
  const wall = (shape: SimpleShape, place: Position): FacePart =>
    slab(shape, depthMm, 'plastic', '#85868a', place)
  const vertical = rect(wallMm, height * front.pitchDownMm + wallMm)
  const horizontal = rect(width * front.pitchAcrossMm + wallMm, wallMm)
  return [
    ...centredOffsets(width + 1, front.pitchAcrossMm).map((xMm) => wall(vertical, { xMm })),
    ...centredOffsets(height + 1, front.pitchDownMm).map((yMm) => wall(horizontal, { yMm })),
  ]
}

/** A cell's LEDs, side by side. */
function ledsBehind({ emitters, xMm = 0, yMm }: FaceWindow, { front }: WordClock) {
  const spacingMm = front.pitchAcrossMm / emitters.length
  const sideMm = Math.min(LED_SIDE_MM, 0.7 * spacingMm, 0.7 * front.pitchDownMm)
  return centredOffsets(emitters.length, spacingMm).map((offsetMm, at) => {
    const place = { xMm: xMm + offsetMm, yMm }
    const body = slab(rect(sideMm, sideMm), LED_DEPTH_MM, 'plastic', '#d8d8d4', place)
    const lens: FaceWindow = {
      shape: circle(0.76 * sideMm),
      emitters: [emitters[at]!],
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
): FaceLayer[] {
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
