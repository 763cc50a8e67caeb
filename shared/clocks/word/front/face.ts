import type { Face, FaceWindow, FacePart, Slab } from '../../../core/geometry/model'
import { circle, rect } from '../../../core/geometry/shapes'
import type { Front } from '../front-schema'
import { ledMapOf } from '../leds/panel'
import { sizeOf } from '../letters/grid'
import type { WordClock, WordClockDesign } from '../schema'
import { dotCentres, holeCentres, plateSizeMm } from './dimensions'
import { wordClockLayers } from './face-layers'

/** The largest share of a cell's width that its letters may take. */
const MAX_LETTER_WIDTH_SHARE = 0.86
/** An estimate for a sheet of tracing paper or opal film over a white cell. */
const DIFFUSER_TRANSMISSION = 0.35

interface Finish {
  plateMm: number
  /** Light passes only where it is cut through. */
  isStencil?: boolean
  unlit: string
  frame: Pick<FacePart, 'material' | 'colour'>
}

const FINISHES: Record<Front['material'], Finish> = {
  paper: { plateMm: 0.1, unlit: '#454443', frame: { material: 'wood', colour: '#a97d50' } },
  acrylic: { plateMm: 0.3, unlit: '#3a3b3e', frame: { material: 'steel', colour: '#b4b6ba' } },
  wood: {
    plateMm: 1,
    isStencil: true,
    unlit: '#2e2620',
    frame: { material: 'wood', colour: '#3d281a' },
  },
  steel: {
    plateMm: 0.6,
    isStencil: true,
    unlit: '#2c2d30',
    frame: { material: 'plastic', colour: '#222326' },
  },
}

/** The plate's edge and its mounting holes. */
export function plateOf({ front, rows }: WordClock): Omit<Slab, 'depthMm'> {
  const [widthMm, heightMm] = plateSizeMm(front, sizeOf(rows))
  return {
    shape: rect(widthMm, heightMm, front.cornerRadiusMm),
    holes: holeCentres(front, sizeOf(rows)).map(([xMm, yMm]) => ({
      shape: circle(front.holes.diameterMm),
      xMm,
      yMm,
    })),
  }
}

/** A window for each cell, row by row, and then any minute dots. */
export function wordClockWindows(
  { rows, panel, front }: WordClock,
  isStencil: boolean,
): FaceWindow[] {
  const { width, height } = sizeOf(rows)
  const { ledsOfCell, ledsOfDots } = ledMapOf(panel, { width, height })
  const letters = rows.flat().map((text, cell): FaceWindow => ({
    shape: {
      kind: 'text',
      text,
      heightMm: front.letterHeightMm,
      maxWidthMm: MAX_LETTER_WIDTH_SHARE * front.pitchAcrossMm,
      ...(isStencil && { bridgeMm: front.cutting.bridgeMm }),
    },
    xMm: ((cell % width) - (width - 1) / 2) * front.pitchAcrossMm,
    yMm: ((height - 1) / 2 - Math.floor(cell / width)) * front.pitchDownMm,
    emitters: ledsOfCell[cell]!,
    pick: cell,
  }))
  const centres = dotCentres(front, { width, height })
  const dots = ledsOfDots.map((led, dot): FaceWindow => ({
    shape: circle(front.dots.diameterMm),
    xMm: centres[dot]![0],
    yMm: centres[dot]![1],
    emitters: [led],
  }))
  return [...letters, ...dots]
}

/** The plate lies at z = 0, a little way back in a box frame. */
export function wordClockFace({ display }: WordClockDesign): Face {
  const { front } = display
  const { plateMm, isStencil = false, unlit, frame } = FINISHES[front.material]
  const [plateWidthMm, plateHeightMm] = plateSizeMm(front, sizeOf(display.rows))
  const scaleMm = Math.sqrt(Math.max(plateWidthMm, plateHeightMm))
  const [rimMm, depthMm, lipMm] = [0.6 * scaleMm, 2.8 * scaleMm, 0.3 * scaleMm]
  const [widthMm, heightMm] = [plateWidthMm + 2 * rimMm, plateHeightMm + 2 * rimMm]
  const outerRadiusMm = front.cornerRadiusMm + (front.cornerRadiusMm > 0 ? rimMm : rimMm / 5)
  const plate = plateOf(display)
  const windows = wordClockWindows(display, isStencil)
  return {
    widthMm,
    heightMm,
    parts: [
      { form: 'slab', ...plate, depthMm: depthMm - 2 * lipMm, material: front.material },
      {
        form: 'slab',
        shape: rect(widthMm, heightMm, outerRadiusMm),
        holes: [{ shape: plate.shape }],
        zMm: lipMm,
        depthMm,
        ...frame,
      },
    ],
    windows,
    typeface: front.typeface,
    layers: wordClockLayers(display, plate, windows),
    optics: {
      unlit,
      haloMm: 0.3 * front.letterHeightMm,
      transmission: DIFFUSER_TRANSMISSION,
      diffuser: { cellAreaMm2: front.pitchAcrossMm * front.pitchDownMm, behindMm: plateMm },
    },
  }
}
